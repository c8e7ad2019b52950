package org.stemmap.inference.checks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.stemmap.common.Progress;
import org.stemmap.stand.Bounds;
import org.stemmap.stand.Positions;

/**
 * How well stems follow each straight wave. A wave is {cycles per unit east, cycles per unit north}, and its height is
 * about 1 among random stems, and the number of stems where all stand on its crests. Immutable.
 */
final class Periodogram {
    /** The waves are on a grid of this step, each way. */
    final double step;

    private final int reach;
    private final double highest;

    /** By the step east from 0, and the step north from {@code -reach}. The other half is its mirror image. */
    private final double[][] heights;

    /** Of waves up to a frequency, with at most so many steps to it. */
    Periodogram(Positions stems, double highest, int mostSteps, Progress progress) {
        this.highest = highest;
        Bounds box = stems.bounds();
        step = Math.max(highest / mostSteps, 0.5 / Math.max(box.width(), box.height()));
        reach = (int) Math.ceil(highest / step);
        double[][] northCosines = new double[2 * reach + 1][];
        double[][] northSines = new double[2 * reach + 1][];
        Phases north = new Phases(stems.ys(), step);
        for (int k = 0; k <= reach; k++, north.advance()) {
            northCosines[reach - k] = north.cosines.clone();
            northCosines[reach + k] = northCosines[reach - k];
            northSines[reach - k] = negated(north.sines);
            northSines[reach + k] = north.sines.clone();
        }
        heights = new double[reach + 1][2 * reach + 1];
        Phases along = new Phases(stems.xs(), step);
        for (int east = 0; east <= reach; east++, along.advance()) {
            progress.check();
            for (int k = 0; k <= 2 * reach; k++) {
                if (frequency(east, k) <= highest)
                    heights[east][k] = height(along.cosines, along.sines, northCosines[k], northSines[k]);
            }
        }
    }

    /** Each stem's phase in the waves along one axis, from a frequency of 0 up in steps. */
    private static final class Phases {
        final double[] cosines;
        final double[] sines;
        private final double[] stepCosines;
        private final double[] stepSines;

        Phases(double[] places, double step) {
            cosines = new double[places.length];
            sines = new double[places.length];
            stepCosines = new double[places.length];
            stepSines = new double[places.length];
            for (int i = 0; i < places.length; i++) {
                cosines[i] = 1;
                stepCosines[i] = Math.cos(2 * Math.PI * step * places[i]);
                stepSines[i] = Math.sin(2 * Math.PI * step * places[i]);
            }
        }

        /** By the sum of the angles, which is many times as quick as a new sine. */
        void advance() {
            for (int i = 0; i < cosines.length; i++) {
                double cosine = cosines[i] * stepCosines[i] - sines[i] * stepSines[i];
                sines[i] = sines[i] * stepCosines[i] + cosines[i] * stepSines[i];
                cosines[i] = cosine;
            }
        }
    }

    private static double[] negated(double[] values) {
        double[] negated = new double[values.length];
        for (int i = 0; i < values.length; i++) negated[i] = -values[i];
        return negated;
    }

    private static double height(double[] cosines, double[] sines, double[] otherCosines, double[] otherSines) {
        double real = 0;
        double imaginary = 0;
        for (int i = 0; i < cosines.length; i++) {
            real += cosines[i] * otherCosines[i] - sines[i] * otherSines[i];
            imaginary += cosines[i] * otherSines[i] + sines[i] * otherCosines[i];
        }
        return (real * real + imaginary * imaginary) / cosines.length;
    }

    private double frequency(int east, int north) {
        return step * Math.sqrt(east * east + (north - reach) * (north - reach));
    }

    /** The waves of the highest peaks above a frequency, at most so many, and none that chance would often give. */
    List<double[]> peaks(double lowest, int most) {
        List<double[]> peaks = new ArrayList<>();
        for (int east = 0; east <= reach; east++) {
            for (int north = east == 0 ? reach : 0; north <= 2 * reach; north++) {
                double frequency = frequency(east, north);
                if (frequency >= lowest && heights[east][north] > 6 && isPeak(east, north))
                    peaks.add(new double[] {east * step, (north - reach) * step, heights[east][north]});
            }
        }
        peaks.sort(Comparator.comparingDouble(peak -> -peak[2]));
        return peaks.subList(0, Math.min(most, peaks.size()));
    }

    private boolean isPeak(int east, int north) {
        for (int e = Math.max(0, east - 1); e <= Math.min(reach, east + 1); e++) {
            for (int n = Math.max(0, north - 1); n <= Math.min(2 * reach, north + 1); n++) {
                if (heights[e][n] > heights[east][north]) return false;
            }
        }
        return true;
    }

    /**
     * The mean height of the waves of about this frequency in all directions, and at least 1. Clusters raise it. It is
     * taken from a quantile, which the peaks of rows do not move.
     */
    double usualHeight(double frequency) {
        DescriptiveStatistics ring = new DescriptiveStatistics();
        for (int east = 0; east <= reach; east++) {
            for (int north = 0; north <= 2 * reach; north++) {
                double own = frequency(east, north);
                if (own <= highest && Math.abs(own - frequency) <= Math.max(2 * step, 0.15 * frequency))
                    ring.addValue(heights[east][north]);
            }
        }
        // Heights are exponential by chance, so that seven in ten are below 1.2 times their mean.
        return ring.getN() == 0 ? 1 : Math.max(1, ring.getPercentile(70) / 1.2);
    }

    /** The height of any wave over the number of stems: from 0, to 1 where all stand on its crests. */
    static double alignment(Positions stems, double[] wave) {
        double real = 0;
        double imaginary = 0;
        for (int i = 0; i < stems.size(); i++) {
            double phase = 2 * Math.PI * (wave[0] * stems.x(i) + wave[1] * stems.y(i));
            real += Math.cos(phase);
            imaginary += Math.sin(phase);
        }
        return (real * real + imaginary * imaginary) / stems.size() / stems.size();
    }

    /** The top of the peak that a wave is on, to a small part of the step. */
    static double[] refined(Positions stems, double[] wave, double step) {
        double[] best = {wave[0], wave[1]};
        double most = alignment(stems, best);
        for (double move = step / 2; move > step / 100; move /= 2) {
            for (int k = 0; k < 4; k++) {
                double[] other = best.clone();
                other[k / 2] += k % 2 == 0 ? move : -move;
                double own = alignment(stems, other);
                if (own <= most) continue;
                most = own;
                best = other;
            }
        }
        return best;
    }
}
