package org.stemmap.inference.community;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import org.stemmap.common.Numbers;
import org.stemmap.common.Progress;
import org.stemmap.inference.checks.Diagnostic;
import org.stemmap.inference.checks.TestDesign;
import org.stemmap.inference.nulls.NullModel;
import org.stemmap.inference.nulls.SlowChange;
import org.stemmap.inference.nulls.TurnedTrend;
import org.stemmap.inference.tests.SequentialTest;
import org.stemmap.inference.tests.TestSettings;
import org.stemmap.stand.Plot;
import org.stemmap.stand.Positions;
import org.stemmap.statistics.StemPattern;

/**
 * A raster's mean at the stems, or their count in one of its classes, against shifts of the whole pattern. Wrapping
 * breaks a slow change in density, so where there is one the tie must also hold with that change kept and turned.
 */
final class HabitatTest extends RowTest {
    /** The second test only confirms what the first has found, so it has so many times the level. */
    private static final double LENIENCY = 1.35;

    /**
     * On one plain slope only the direction of the stems' own slope can confirm a tie, and that is measured roughly. So
     * the leniency rises to this, which lets one unrelated slope in twelve pass.
     */
    private static final double LENIENCY_ON_A_SLOPE = 1.7;

    private final Habitat habitat;

    /** The class, or NaN for a raster of measurements. */
    private final double level;

    /** For a class: how many of the stems stand where the raster has a value. */
    private final int known;

    HabitatTest(Species stand, List<String> types, Habitat habitat, double level, boolean hurried) {
        super(stand, types, Double.isNaN(level) ? "" : Numbers.exact(level), hurried);
        this.habitat = habitat;
        this.level = level;
        known = Double.isNaN(level)
                ? 0
                : habitat.known(stand.only(types).positions()).size();
    }

    @Override
    RowTest in(Species other, boolean inHurry) {
        return new HabitatTest(other, types, habitat, level, inHurry);
    }

    /** What a stem on this value adds to the statistic, which is a mean. */
    private double term(double value) {
        if (Double.isNaN(level)) return value;
        return value == level ? known : 0;
    }

    /** Over the stems at which the raster has a value. */
    private double statistic(Positions stems) {
        double sum = 0;
        int count = 0;
        for (int i = 0; i < stems.size(); i++) {
            double value = habitat.at(stems.x(i), stems.y(i));
            if (!Double.isFinite(value)) continue;
            sum += term(value);
            count++;
        }
        return sum / count;
    }

    @Override
    double observed() {
        return statistic(stand.only(types).positions());
    }

    @Override
    double expected() {
        return habitat.mean(this::term);
    }

    @Override
    public SequentialTest run(TestDesign design, TestSettings test, Progress progress) {
        StemPattern pattern = pattern(design.map);
        Plot plot = design.map.plot();
        double observed = statistic(pattern.first);
        NullModel model = habitat.shifts(plot, pattern.first);
        if (!design.site.hasTrend) {
            ToDoubleFunction<SplittableRandom> shifted = random -> statistic(model.simulate(random, progress).first);
            return simulated(observed, () -> shifted, design, test, progress);
        }
        DoubleBinaryOperator terms = (x, y) -> term(habitat.at(x, y));
        TurnedTrend trend = new TurnedTrend(habitat.ground, terms, habitat.known(pattern.first));

        ToDoubleFunction<SplittableRandom> turned = random -> {
            Positions shifted = habitat.known(model.simulate(random, progress).first);
            return statistic(shifted) - trend.addedAt(shifted) + trend.addedIfTurned(random);
        };
        double beyondMost = Math.max(0, TurnedTrend.shareOfSlope(habitat.ground, terms) - Habitat.MOSTLY_ONE_SLOPE);
        double leniency = LENIENCY + (LENIENCY_ON_A_SLOPE - LENIENCY) * beyondMost / (1 - Habitat.MOSTLY_ONE_SLOPE);
        return simulated(observed, () -> turned, design, test.withAlpha(leniency * test.alpha), progress);
    }

    @Override
    Optional<Diagnostic> caveat() {
        return habitat.caveat();
    }

    /** Rounding cannot mislead a test of habitat, and a trend in density is what it asks about. */
    @Override
    public boolean keepsPositions() {
        return true;
    }

    @Override
    public List<SlowChange> slowChanges(TestDesign design, Progress progress) {
        Positions stems = habitat.known(design.map.positions());
        if (stems.size() == 0) return Collections.emptyList();
        return Collections.singletonList(
                SlowChange.inDensity(stems, habitat.ground, design.map.plot().area()));
    }

    @Override
    public boolean slowChangeOnlyConfirms() {
        return true;
    }
}
