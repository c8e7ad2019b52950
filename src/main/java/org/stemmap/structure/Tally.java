package org.stemmap.structure;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.stemmap.stand.Mark;
import org.stemmap.stand.MarkRole;
import org.stemmap.stand.StemMap;

/** Adds up any stems of one map, each by the area on which it was tallied. Immutable. */
public final class Tally {
    public final StemMap map;
    public final Optional<Mark> diameters;
    public final NestedDesign design;

    /** The marks whose sums are wanted. */
    public final List<Mark> summed;

    private final double[] sizes;
    private final double[][] values;

    /** Refuses a mark of diameters, or one to sum, that holds words. */
    public Tally(StemMap map, Optional<Mark> diameters, NestedDesign design, List<Mark> summed) {
        this.map = map;
        this.diameters = diameters;
        this.design = design;
        this.summed = summed;
        sizes = diameters.map(Mark::numbers).orElseGet(() -> new double[map.size()]);
        values = summed.stream().map(Mark::numbers).toArray(double[][]::new);
    }

    /** With the diameters and the nested circles that the map shows by itself, and no summed marks. */
    public static Tally usual(StemMap map) {
        return usual(map, Collections.emptyList());
    }

    public static Tally usual(StemMap map, List<Mark> summed) {
        return new Tally(map, MarkRole.DIAMETER.find(map.stems()), NestedDesign.found(map), summed);
    }

    BitSet everyStem() {
        BitSet all = new BitSet();
        all.set(0, map.size());
        return all;
    }

    /** Of those of the stems that have one. */
    public DoubleSummaryStatistics diameters(int[] stems) {
        return Arrays.stream(stems)
                .filter(this::hasDiameter)
                .mapToDouble(this::diameter)
                .summaryStatistics();
    }

    /** A diameter of 0 or less is no size, and counts as none. */
    boolean hasDiameter(int stem) {
        return sizes[stem] > 0;
    }

    double diameter(int stem) {
        return sizes[stem];
    }

    boolean lacks(int mark, int stem) {
        return Double.isNaN(values[mark][stem]);
    }

    public Totals of(int[] stems) {
        return new Totals(stems);
    }

    /** The sums of some stems. Those a hectare are NaN where the map's unit is no length. */
    public final class Totals {
        public final int n;
        public final int withoutDiameter;
        public final double stemsPerHectare;

        /** In square metres a hectare; NaN if there are stems and none has a diameter. */
        public final double basalAreaPerHectare;

        /** The quadratic mean diameter in the map's unit of diameters; NaN if no stem has a diameter. */
        public final double qmd;

        /** The arithmetic mean, likewise. */
        public final double meanDiameter;

        private final double[] sums;

        private Totals(int[] stems) {
            double hectares = map.unit().hectares();
            int[] sized = Arrays.stream(stems).filter(Tally.this::hasDiameter).toArray();
            n = stems.length;
            withoutDiameter = n - sized.length;
            stemsPerHectare = perArea(stems, stem -> 1) / hectares;
            boolean unknown = !diameters.isPresent() || n > 0 && sized.length == 0;
            basalAreaPerHectare =
                    unknown ? Double.NaN : perArea(sized, stem -> map.basalAreaOf(sizes[stem])) / hectares;
            double density = perArea(sized, stem -> 1);
            qmd = Math.sqrt(perArea(sized, stem -> sizes[stem] * sizes[stem]) / density);
            meanDiameter = perArea(sized, stem -> sizes[stem]) / density;
            sums = new double[values.length];
            Arrays.setAll(sums, mark -> {
                int[] known =
                        Arrays.stream(stems).filter(stem -> !lacks(mark, stem)).toArray();
                return n > 0 && known.length == 0 ? Double.NaN : perArea(known, stem -> values[mark][stem]) / hectares;
            });
        }

        /** The sum a hectare of one of the summed marks; NaN if there are stems and none has a value. */
        public double sumPerHectare(int mark) {
            return sums[mark];
        }

        private double perArea(int[] stems, IntToDoubleFunction value) {
            double whole = map.plot().area();
            return Arrays.stream(stems)
                            .mapToDouble(stem -> value.applyAsDouble(stem) * (whole / design.area(sizes[stem])))
                            .sum()
                    / whole;
        }
    }
}
