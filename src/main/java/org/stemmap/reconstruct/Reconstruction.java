package org.stemmap.reconstruct;

import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.stemmap.common.Numbers;
import org.stemmap.common.Progress;
import org.stemmap.common.StemMapException;
import org.stemmap.generate.GeneratedStand;
import org.stemmap.generate.StandModel;
import org.stemmap.neighbors.NearestStems;
import org.stemmap.stand.Mark;
import org.stemmap.stand.Plot;
import org.stemmap.stand.Positions;
import org.stemmap.stand.StemMap;

/**
 * Stands with a real stand's spacing, clustering, size structure and mixture, whose stems are whole rows of its marks.
 * At another density, the pattern shrinks or grows with the mean spacing.
 */
public final class Reconstruction implements StandModel {
    /** Trials for each stem. */
    private static final int SWEEPS = 55;

    private static final int FEWEST = 10;
    private static final int SAMPLE = 1000;
    private static final int MOST = 500_000;
    /** The bounds of the reach, in mean spacings. */
    private static final double FARTHEST = 5;

    private static final double NEAREST = 3.5;
    /** In a clustered stand the reach stops where a stem has this many neighbours, to bound the cost of a trial. */
    private static final int MOST_NEIGHBOURS = 120;
    /** A plot tells nothing of distances at which less than this share of a stem's neighbours is in it. */
    private static final double LEAST_SEEN = 0.38;

    private final StemMap real;
    private final Terms terms;
    private final AtomicReference<Target> last = new AtomicReference<>();

    public Reconstruction(StemMap real) {
        StemMapException.require(
                real.size() >= FEWEST,
                "A reconstruction needs at least " + FEWEST + " stems to learn from, and there "
                        + (real.size() == 1 ? "is 1." : "are " + real.size() + ".")
                        + " Map a larger plot, or use Generate Random Stand.");
        this.real = real;
        double spacing = 1 / Math.sqrt(real.density());
        double reach = FARTHEST;
        while (reach > NEAREST && distances(real, reach).length > MOST_NEIGHBOURS * Math.min(SAMPLE, real.size()))
            reach *= 0.9;
        while (PlotEdge.pairShare(real.plot(), reach * spacing) < LEAST_SEEN) reach *= 0.95;
        terms = new Terms(new Traits(real.stems()), reach, distances(real, reach), Math.min(SAMPLE, real.size()));
    }

    /** From a sample of stems to their neighbours within reach, in mean spacings and ascending. */
    private static double[] distances(StemMap map, double reach) {
        Positions at = map.positions();
        NearestStems search = new NearestStems(at);
        DoubleStream.Builder found = DoubleStream.builder();
        double perSpacing = Math.sqrt(map.density());
        int stems = Math.min(SAMPLE, map.size());
        for (int k = 0; k < stems; k++) {
            int i = (int) ((long) k * map.size() / stems);
            search.within(at.x(i), at.y(i), reach / perSpacing, j -> {
                if (j != i) found.add(perSpacing * Math.hypot(at.x(j) - at.x(i), at.y(j) - at.y(i)));
            });
        }
        return found.build().sorted().toArray();
    }

    /** Whether so many stems in this plot have the real stand's edge, so that nothing need be corrected. */
    static boolean isOwnGround(StemMap real, Plot plot, int count) {
        Plot own = real.plot();
        return count == real.size()
                && plot.getClass() == own.getClass()
                && Math.abs(plot.area() / own.area() - 1)
                                + Math.abs(plot.bounds().width() / own.bounds().width() - 1)
                        < 1e-6;
    }

    /** The distance up to which the real stand is matched. */
    public double reach() {
        return terms.reach / Math.sqrt(real.density());
    }

    /** The names of the marks whose arrangement is matched. */
    public List<String> marks() {
        List<String> names =
                Traits.kindMarks(real.stems()).stream().map(Mark::name).collect(Collectors.toList());
        Traits.sizeMark(real.stems()).ifPresent(mark -> names.add(0, mark.name()));
        return names;
    }

    /**
     * Half the trials are enough where stems have no marks.
     */
    @Override
    public StandModel hurried() {
        return (plot, count, random, progress) -> generate(plot, count, random, SWEEPS / 2, progress);
    }

    @Override
    public GeneratedStand generate(Plot plot, int count, SplittableRandom random, Progress progress) {
        return generate(plot, count, random, SWEEPS, progress);
    }

    private GeneratedStand generate(Plot plot, int count, SplittableRandom random, int sweeps, Progress progress) {
        StemMapException.require(
                count >= 2, "That plot would hold fewer than two stems. Give a larger one, or stems=.");
        StemMapException.require(
                count <= MOST,
                "That plot would hold " + Numbers.count(count, "stem") + ", and a reconstruction takes at most "
                        + Numbers.count(MOST) + ". Give a smaller plot, or use Generate Stand from Fit.");
        Target target = last.updateAndGet(known -> known != null && known.plot == plot && known.count == count
                ? known
                : new Target(real, terms, plot, count, progress));
        Layout made = new Descent(terms, target, random).run(sweeps, progress);
        return new GeneratedStand(real.stems().select(made.rows).at(made.stems.positions()));
    }
}
