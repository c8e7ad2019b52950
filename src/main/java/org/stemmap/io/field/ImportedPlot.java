package org.stemmap.io.field;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stemmap.common.Numbers;
import org.stemmap.common.StemMapException;
import org.stemmap.common.Words;
import org.stemmap.io.geo.Crs;
import org.stemmap.io.geo.Ground;
import org.stemmap.io.geo.Layer;
import org.stemmap.io.table.FieldTable;
import org.stemmap.stand.Bounds;
import org.stemmap.stand.CirclePlot;
import org.stemmap.stand.Doubt;
import org.stemmap.stand.Plot;
import org.stemmap.stand.PlotGuess;
import org.stemmap.stand.Plots;
import org.stemmap.stand.Positions;
import org.stemmap.stand.RectanglePlot;
import org.stemmap.stand.Stems;
import org.stemmap.stand.Strays;
import org.stemmap.stand.Survey;
import org.stemmap.stand.Unit;

/** The plot of an import: the one asked for, the file's own, or a guess; and which rows lie in it. */
final class ImportedPlot {
    final Plot plot;
    final boolean guessed;
    private final PositionReading reading;
    private final PlotRequest request;
    private final Positions at;
    private final Unit unit;
    private final double[] origin;

    /** Null unless the plot is guessed from the stems. */
    private final Strays strays;

    /** Every row has a position, and was measured from its point in {@code from}. */
    ImportedPlot(
            FieldFile file,
            PositionReading reading,
            PlotRequest request,
            Positions at,
            Positions from,
            Survey survey,
            Consumer<String> notes) {
        this.reading = reading;
        this.request = request;
        this.at = at;
        unit = survey.unit;
        origin = request.origin(survey);
        Optional<Plot> asked = request.plot(survey, notes).map(given -> aroundStations(given, from, notes));
        Optional<Plot> known = asked.isPresent()
                ? asked.map(given -> survey.placement().isPresent() ? edged(given) : given)
                : ownPlot(file, survey, notes);
        strays = known.isPresent() ? null : new Strays(at);
        plot = known.orElseGet(() -> guess(reading.columns(file.table)));
        guessed = !asked.isPresent() && (!known.isPresent() || file.exported().plotGuessed());
        if (!known.isPresent())
            notes.accept("The plot was guessed: " + plot.describe(unit)
                    + ". Give the true one with plot= or Set Plot Boundary.");
    }

    /** A circle with no centre given lies around each reference point, where it would miss the stems otherwise. */
    private Plot aroundStations(Plot asked, Positions from, Consumer<String> notes) {
        if (!request.centred
                || !(reading.origins instanceof Stations)
                || !Double.isNaN(request.x0)
                || !Double.isNaN(request.y0)
                || 2 * new Stems(at).inside(asked).size() > at.size()
                || from.size() - from.duplicates() > 100) return asked;
        int[] first = from.firstAtSamePosition();
        List<Plot> circles = IntStream.range(0, first.length)
                .filter(i -> first[i] == i)
                .mapToObj(i -> new CirclePlot(from.x(i), from.y(i), ((CirclePlot) asked).radius))
                .collect(Collectors.toList());
        notes.accept(
                circles.size() == 1
                        ? "The circle lies around the reference point, " + place(from.x(0), from.y(0)) + "."
                        : "The plot is a circle around each of the " + circles.size() + " reference points.");
        return Plots.union(circles);
    }

    /** A stem on the edge may have crossed it in being projected. */
    private Plot edged(Plot given) {
        return given instanceof CirclePlot ? given : Plots.holding(given, at);
    }

    /** The polygons beside the points are their plot. Those of another layer are, if they alone hold most stems. */
    private Optional<Plot> ownPlot(FieldFile file, Survey survey, Consumer<String> notes) {
        if (file.exported().circle().isPresent()
                && 2 * new Stems(at).inside(file.exported().circle().get()).size() > at.size())
            return file.exported().circle().map(circle -> Plots.holding(circle, at));
        Map<String, Plot> holding = new LinkedHashMap<>();
        for (Layer layer : file.outlines()) {
            Optional<Crs> system = Crs.find(layer.system)
                    .filter(known -> survey.placement().isPresent() && !reading.system.isPresent());
            // Crowns that were drawn as polygons are no plot.
            if (layer.areas.size() > 3 && 3 * layer.areas.size() > at.size()) continue;
            Plot outline = BoundaryFile.placed(BoundaryFile.union(layer.areas), system, Ground.of(survey), notes);
            if (file.isOwn(layer) || 2 * new Stems(at).inside(outline).size() > at.size())
                holding.put(layer.name, survey.placement().isPresent() ? edged(outline) : outline);
        }
        if (holding.size() > 1)
            notes.accept("Warning: any of the layers " + Words.list(holding.keySet())
                    + " could be the plot. Name the file with boundary=, and the layer with boundarylayer=.");
        return holding.size() == 1
                ? holding.values().stream().findFirst()
                : reading.origins.plot(origin[0], origin[1], survey.unit);
    }

    /** Sightings from one point that go all round it are those of a circular plot. */
    private Plot guess(PositionColumns columns) {
        double[] centre = origin;
        Bounds box = at.bounds();
        if (!columns.polar
                || IntStream.range(0, at.size()).anyMatch(strays::isStray)
                || reading.origins != Origins.ONE
                || box.minX >= centre[0]
                || box.maxX <= centre[0]
                || box.minY >= centre[1]
                || box.maxY <= centre[1]) return PlotGuess.around(at);
        double farthest = IntStream.range(0, at.size())
                .mapToDouble(i -> Math.hypot(at.x(i) - centre[0], at.y(i) - centre[1]))
                .max()
                .getAsDouble();
        Plot circle = new CirclePlot(centre[0], centre[1], farthest * Math.sqrt(1 + 1.0 / at.size()));
        return at.size() >= 30 && Math.log(circle.area() / PlotGuess.around(at).area()) > 0.22 + 16.0 / at.size()
                ? PlotGuess.around(at)
                : circle;
    }

    /** The rows in the plot. The others are dropped with a note, or else refused. */
    int[] inside(FieldTable table, boolean drop, Audit audit) {
        IntPredicate holds = row -> plot.contains(at.x(row), at.y(row));
        int[] outside = IntStream.range(0, at.size()).filter(holds.negate()).toArray();
        String rows = Numbers.count(outside.length, "stem")
                + (strays == null
                        ? " outside the plot (" + plot.describe(unit) + where() + ")"
                        : " far from all others")
                + ": " + Audit.rows(table, outside) + ".";
        if (outside.length > 0 && !drop) {
            Bounds box = (strays == null ? at : new Stems(at).inside(plot).positions()).bounds();
            throw new StemMapException("There " + (outside.length == 1 ? "is " : "are ") + rows
                    + (strays == null
                            ? " The stems"
                            : " The first is at " + place(at.x(outside[0]), at.y(outside[0]))
                                    + ", and may lack a digit. The others")
                    + " span x " + Numbers.rounded(box.minX, 9) + " to " + Numbers.rounded(box.maxX, 9) + " and y "
                    + Numbers.rounded(box.minY, 9) + " to " + Numbers.rounded(box.maxY, 9)
                    + (strays == null
                            ? ". Correct the plot, whose origin is set by x0= and y0=,"
                            : ". Correct the file,")
                    + " or give outside=drop.");
        }
        if (outside.length > 0) audit.notes.accept("Dropped " + rows);
        int[] apart = IntStream.range(0, at.size())
                .filter(row -> strays != null && strays.isStray(row) && holds.test(row))
                .toArray();
        if (apart.length > 0)
            audit.warn(new Doubt(
                    Doubt.Kind.STRAY,
                    "The position in " + Audit.rows(table, apart)
                            + " is far from all others, so the guessed plot has a patch of its own there."
                            + " Check the file, or give the true plot."));
        checkUnits(table, audit);
        return outside.length == 0
                ? IntStream.range(0, at.size()).toArray()
                : IntStream.range(0, at.size()).filter(holds).toArray();
    }

    /** A transect is long too, but has the same decimals along and across. */
    private void checkUnits(FieldTable table, Audit audit) {
        Bounds box = plot.bounds();
        boolean wide = box.width() > box.height();
        Predicate<double[]> whole = values -> Arrays.stream(values).allMatch(value -> value == Math.rint(value));
        if (guessed
                && at.size() >= 10
                && box.diagonal() > 40 * box.shorterSide()
                && whole.test(wide ? at.xs() : at.ys())
                && !whole.test(wide ? at.ys() : at.xs()))
            audit.warn(new Doubt(
                    Doubt.Kind.OTHER,
                    "In " + table.source + ", " + (wide ? "x" : "y") + " spans "
                            + Numbers.brief(box.diagonal() / box.shorterSide()) + " times as much as "
                            + (wide ? "y" : "x")
                            + ", in whole numbers. If they are in different units, say so in their headings,"
                            + " as in x (m) and y (cm)."));
    }

    private String where() {
        Bounds box = plot.bounds();
        return plot instanceof CirclePlot
                ? " around " + place(box.centreX(), box.centreY())
                : plot instanceof RectanglePlot ? " from " + place(box.minX, box.minY) : "";
    }

    private static String place(double x, double y) {
        return Numbers.rounded(x, 9) + ", " + Numbers.rounded(y, 9);
    }
}
