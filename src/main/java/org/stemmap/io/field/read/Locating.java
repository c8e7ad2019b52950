package org.stemmap.io.field.read;

import java.nio.file.Paths;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stemmap.common.Limits;
import org.stemmap.common.Numbers;
import org.stemmap.common.StemMapException;
import org.stemmap.io.field.FieldFile;
import org.stemmap.io.field.PlotRequest;
import org.stemmap.io.field.SecondFile;
import org.stemmap.io.field.columns.DiameterColumn;
import org.stemmap.io.field.columns.PositionColumns;
import org.stemmap.io.field.findings.Decision;
import org.stemmap.io.field.findings.ImportOption;
import org.stemmap.io.field.findings.Journal;
import org.stemmap.io.geo.Crs;
import org.stemmap.io.geo.Ground;
import org.stemmap.io.table.FieldTable;
import org.stemmap.stand.Plot;
import org.stemmap.stand.Positions;
import org.stemmap.stand.Survey;
import org.stemmap.stand.Unit;

/** Turns the cells of each row into a position: an offset, and the point that it was measured from. Immutable. */
final class Locating {
    final Origins origins;
    final Units units;

    /** Empty unless stems were sighted from other trees. */
    final Optional<Traverse> traverse;

    /** The survey in which offsets are added to their reference points. */
    final Survey survey;

    private final ImportOptions options;
    private final FieldFile file;
    private final FieldTable plotRows;
    private final PositionColumns columns;
    private final Optional<DiameterColumn> diameters;

    /** The plot's rows are the file's chosen ones, and those of the plot's other stems. */
    Locating(
            ImportOptions options,
            FieldFile file,
            FieldTable plotRows,
            PositionColumns columns,
            Optional<DiameterColumn> diameters,
            Journal journal) {
        this.options = options;
        this.file = file;
        this.plotRows = plotRows;
        this.columns = columns;
        this.diameters = diameters;
        origins = origins(0);
        traverse = traverse();
        units = new Units(options, file, columns, diameters, origins.isImperial(), journal);
        survey = areOffsets() ? aroundPoints(journal) : units.survey();
    }

    static Positions sum(Positions one, Positions other) {
        double[] x = one.xs();
        double[] y = one.ys();
        Arrays.setAll(x, row -> x[row] + other.x(row));
        Arrays.setAll(y, row -> y[row] + other.y(row));
        return new Positions(x, y);
    }

    /** Whether the rows are lengths from points whose place is known apart from them, rather than coordinates. */
    boolean areOffsets() {
        return columns.areMeasured() || origins.arePoints();
    }

    /** The points that the rows were measured from: 0 for the first or only one, and 1 for the second post. */
    private Origins origins(int post) {
        boolean taped = columns.form == PositionColumns.Form.TWO_DISTANCES;
        if (taped && !options.is(ImportOption.LAYOUT, "stations"))
            return KnownPoints.at(posts().get(post), file.table, options.system());
        StemMapException.require(
                !taped || options.has(ImportOption.STATION) && options.has(ImportOption.STATION2),
                "Name the columns that give each row's two posts with station= and station2=.");
        String station = options.text(post == 0 ? ImportOption.STATION : ImportOption.STATION2);
        switch (options.text(ImportOption.LAYOUT)) {
            case "stations":
                return stations(station);
            case "fia":
                return new Stations(null, station);
            case "quadrats":
                return new Quadrats(options, file.whole);
            default:
                return Origins.ONE;
        }
    }

    private Origins stations(String station) {
        if (options.has(ImportOption.STATIONX) || options.has(ImportOption.STATIONY))
            return KnownPoints.inColumns(
                    file.table,
                    options.text(ImportOption.STATIONX),
                    options.text(ImportOption.STATIONY),
                    options.system());
        StemMapException.require(
                options.has(ImportOption.STATIONS),
                "layout=stations needs stations=, the table of reference points, or their columns stationx= and"
                        + " stationy=.");
        return new Stations(
                new SecondFile(
                        Paths.get(options.text(ImportOption.STATIONS)),
                        options.text(ImportOption.STATIONCRS),
                        ImportOption.STATIONCRS.key()),
                station);
    }

    private List<double[]> posts() {
        List<double[]> posts = Numbers.rows(ImportOption.POSTS.key(), options.text(ImportOption.POSTS), "x, y");
        StemMapException.require(
                posts.size() == 2,
                "Distances to two posts need the positions of both, as in posts=[0, 0; 20, 0], or a table of them in"
                        + " stations=.");
        return posts;
    }

    private Optional<Traverse> traverse() {
        if (!options.has(ImportOption.FROM))
            return columns.polar && origins == Origins.ONE ? Traverse.named(plotRows, columns) : Optional.empty();
        StemMapException.require(
                columns.polar && origins == Origins.ONE, "from= is for azimuths and distances with layout=single.");
        int column = plotRows.column(options.text(ImportOption.FROM));
        return Optional.of(Traverse.by(plotRows, column, columns)
                .orElseThrow(() -> new StemMapException("The column " + plotRows.name(column)
                        + " names no tree of another row. It must hold their tags, and each"
                        + " tree needs a tag of its own.")));
    }

    private Survey aroundPoints(Journal journal) {
        Optional<Ground> ground = options.system().isPresent()
                ? options.system().map(system -> given(system, journal))
                : origins.ground(journal);
        ground.ifPresent(known -> journal.decide(
                Decision.Topic.SYSTEM,
                options.has(ImportOption.CRS) ? Decision.Basis.GIVEN : Decision.Basis.STATED,
                known.system.toString()));
        return ground.map(known -> new Survey(known.unit(), units.diameter, known))
                .orElse(units.survey());
    }

    private Ground given(Crs system, Journal journal) {
        Positions known = origins.sample(system);
        if (known.size() > 0) return Ground.of(system, known, null, journal);
        PlotRequest request = options.plot;
        StemMapException.require(
                !Double.isNaN(request.x0 + request.y0),
                "Sightings in a coordinate system need the point that they were taken from: give x0= and y0=.");
        double[] origin = {request.x0, request.y0};
        return Ground.of(system, Positions.of(Collections.singletonList(origin)), origin, journal);
    }

    /** The unit that offsets were measured in: the map's, unless something says otherwise. */
    Unit measuredUnit() {
        return units.lengthBasis == Decision.Basis.ASSUMED ? survey.unit : units.length;
    }

    /** NaN for a row without a position. Sightings without reference points are taken from the plot's origin. */
    PlacedRows read(FieldTable table, Journal journal) {
        Positions from = origins.of(table, survey, journal);
        Positions offsets = offsets(table, from, journal);
        if (traverse.isPresent()) from = traverse.get().origins(offsets(plotRows, from, new Journal()), table, journal);
        if (origins.isImperial() && diameters.isPresent())
            from = Microplots.shift(table, diameters.get(), from, offsets, survey, journal);
        double[] origin = options.plot.origin(survey);
        if (origins == Origins.ONE ? columns.polar : origins.isImperial())
            from = from.map((x, y) -> new double[] {x + origin[0], y + origin[1]});
        if (columns.polar) {
            Convergence turn = new Convergence(survey, from, options);
            if (traverse.isPresent()) from = turn.about(origin, from);
            offsets = turn.applied(offsets, journal);
        }
        requireInReach(table, sum(offsets, from));
        return new PlacedRows(table, sum(offsets, from), offsets, from);
    }

    private void requireInReach(FieldTable table, Positions at) {
        int[] rows = IntStream.range(0, at.size())
                .filter(row -> Math.abs(at.x(row)) > Limits.COORDINATE || Math.abs(at.y(row)) > Limits.COORDINATE)
                .toArray();
        if (rows.length == 0) return;
        int column =
                !columns.areMeasured() && Math.abs(at.x(rows[0])) > Limits.COORDINATE ? columns.first : columns.second;
        String fault = "which is beyond 1e12 and no position";
        if (2 * rows.length <= table.size()) throw Degrees.badCells(table, column, rows, fault);
        throw new StemMapException(table.describe(rows[0], column) + ", " + fault + ". Most rows of " + table.source
                + " are like it. A spreadsheet may have taken the decimal points for thousands: export the file anew.");
    }

    /** In the survey's unit. */
    private Positions offsets(FieldTable table, Positions from, Journal journal) {
        StemMapException.require(
                !options.has(ImportOption.SPACING) || columns.form == PositionColumns.Form.PLANAR,
                "spacing= is for an x and a y that count rows and trees, and these positions are of another kind.");
        Unit measured = measuredUnit();
        double factor =
                measured == survey.unit ? 1 : measured.requireMetres("A coordinate system") / survey.unit.metres();
        if (columns.form == PositionColumns.Form.TWO_DISTANCES)
            return new TwoPosts(
                            table,
                            TwoPosts.distances(table, columns.first, factor),
                            TwoPosts.distances(table, columns.second, factor),
                            options.text(ImportOption.SIDE))
                    .offsets(
                            from,
                            origins(1).of(table, survey, journal),
                            options.plot.plot(survey, note -> {}),
                            journal);
        Positions offsets = columns.polar
                ? new Sightings(options, file.whole, diameters)
                        .offsets(table, columns, new Survey(measured, units.diameter, null), journal)
                : planar(table, measured, journal);
        return factor == 1 ? offsets : offsets.map((x, y) -> new double[] {factor * x, factor * y});
    }

    private Positions planar(FieldTable table, Unit unit, Journal journal) {
        boolean angles = Placing.areAngles(options, table, columns);
        double[][] cells = columns.columns()
                .mapToObj(column -> Degrees.column(table, column, angles))
                .toArray(double[][]::new);
        double[] x = cells[0];
        double[] y = cells[1];
        if (columns.form == PositionColumns.Form.BOX) {
            Arrays.setAll(x, row -> (x[row] + cells[2][row]) / 2);
            Arrays.setAll(y, row -> (y[row] + cells[3][row]) / 2);
        }
        Optional<Plot> given = angles ? Optional.empty() : options.plot.roughly();
        MissingCodes.blankPositions(
                table, x, y, angles, at -> given.isPresent() && given.get().contains(at[0], at[1]), journal);
        if (!options.is(ImportOption.COORDINATES, "planar")) Degrees.blankImpossible(table, columns, x, y, journal);
        Optional<Unit> east = table.header.length(columns.first).filter(Unit::isLength);
        Optional<Unit> north = table.header.length(columns.second).filter(Unit::isLength);
        if (east.isPresent() && north.isPresent() && east.get() != north.get() && unit.isLength()) {
            journal.accept("The column " + table.name(columns.first) + " is in " + east.get() + " and "
                    + table.name(columns.second) + " in " + north.get() + ". Both were turned into " + unit + ".");
            Arrays.setAll(x, row -> x[row] / (unit.metres() / east.get().metres()));
            Arrays.setAll(y, row -> y[row] / (unit.metres() / north.get().metres()));
        }
        return options.has(ImportOption.SPACING) ? spaced(new Positions(x, y)) : new Positions(x, y);
    }

    /** The positions of trees that were given by the numbers of their rows and places. */
    private Positions spaced(Positions numbers) {
        List<double[]> steps =
                Numbers.rows(ImportOption.SPACING.key(), options.text(ImportOption.SPACING), "along x, along y");
        StemMapException.require(
                steps.size() == 1 && Math.min(steps.get(0)[0], steps.get(0)[1]) > 0,
                "spacing= takes two distances above 0, such as 3, 2.5.");
        return numbers.map((x, y) -> new double[] {x * steps.get(0)[0], y * steps.get(0)[1]});
    }
}
