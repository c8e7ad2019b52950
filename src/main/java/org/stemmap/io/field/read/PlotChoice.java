package org.stemmap.io.field.read;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stemmap.common.StemMapException;
import org.stemmap.common.Words;
import org.stemmap.io.field.FieldFile;
import org.stemmap.io.field.PlotRequest;
import org.stemmap.io.field.findings.ImportOption;
import org.stemmap.io.field.findings.Journal;
import org.stemmap.io.geo.Crs;
import org.stemmap.io.geo.Ground;
import org.stemmap.io.geo.Layer;
import org.stemmap.stand.Bounds;
import org.stemmap.stand.CirclePlot;
import org.stemmap.stand.Islands;
import org.stemmap.stand.Plot;
import org.stemmap.stand.PlotGuess;
import org.stemmap.stand.Plots;
import org.stemmap.stand.Positions;
import org.stemmap.stand.Stems;
import org.stemmap.stand.Strays;
import org.stemmap.stand.Survey;

/** The plot of an import: the one that was asked for, the file's own, or a guess. Immutable. */
final class PlotChoice {
    private static final int MOST_CIRCLES = 100;

    private final ImportOptions options;
    private final Origins origins;
    private final Survey survey;
    private final Positions at;
    private final Journal journal;

    /** Every stem has a position. */
    PlotChoice(ImportOptions options, Origins origins, Survey survey, Positions at, Journal journal) {
        this.options = options;
        this.origins = origins;
        this.survey = survey;
        this.at = at;
        this.journal = journal;
    }

    /**
     * The plot that the user gave, for stems that were measured from these points. A polygon that fails the test is
     * left out.
     */
    Optional<Plot> asked(Positions from, Predicate<Plot> wanted) {
        return options.plot.plot(survey, wanted, journal).map(plot -> edged(aroundStations(plot, from)));
    }

    /** A circle with no centre given lies around each reference point, where it would miss the stems otherwise. */
    private Plot aroundStations(Plot asked, Positions from) {
        PlotRequest request = options.plot;
        if (!request.centred
                || !origins.arePoints()
                || !Double.isNaN(request.x0)
                || !Double.isNaN(request.y0)
                || holdsMost(asked)
                || from.size() - from.duplicates() > MOST_CIRCLES) return asked;
        int[] first = from.firstAtSamePosition();
        List<Plot> circles = IntStream.range(0, first.length)
                .filter(i -> first[i] == i)
                .mapToObj(i -> new CirclePlot(from.x(i), from.y(i), ((CirclePlot) asked).radius))
                .collect(Collectors.toList());
        journal.accept(
                circles.size() == 1
                        ? "The circle lies around the reference point, " + Reading.place(from.x(0), from.y(0)) + "."
                        : "The plot is a circle around each of the " + circles.size() + " reference points.");
        return Plots.union(circles);
    }

    private boolean holdsMost(Plot plot) {
        return 2 * new Stems(at).inside(plot).size() > at.size();
    }

    /** A stem on the edge may have crossed it in being projected. */
    private Plot edged(Plot given) {
        return given instanceof CirclePlot || !survey.placement().isPresent() ? given : Plots.holding(given, at);
    }

    /** The polygons beside the points are their plot. Those of another layer are, if they alone hold most stems. */
    Optional<Plot> own(FieldFile file) {
        if (file.statedPlot.isPresent()) return file.statedPlot;
        Optional<Plot> circle = file.exported().circle().filter(this::holdsMost);
        if (circle.isPresent()) return Optional.of(Plots.holding(circle.get(), at));
        Map<String, Plot> holding = new LinkedHashMap<>();
        for (Layer layer : file.outlines()) {
            // Crowns that were drawn as polygons are no plot.
            if (layer.areas.size() > 3 && 3 * layer.areas.size() > at.size()) continue;
            outline(layer)
                    .filter(outline -> file.isOwn(layer) || holdsMost(outline))
                    .ifPresent(outline -> holding.put(layer.name, edged(outline)));
        }
        if (holding.size() > 1)
            journal.accept("Warning: any of the layers " + Words.list(holding.keySet())
                    + " could be the plot. Name the file with boundary=, and the layer with boundarylayer=.");
        if (holding.size() == 1 && file.outlines().stream().noneMatch(file::isOwn))
            journal.accept("The plot was taken from the polygons of " + Words.list(holding.keySet())
                    + ". For another, give plot=.");
        if (holding.size() == 1) return holding.values().stream().findFirst();
        double[] origin = options.plot.origin(survey);
        return origins.plot(origin[0], origin[1], survey.unit);
    }

    /** Empty, with a warning, for polygons that make no plot: they must not keep the points from being read. */
    private Optional<Plot> outline(Layer layer) {
        Optional<Crs> system = Crs.find(layer.system)
                .filter(known -> survey.placement().isPresent() && !options.has(ImportOption.CRS));
        try {
            return Optional.of(FieldFile.outline(layer, system, Ground.of(survey), journal));
        } catch (StemMapException e) {
            journal.accept("Warning: the polygons of " + layer.name + " are not used as the plot. " + e.getMessage());
            return Optional.empty();
        }
    }

    /** The chosen stems, followed by those others of their plot that stand with them and are no strays. */
    Positions with(Positions others) {
        if (others.size() == 0) return at;
        Positions all = at.plus(others);
        Strays strays = new Strays(all);
        Positions near = all.select(IntStream.range(0, all.size())
                .filter(i -> i < at.size() || !strays.isStray(i))
                .toArray());
        return near.select(Islands.of(near).stream()
                .filter(island -> island[0] < at.size())
                .flatMapToInt(Arrays::stream)
                .sorted()
                .toArray());
    }

    /** Sightings from one point that go all round it are those of a circular plot. */
    Plot guess(Positions stems, boolean fromOnePoint) {
        Plot free = PlotGuess.around(stems);
        double[] centre = options.plot.origin(survey);
        Bounds box = stems.bounds();
        boolean allRound = box.minX < centre[0] && box.maxX > centre[0] && box.minY < centre[1] && box.maxY > centre[1];
        int n = stems.size();
        if (!fromOnePoint || !allRound || IntStream.range(0, n).anyMatch(new Strays(stems)::isStray)) return free;
        double farthest = IntStream.range(0, n)
                .mapToDouble(i -> Math.hypot(stems.x(i) - centre[0], stems.y(i) - centre[1]))
                .max()
                .getAsDouble();
        Plot circle = new CirclePlot(centre[0], centre[1], farthest * Math.sqrt(1 + 1.0 / n));
        return n >= 30 && Math.log(circle.area() / free.area()) > 0.22 + 16.0 / n ? free : circle;
    }
}
