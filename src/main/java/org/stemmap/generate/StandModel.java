package org.stemmap.generate;

import java.util.SplittableRandom;
import org.stemmap.common.Progress;
import org.stemmap.stand.Mark;
import org.stemmap.stand.Plot;
import org.stemmap.stand.Positions;
import org.stemmap.stand.Stems;

/** A way to place stems in any plot. Lengths are in the plot's unit. Models are immutable and thread-safe. */
public interface StandModel {
    /** Complete randomness. */
    StandModel RANDOM =
            (plot, count, random, progress) -> new GeneratedStand(new Stems(plot.randomPositions(count, random)));

    /**
     * A stand of {@code count} stems, all in the plot; a model with a Poisson count has that many on average. The
     * same stream gives the same stand. What cannot be reached is refused in bounded time.
     */
    GeneratedStand generate(Plot plot, int count, SplittableRandom random, Progress progress);

    default Positions positions(Plot plot, int count, SplittableRandom random, Progress progress) {
        return generate(plot, count, random, progress).stems.positions();
    }

    /**
     * This model for the hundreds of stands of a test or a fit, where it has a quicker way that is as good for
     * those.
     */
    default StandModel hurried() {
        return this;
    }

    /** This model, with marks drawn for its stems without regard to where they stand. */
    default StandModel marked(Population population) {
        return (plot, count, random, progress) -> {
            SplittableRandom forMarks = random.split();
            GeneratedStand stand = generate(plot, count, random, progress);
            Stems stems = stand.stems;
            for (Mark mark : population.draw(stems.size(), forMarks)) stems = stems.with(mark);
            return stand.with(stems);
        };
    }
}
