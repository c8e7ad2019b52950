package org.stemmap.io.field.read;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stemmap.common.StemMapException;
import org.stemmap.io.field.FieldFile;
import org.stemmap.io.field.PlotRequest;
import org.stemmap.io.field.columns.ColumnValues;
import org.stemmap.io.field.columns.PositionColumns;
import org.stemmap.io.field.columns.SystemColumns;
import org.stemmap.io.field.findings.Decision;
import org.stemmap.io.field.findings.ImportFinding;
import org.stemmap.io.field.findings.ImportOption;
import org.stemmap.io.field.findings.Journal;
import org.stemmap.io.field.findings.Remedy;
import org.stemmap.io.geo.Crs;
import org.stemmap.io.geo.Ground;
import org.stemmap.io.table.FieldTable;
import org.stemmap.stand.Bounds;
import org.stemmap.stand.PointFunction;
import org.stemmap.stand.Positions;
import org.stemmap.stand.Survey;
import org.stemmap.stand.Unit;

/**
 * Puts rows of coordinates on the ground: in their coordinate system, or in local metres where that has no true
 * lengths. Immutable.
 */
final class Placing {
    /** Beyond so many degrees from the middle of the stems, one map no longer holds true lengths. */
    private static final double FARTHEST_DEGREES = 2;

    private static final double METRES_PER_DEGREE = 111_200;

    /** Empty for coordinates in no known system. */
    final Optional<Ground> ground;

    private final ImportOptions options;
    private final FieldFile file;
    private final PositionColumns columns;
    private final Optional<SystemColumns> inCells;
    private final Optional<Crs> system;

    /** The coordinates of a stem in the middle of the others. */
    private final double[] middle;

    private final PointFunction projection;

    /** Every row of the file's table has a position. */
    Placing(ImportOptions options, FieldFile file, PositionColumns columns, Positions raw, Journal journal) {
        this.options = options;
        this.file = file;
        this.columns = columns;
        boolean planar = options.is(ImportOption.COORDINATES, "planar");
        Optional<Crs> stated = file.system(options.system(), ImportOption.CRS.key());
        Optional<SystemColumns> found = file.isLayer() ? Optional.empty() : SystemColumns.find(file.table, columns);
        inCells = found.filter(cells -> !planar && !contradictsUnit(cells.system))
                .filter(cells -> !stated.isPresent() || stated.get().isSame(cells.system));
        // GIS programs write WGS 84 into a layer that has no system, whatever its coordinates are.
        system = stated.isPresent() ? stated.filter(own -> !planar || !own.isGeographic()) : unstated(raw, journal);
        if (stated.isPresent() && found.isPresent() && !inCells.isPresent())
            warnOfOther(found.get(), stated.get(), raw, journal);
        Positions at = unified(file.table, raw);
        int median = IntStream.range(0, at.size())
                .boxed()
                .limit(10_000)
                .sorted(Comparator.comparingDouble(at::y))
                .skip(Math.min(10_000, at.size()) / 2)
                .findFirst()
                .get();
        middle = new double[] {at.x(median), at.y(median)};
        ground = system.map(own -> ground(own, at, journal));
        projection = ground.map(place -> place.from(system.get(), journal)).orElse((x, y) -> new double[] {x, y});
        if (stated.isPresent() && system.isPresent())
            journal.decide(
                    Decision.Topic.SYSTEM,
                    options.has(ImportOption.CRS) ? Decision.Basis.GIVEN : Decision.Basis.STATED,
                    system.get().toString());
    }

    /** Whether the columns' names or their notation, or the user, say that they are longitude and latitude. */
    static boolean areAngles(ImportOptions options, FieldTable table, PositionColumns columns) {
        if (options.has(ImportOption.COORDINATES)) return options.is(ImportOption.COORDINATES, "degrees");
        if (options.system().filter(Crs::isGeographic).isPresent() && !options.has(ImportOption.LAYOUT)) return true;
        // Map coordinates are often headed longitude and latitude too.
        boolean named = columns.form == PositionColumns.Form.GEOGRAPHIC
                && !new ColumnValues(table, columns.second).areMapCoordinates();
        return named || Degrees.areIn(table, columns.first);
    }

    private boolean contradictsUnit(Crs other) {
        return options.has(ImportOption.UNIT)
                && !other.isGeographic()
                && Unit.named(options.text(ImportOption.UNIT)) != Unit.METRE;
    }

    /** The system where neither the user nor a GIS file gives one. */
    private Optional<Crs> unstated(Positions raw, Journal journal) {
        if (options.is(ImportOption.COORDINATES, "planar")) return Optional.empty();
        if (inCells.isPresent()) {
            journal.decide(
                    Decision.Topic.SYSTEM,
                    Decision.Basis.STATED,
                    inCells.get().system.toString());
            journal.add(ImportFinding.note(
                            ImportFinding.Kind.SYSTEM,
                            "The coordinate system " + inCells.get().system + " is from " + cells(inCells.get()) + "."
                                    + (inCells.get().areMixed() ? " Rows in another were brought into it." : ""))
                    .advising("Another is given with crs=."));
            return Optional.of(inCells.get().system);
        }
        Optional<Survey> exported = file.exported().survey();
        boolean said = options.is(ImportOption.COORDINATES, "degrees")
                || exported.map(own -> own.placement().isPresent()).orElse(areAngles(options, file.table, columns));
        if (!said && (exported.isPresent() || !looksLikeDegrees(raw))) return Optional.empty();
        journal.decide(
                Decision.Topic.SYSTEM, said ? Decision.Basis.STATED : Decision.Basis.INFERRED, Crs.WGS84.toString());
        return Optional.of(Crs.WGS84);
    }

    private static String cells(SystemColumns cells) {
        return (cells.names.size() > 1 ? "the columns " : "the column ") + String.join(" and ", cells.names);
    }

    /** As lengths, the stems would crowd into a square metre far from the origin, and be measured to a hair. */
    private boolean looksLikeDegrees(Positions raw) {
        if (Ground.looksLikeDegrees(raw.bounds())) return true;
        ColumnValues east = new ColumnValues(file.table, columns.first);
        ColumnValues north = new ColumnValues(file.table, columns.second);
        // The middle half of the stems shows it, whatever signs and digits the others have lost.
        double spread = 1.8
                * Math.hypot(east.quantile(0.75) - east.quantile(0.25), north.quantile(0.75) - north.quantile(0.25));
        return raw.size() >= 5
                && !options.has(ImportOption.UNIT)
                && !options.has(ImportOption.LAYOUT)
                && !file.table.header.length(columns.first).isPresent()
                && Math.max(Math.abs(east.median()), Math.abs(north.median())) <= 180
                && Math.min(Math.abs(east.median()), Math.abs(north.median())) <= 90
                && spread > 0
                && spread < 1.5
                && Math.hypot(east.median(), north.median()) > 10 * spread
                && east.areFinerThan(3)
                && north.areFinerThan(3);
    }

    /** Systems that differ only in their datum put a point within a few hundred metres of each other. */
    private static boolean agree(Crs one, Crs other, double x, double y) {
        try {
            double[] there = one.to(other).apply(x, y);
            return Math.hypot(there[0] - x, there[1] - y) < (other.isGeographic() ? 0.005 : 500);
        } catch (StemMapException e) {
            return false;
        }
    }

    private static void warnOfOther(SystemColumns cells, Crs given, Positions raw, Journal journal) {
        if (!cells.areMixed() && agree(given, cells.system, raw.x(0), raw.y(0))) return;
        journal.add(ImportFinding.warning(
                        ImportFinding.Kind.SYSTEM,
                        "The coordinates were read as " + given + ", but " + cells(cells)
                                + (cells.names.size() > 1 ? " disagree, and give " : " disagrees, and gives ")
                                + cells.system + ".")
                .about(cells.names.get(0))
                .proposing(Remedy.of("If the file is right, read it", ImportOption.CRS, cells.system.toString())));
    }

    private Positions unified(FieldTable rows, Positions raw) {
        return inCells.isPresent() ? inCells.get().unified(rows, raw) : raw;
    }

    /**
     * An export comes back on its own ground. Else the origin is the plot's corner or centre where that is given,
     * or that of the stems.
     */
    private Ground ground(Crs own, Positions all, Journal journal) {
        if (own.isGeographic()) requireDegrees();
        Optional<Ground> exported =
                file.exported().survey().flatMap(Ground::of).filter(ground -> !options.has(ImportOption.CRS));
        if (exported.isPresent()) return exported.get();
        Positions at = all.select(IntStream.range(0, all.size())
                .filter(row -> !isFar(all.x(row), all.y(row)))
                .toArray());
        Bounds box = at.bounds();
        PlotRequest request = options.plot;
        if (Math.hypot(request.x0 - box.centreX(), request.y0 - box.centreY()) < (own.isGeographic() ? 1 : 1e5))
            return Ground.of(own, at, new double[] {request.x0, request.y0}, journal);
        boolean centred = request.centred && !(own.isGeographic() && box.width() > 180);
        return Ground.of(own, at, centred ? new double[] {box.centreX(), box.centreY()} : null, journal);
    }

    private void requireDegrees() {
        if (Math.abs(middle[1]) < 89 && Math.abs(middle[0]) <= 360) return;
        FieldTable table = file.table;
        boolean swapped = Math.abs(middle[0]) < 89 && Math.abs(middle[1]) <= 180;
        ImportFinding refusal = ImportFinding.refusal(
                ImportFinding.Kind.SYSTEM,
                "The column " + table.name(columns.second) + " holds no latitudes, which end at 90 degrees.");
        if (swapped && new ColumnValues(table, columns.second).areFinerThan(2))
            throw refusal.proposing(Remedy.of(
                                    "If longitude and latitude are swapped, read them",
                                    ImportOption.X,
                                    PositionColumns.name(table, columns.second))
                            .and(ImportOption.Y, PositionColumns.name(table, columns.first)))
                    .stop();
        throw refusal.proposing(Remedy.of("If these are lengths, read them", ImportOption.COORDINATES, "planar"))
                .stop();
    }

    /** Whether a position lies so far from the others that it cannot be projected with them. */
    private boolean isFar(double x, double y) {
        if (!system.isPresent()) return false;
        if (!system.get().isGeographic()) return Math.hypot(x - middle[0], y - middle[1]) > 2e6;
        return Math.abs(y - middle[1]) > FARTHEST_DEGREES
                || Math.abs(x) > 360
                || Math.abs(Math.IEEEremainder(x - middle[0], 360)) > 2 * FARTHEST_DEGREES;
    }

    /** Those of the rows whose positions in the map are rough, since they lie too far from the others. */
    int[] tooFar(FieldTable rows, Positions raw) {
        if (!ground.filter(Ground::isLocal).isPresent()) return new int[0];
        Positions at = unified(rows, raw);
        return IntStream.range(0, at.size())
                .filter(row -> isFar(at.x(row), at.y(row)))
                .toArray();
    }

    /** The rows' positions in the map. */
    Positions placed(FieldTable rows, Positions raw) {
        if (!ground.isPresent()) return raw;
        double[] centre = projection.apply(middle[0], middle[1]);
        double north = system.get().isGeographic() ? METRES_PER_DEGREE : 1;
        double east = system.get().isGeographic() ? north * Math.cos(Math.toRadians(middle[1])) : 1;
        return unified(rows, raw)
                .map((x, y) -> isFar(x, y)
                        ? new double[] {centre[0] + (x - middle[0]) * east, centre[1] + (y - middle[1]) * north}
                        : projection.apply(x, y));
    }

    /** The survey of the map. Refuses a unit that contradicts its coordinate system. */
    Survey survey(Survey lengths) {
        if (!ground.isPresent()) return lengths;
        Ground place = ground.get();
        StemMapException.require(
                !options.has(ImportOption.UNIT) || place.isLocal() || lengths.unit == place.unit(),
                "The coordinate system " + place.system + " is in " + place.unit() + ", but unit= says "
                        + options.text(ImportOption.UNIT) + ". Leave one of them out.");
        return new Survey(place.unit(), lengths.diameterUnit, place);
    }
}
