package org.stemmap.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stemmap.common.Numbers;
import org.stemmap.common.Progress;
import org.stemmap.stand.Positions;
import org.stemmap.stand.StemMap;
import org.stemmap.statistics.DistanceIndices;

/** A stand before a marking, the stems that it cuts, and the stand that it leaves. Immutable. */
public final class Marking {
    /** The living stems of one of the three. */
    public static final class Part {
        /** Stems, basal area and mean diameter. */
        public final Tally.Totals totals;

        /** Empty where there is no distance for clumps. */
        public final Optional<Clumps> clumps;

        /** The share of the plot that these stems alone leave open; NaN where there is no distance for openings. */
        public final double openShare;

        /** Empty where there is no distance for them. */
        public final Optional<Openings> openings;

        /** The index of Clark and Evans: 1 if random, less if clustered, more if regular; NaN under two stems. */
        public final double clarkEvans;

        private final int[] stems;

        private Part(Tally tally, int[] stems, Spacing spacing, Progress progress) {
            this.stems = stems;
            StemMap map = tally.map;
            totals = tally.of(stems);
            Positions at = map.positions().select(stems);
            Voronoi diagram = new Voronoi(at, map.plot(), progress);
            clumps = spacing.distance > 0
                    ? Optional.of(new Clumps(diagram, spacing.distance, progress))
                    : Optional.empty();
            openings = spacing.opening > 0
                    ? Optional.of(new Openings(diagram, spacing.opening, progress))
                    : Optional.empty();
            openShare = openings.map(Openings::share).orElse(Double.NaN);
            clarkEvans = stems.length < 2
                    ? Double.NaN
                    : new DistanceIndices(map.plot(), stems.length)
                            .measure(at, progress)[DistanceIndices.Index.CLARK_EVANS.ordinal()];
            progress.report(1);
        }

        /** The stems' indices in the map. {@link Clumps#clumpOf} counts along this list. */
        public int[] stems() {
            return stems.clone();
        }
    }

    public final Tally tally;
    public final StandUnits units;
    public final Spacing spacing;
    public final Part before;
    public final Part cut;
    public final Part left;

    /** Whole sentences. Those that cast doubt on the figures begin with "Warning: ". */
    public final List<String> notes;

    /** With the diameters and nested circles that the map shows by itself, and the usual distances. */
    public static Marking of(StemMap map, BitSet toCut, Progress progress) {
        return new Marking(Tally.usual(map), toCut, Spacing.usual(map.unit()), progress);
    }

    public Marking(Tally tally, BitSet toCut, Spacing spacing, Progress progress) {
        StemMap map = tally.map;
        this.tally = tally;
        this.spacing = spacing;
        units = new StandUnits(map.survey());
        Life life = new Life(map.stems(), tally.diameters);
        BitSet apart = life.notLiving();
        boolean noneLives = apart.cardinality() == map.size();
        if (noneLives) apart.clear();
        // Crews note a marking as a status of "cut". Stumps that merely go with other stems did not stand before it.
        boolean noted = !toCut.isEmpty() && toCut.stream().allMatch(life.felled()::get);
        if (noted) {
            apart.andNot(toCut);
            apart.or(life.standingDead());
        }
        int[] living =
                IntStream.range(0, map.size()).filter(stem -> !apart.get(stem)).toArray();
        before = new Part(tally, living, spacing, progress.part(0, 0.5));
        cut = new Part(tally, Arrays.stream(living).filter(toCut::get).toArray(), spacing, progress.part(0.5, 0.7));
        left = cut.totals.n == 0
                ? before
                : new Part(
                        tally,
                        Arrays.stream(living).filter(stem -> !toCut.get(stem)).toArray(),
                        spacing,
                        progress.part(0.7, 1));
        List<String> said = new ArrayList<>(TallyNotes.of(tally, living));
        tally.design.warningOnGround(living).ifPresent(said::add);
        if (noted)
            said.add("The map calls these stems cut or fallen already. Here they count as living before the cut.");
        if (!apart.isEmpty())
            said.add("These figures are of the living stems. They leave out "
                    + Numbers.count(apart.cardinality(), "dead or fallen stem") + " (" + life.whyNotLiving()
                    + "), of which the marking takes "
                    + Numbers.count(apart.stream().filter(toCut::get).count()) + ".");
        if (!noneLives) said.addAll(life.warnings(living));
        notes = Collections.unmodifiableList(said);
    }
}
