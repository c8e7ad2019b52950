package org.stemmap.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.stemmap.common.Numbers;
import org.stemmap.common.Progress;
import org.stemmap.common.StemMapException;
import org.stemmap.stand.Doubt;
import org.stemmap.stand.Mark;
import org.stemmap.stand.StemMap;

/** A stand as individuals, clumps and openings (Churchill et al. 2013). Immutable. */
public final class Mosaic {
    public static final String CLUMP = "clump";
    public static final String CLUMP_SIZE = "clump_size";
    public static final List<String> MARKS = Collections.unmodifiableList(Arrays.asList(CLUMP, CLUMP_SIZE));

    public final StemMap map;
    public final Spacing spacing;

    /** Those of the census that the stems are of. */
    public final Optional<Mark> diameters;

    public final Clumps clumps;
    public final Openings openings;

    /** Whole sentences. Those that cast doubt on the figures begin with "Warning: ". */
    public final List<String> notes;

    private final int[] stems;

    /** Of the wanted stems, or of the living among them. The others are taken to be absent. */
    public Mosaic(
            StemMap map,
            Optional<Mark> diameters,
            BitSet wanted,
            boolean livingOnly,
            Spacing spacing,
            Progress progress) {
        StemMapException.require(
                spacing.distance > 0 && spacing.opening > 0,
                "The map's unit is \"" + map.unit() + "\", so the usual 6 m and 9 m mean nothing on it. Set both"
                        + " distance= and opening= in that unit, or use Calibrate Stem Map.");
        this.map = map;
        this.spacing = spacing;
        this.diameters = diameters;
        Life life = new Life(map.stems(), diameters);
        BitSet chosen = (BitSet) wanted.clone();
        if (livingOnly) chosen.andNot(life.notLiving());
        StemMapException.require(!chosen.isEmpty(), "All of these stems are dead. To count them, give dead=include.");
        stems = chosen.stream().toArray();
        Voronoi diagram = new Voronoi(map.positions().select(stems), map.plot(), progress);
        progress.report(0.6);
        clumps = new Clumps(diagram, spacing.distance, progress);
        openings = new Openings(diagram, spacing.opening, progress);
        List<String> said = new ArrayList<>(notesOnGround(map, chosen));
        if (map.plotGuessed())
            said.add("Warning: the plot was guessed, so the openings at its edge are uncertain. Set the real one with"
                    + " Set Plot Boundary.");
        long dead = life.notLiving().stream().filter(chosen::get).count();
        if (dead > 0 && dead < stems.length)
            said.add("Warning: " + Numbers.count(dead, "dead or cut stem") + (dead == 1 ? " counts" : " count")
                    + " like the living. To leave " + (dead == 1 ? "it" : "them") + " out, give dead=omit.");
        if (stems.length < map.size())
            said.add("Left out, and given no clump: " + Numbers.count(map.size() - stems.length, "stem")
                    + (stems.length < wanted.cardinality() ? ". Dead are those whose " + life.whyNotLiving() : "")
                    + ".");
        if (livingOnly && stems.length == wanted.cardinality())
            said.add("No stem is known to be dead, so all count. If the crew has codes of its own, choose the living"
                    + " with a condition.");
        if (livingOnly) said.addAll(life.warnings(stems));
        diameters.flatMap(mark -> TallyNotes.otherDiameters(mark, map)).ifPresent(said::add);
        TallyNotes.severalCensuses(map, stems).ifPresent(said::add);
        notes = Collections.unmodifiableList(said);
    }

    /** The doubts under which the map's stems are not those that stand together on the ground. */
    private static List<String> notesOnGround(StemMap map, BitSet chosen) {
        List<String> said = new ArrayList<>();
        map.doubt(Doubt.Kind.PILED).ifPresent(doubt -> said.add("Warning: " + doubt.text));
        NestedDesign.found(map).warningOnGround(chosen.stream().toArray()).ifPresent(said::add);
        return said;
    }

    /** The chosen stems' indices in the map. {@link Clumps#clumpOf} counts along this list. */
    public int[] stems() {
        return stems.clone();
    }

    /** The indices in the map of the stems that stand in clumps of this size. */
    public int[] stemsIn(ClumpSize size) {
        return IntStream.range(0, stems.length)
                .filter(k -> ClumpSize.of(clumps.size(clumps.clumpOf(k))) == size)
                .map(k -> stems[k])
                .toArray();
    }

    /** Each stem's clump, counted from 1. */
    public Mark clumpMark() {
        return mark(CLUMP, clump -> clump + 1);
    }

    public Mark sizeMark() {
        return mark(CLUMP_SIZE, clumps::size);
    }

    private Mark mark(String name, IntUnaryOperator ofClump) {
        double[] values = new double[map.size()];
        Arrays.fill(values, Double.NaN);
        for (int k = 0; k < stems.length; k++) values[stems[k]] = ofClump.applyAsInt(clumps.clumpOf(k));
        return Mark.ofNumbers(name, values);
    }
}
