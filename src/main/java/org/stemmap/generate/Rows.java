package org.stemmap.generate;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.stemmap.common.Limits;
import org.stemmap.common.StemMapException;
import org.stemmap.stand.Bounds;
import org.stemmap.stand.Mark;
import org.stemmap.stand.Plot;
import org.stemmap.stand.Positions;
import org.stemmap.stand.Stems;

/** Stems in rows that run west to east, as a planter or Newnham's uniform pattern sets them. */
public final class Rows {
    private Rows() {}

    /** A model's stems as hardwoods among planted pines, told apart by the mark species. */
    public static StandModel under(StandModel hardwoods, double betweenRows, double inRow, double survival) {
        return (plot, count, random, progress) -> {
            GeneratedStand stand = hardwoods.generate(plot, count, random, progress);
            Stems all = stand.stems.plus(new Stems(planted(plot, betweenRows, inRow, survival, random)));
            return stand.with(
                    all.with(Mark.ofTexts("species", all.size(), i -> i < stand.stems.size() ? "hardwood" : "pine")));
        };
    }

    /** The planting spots of a plantation, of which each survives with the given chance. */
    private static Positions planted(
            Plot plot, double betweenRows, double inRow, double survival, SplittableRandom random) {
        Bounds box = plot.bounds();
        Limits.stems(Math.max(1, box.width() / StemMapException.positive("The spacing in a row", inRow))
                * Math.max(1, box.height() / StemMapException.positive("The spacing of rows", betweenRows)));
        List<double[]> spots = new ArrayList<>();
        for (int row = 0; (row + 0.5) * betweenRows < box.height(); row++) {
            for (int k = 0; (k + 0.5) * inRow < box.width(); k++) {
                double[] spot = {box.minX + (k + 0.5) * inRow, box.minY + (row + 0.5) * betweenRows};
                if (plot.contains(spot[0], spot[1]) && random.nextDouble() < survival) spots.add(spot);
            }
        }
        return Positions.of(spots);
    }

    /**
     * The centres of exactly {@code count} nearly square cells that fill the plot. Rows differ by a cell where the
     * count does not divide, since an empty cell would spoil the uniformity.
     */
    static Positions cells(Plot plot, int count) {
        Bounds box = plot.bounds();
        List<double[]> runs = new ArrayList<>();
        for (int rows = (int) Math.max(1, Math.round(box.height() / Math.sqrt(plot.area() / count)));
                runs.isEmpty();
                rows *= 2) {
            for (int row = 0; row < rows; row++) {
                double y = box.minY + (row + 0.5) * box.height() / rows;
                double[] ends = plot.crossings(y);
                for (int k = 0; k < ends.length; k += 2) {
                    if (ends[k + 1] > ends[k]) runs.add(new double[] {ends[k], ends[k + 1] - ends[k], y});
                }
            }
        }
        double total = runs.stream().mapToDouble(run -> run[1]).sum();
        double[] x = new double[count];
        double[] y = new double[count];
        double covered = 0;
        int placed = 0;
        for (double[] run : runs) {
            covered += run[1];
            int here = (int) Math.round(count * covered / total) - placed;
            for (int k = 0; k < here; k++, placed++) {
                x[placed] = run[0] + (k + 0.5) * run[1] / here;
                y[placed] = run[2];
            }
        }
        return new Positions(x, y);
    }
}
