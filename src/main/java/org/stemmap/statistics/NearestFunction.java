package org.stemmap.statistics;

import org.stemmap.common.Numbers;
import org.stemmap.common.StemMapException;
import org.stemmap.common.Words;
import org.stemmap.stand.Plot;

/** The distribution of the distance to the nearest stem. */
abstract class NearestFunction extends SummaryFunction {
    NearestFunction(String symbol, String title, String question) {
        super(symbol, title, question);
    }

    @Override
    public final double theoretical(double r, StemPattern pattern, Plot plot) {
        double density = (pattern.hasTwoTypes() ? pattern.second : pattern.first).size() / plot.area();
        return -Math.expm1(-density * Math.PI * r * r);
    }

    @Override
    public final Correction usualCorrection() {
        return Correction.BORDER;
    }

    @Override
    final void allow(Correction correction) {
        StemMapException.require(
                correction != Correction.ISOTROPIC && correction != Correction.TRANSLATION,
                "The " + Words.of(correction) + " correction weights pairs of stems, which " + symbol
                        + " does not count. Use correction=border, toroidal or none.");
    }

    /** At one mean spacing it is near 1, and beyond that a single lone stem would decide the test. */
    @Override
    public final double reach(double density) {
        return 1 / Math.sqrt(density);
    }

    @Override
    public final double stabilised(double value) {
        return Math.asin(Math.sqrt(Numbers.clamp(value, 0, 1)));
    }

    @Override
    public final boolean seesOnlyNearest() {
        return true;
    }
}
