package org.stemmap.statistics;

import java.util.Arrays;
import org.stemmap.common.Progress;
import org.stemmap.neighbors.NearestStems;
import org.stemmap.stand.Plot;
import org.stemmap.stand.Positions;

/**
 * The indices of Hopkins, Pielou, and Clark and Evans in one plot. A distance to the nearest stem is censored where
 * the plot's edge is nearer, since an unmapped stem may stand beyond it; the means are those of the Kaplan-Meier
 * estimate (Baddeley and Gill 1997). All stems and thousands of points take part, so no draw is involved. Immutable.
 */
public final class DistanceIndices {
    /** The indices, in the order in which {@link #measure} gives them. */
    public enum Index {
        HOPKINS("Hopkins"),
        PIELOU("Pielou"),
        CLARK_EVANS("Clark-Evans");

        public final String title;

        Index(String title) {
            this.title = title;
        }
    }

    private final Plot plot;
    private final SamplePoints samples;

    /** For stands of about this many stems. */
    public DistanceIndices(Plot plot, int stems) {
        this.plot = plot;
        samples = new SamplePoints(plot, stems);
    }

    public double[] measure(Positions stems, Progress progress) {
        NearestStems nearest = new NearestStems(stems);
        double fromPoints = squaredFromPoints(nearest, progress);
        double[] fromStems = moments(
                SamplePoints.nearestDistances(stems, nearest, true, progress), SamplePoints.edgeDistances(plot, stems));
        double density = stems.size() / plot.area();
        return new double[] {
            fromPoints / fromStems[1], Math.PI * density * fromPoints, 2 * Math.sqrt(density) * fromStems[0]
        };
    }

    public double hopkins(Positions stems, Progress progress) {
        return measure(stems, progress)[Index.HOPKINS.ordinal()];
    }

    public double pielou(Positions stems, Progress progress) {
        return Math.PI * stems.size() / plot.area() * squaredFromPoints(new NearestStems(stems), progress);
    }

    private double squaredFromPoints(NearestStems stems, Progress progress) {
        return moments(SamplePoints.nearestDistances(samples.positions, stems, false, progress), samples.edge)[1];
    }

    /**
     * The mean and the mean square. What is left after the last observation is put at the distance seen there.
     */
    private static double[] moments(double[] distance, double[] edge) {
        long[] keys = new long[distance.length];
        double longest = 0;
        double longestSeen = 0;
        for (int i = 0; i < keys.length; i++) {
            double time = Math.min(distance[i], edge[i]);
            // Doubles that are not negative sort as their bits do; the lowest bit is given over to the censoring.
            keys[i] = Double.doubleToLongBits(time) & ~1L | (distance[i] <= edge[i] ? 0 : 1);
            if (time >= longest) {
                longest = time;
                longestSeen = distance[i];
            }
        }
        Arrays.sort(keys);
        double surviving = 1;
        double mean = 0;
        double meanSquare = 0;
        for (int i = 0; i < keys.length; i++) {
            if ((keys[i] & 1) == 1) continue;
            double d = Double.longBitsToDouble(keys[i]);
            double mass = surviving / (keys.length - i);
            mean += mass * d;
            meanSquare += mass * d * d;
            surviving -= mass;
        }
        return new double[] {mean + surviving * longestSeen, meanSquare + surviving * longestSeen * longestSeen};
    }
}
