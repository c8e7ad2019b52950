package org.stemmap.structure;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.stemmap.common.Progress;
import org.stemmap.common.StemMapException;
import org.stemmap.common.Words;
import org.stemmap.stand.Mark;
import org.stemmap.stand.MarkRole;
import org.stemmap.stand.StemMap;
import org.stemmap.stand.Vitality;

/** Stems, basal area, mean diameter and summed marks, by type and diameter class. Immutable. */
public final class StandTable {
    /** In the place of a dividing mark's name, for a table with no types. */
    public static final String UNDIVIDED = "none";

    /** The type of the last row. */
    public static final String ALL = "all";

    /** The type of the rows of a table that is divided by diameter alone. */
    public static final String ANY = "any";

    /** The type of stems that have no value of the dividing mark. */
    public static final String UNKNOWN = "(missing)";

    /** A diameter this share of a class below its lower end is on it, so that 0.3 is in the class from 3 times 0.1. */
    private static final double ROUNDING = 1e-9;

    /** Beyond so many classes from 0, rounding would decide which class a diameter is in. */
    private static final double MOST_CLASSES = 1e9;

    /** One type in one diameter class, or the whole stand. */
    public static final class Row {
        public final String type;

        /** The class holds this diameter. NaN with no classes, for stems with no diameter, and for the whole stand. */
        public final double classFrom;

        /** The class ends just below this diameter. */
        public final double classTo;

        /** The living stems, or all the row's stems where dead ones are not set apart from it. */
        public final Tally.Totals stems;

        /** The standing dead stems that are set apart. */
        public final Tally.Totals dead;

        private Row(String type, double classFrom, double classTo, Tally.Totals stems, Tally.Totals dead) {
            this.type = type;
            this.classFrom = classFrom;
            this.classTo = classTo;
            this.stems = stems;
            this.dead = dead;
        }
    }

    public final Tally tally;
    public final StandUnits units;
    public final Optional<Mark> by;

    /** In the map's unit of diameters; NaN for no classes. */
    public final double classWidth;

    /** By type and then by class, without those that have no stems. Empty if nothing divides the stand. */
    public final List<Row> rows;

    public final Row total;

    /** Whole sentences. Those that cast doubt on the figures begin with "Warning: ". */
    public final List<String> notes;

    private final StemStates states;

    /**
     * With the diameters, the nested circles and the dead stems that the map shows by itself, and no summed marks.
     *
     * @param by a mark's name, "none", or empty for the species if there is such a mark
     * @param classWidth NaN for no classes
     */
    public static StandTable of(StemMap map, String by, double classWidth, Progress progress) {
        return new StandTable(Tally.usual(map), by, classWidth, true, progress);
    }

    /** Of all stems of the tally's map. */
    public StandTable(Tally tally, String by, double classWidth, boolean deadApart, Progress progress) {
        this(tally, tally.everyStem(), by, classWidth, deadApart, progress);
    }

    /** Of the chosen stems of the tally's map. */
    public StandTable(Tally tally, BitSet chosen, String by, double classWidth, boolean deadApart, Progress progress) {
        StemMap map = tally.map;
        this.tally = tally;
        this.classWidth = classWidth;
        units = new StandUnits(map.survey());
        boolean undivided = UNDIVIDED.equals(by) && !map.stems().findMark(by).isPresent();
        this.by = undivided ? Optional.empty() : MarkRole.SPECIES.find(map.stems(), by);
        if (hasClasses()) {
            StemMapException.positive("classwidth", classWidth);
            StemMapException.require(
                    tally.diameters.isPresent(),
                    "Diameter classes need each stem's diameter. Name its mark with dbh=. "
                            + map.stems().describeMarks());
        }
        states = new StemStates(tally, chosen, deadApart);
        int[] all = chosen.stream().toArray();
        total = row(ALL, Double.NaN, all, true);
        List<String> said = new ArrayList<>(TallyNotes.of(tally, states.counted(all)));
        said.addAll(states.notes());
        this.by.flatMap(StandTable::twiceSpelled).ifPresent(said::add);
        notes = Collections.unmodifiableList(said);
        rows = Collections.unmodifiableList(
                this.by.isPresent() || hasClasses() ? divide(all, progress) : new ArrayList<>());
    }

    /** Case may tell two codes apart, so such types stay apart, but it is mostly a slip. */
    private static Optional<String> twiceSpelled(Mark types) {
        Map<String, String> seen = new HashMap<>();
        List<String> pairs = new ArrayList<>();
        for (String type : types.levels(Integer.MAX_VALUE)) {
            String other = seen.putIfAbsent(type.toLowerCase(Locale.ROOT).replaceAll("\\s", ""), type);
            if (other != null) pairs.add(other + " and " + type);
        }
        if (pairs.isEmpty()) return Optional.empty();
        return Optional.of(
                "Warning: some values of " + types.name() + " differ only in capitals or spaces, and have rows"
                        + " of their own: " + Words.list(pairs) + ". Change Stems can give them one spelling.");
    }

    /** The same stems and types in classes of another width. */
    public StandTable inClassesOf(double width, Progress progress) {
        return new StandTable(
                tally, states.chosen, by.map(Mark::name).orElse(UNDIVIDED), width, states.deadApart, progress);
    }

    /** The diameters of the stems that the totals count. */
    public DoubleSummaryStatistics diameters() {
        return tally.diameters(states.counted(states.chosen.stream().toArray()));
    }

    /** The number of the class that holds a value, where class 0 begins at 0. */
    public static double classOf(double value, double width) {
        return Math.floor(value / width + ROUNDING);
    }

    public boolean hasClasses() {
        return !Double.isNaN(classWidth);
    }

    /** Whether the dividing mark itself tells the dead from the living, so that its rows hold them apart. */
    private boolean dividesByState() {
        return by.isPresent()
                && !MarkRole.SPECIES.matches(by.get().name())
                && Vitality.states(by.get()).stream()
                        .anyMatch(value -> Vitality.isDead(by.get().name(), value));
    }

    private List<Row> divide(int[] all, Progress progress) {
        boolean byState = dividesByState();
        // Stems with no diameter have the class NaN, which sorts last.
        Map<String, TreeMap<Double, IntStream.Builder>> groups = new LinkedHashMap<>();
        by.ifPresent(mark -> mark.levels(Integer.MAX_VALUE).forEach(type -> groups.put(type, new TreeMap<>())));
        for (int stem : all) {
            progress.check();
            boolean sized = hasClasses() && tally.hasDiameter(stem);
            double step = sized ? classOf(tally.diameter(stem), classWidth) : Double.NaN;
            StemMapException.require(!(step > MOST_CLASSES), "classwidth= is too small for these diameters.");
            groups.computeIfAbsent(typeOf(stem), type -> new TreeMap<>())
                    .computeIfAbsent(step, key -> IntStream.builder())
                    .add(stem);
        }
        List<Row> found = new ArrayList<>();
        groups.forEach((type, classes) -> classes.forEach((step, stems) -> {
            progress.check();
            boolean ofTheDead = byState && Vitality.isDead(by.get().name(), type);
            Row row = row(type, step, stems.build().toArray(), !ofTheDead);
            if (row.stems.n + row.dead.n > 0) found.add(row);
        }));
        return found;
    }

    private String typeOf(int stem) {
        if (!by.isPresent()) return ANY;
        return by.get().isMissing(stem) ? UNKNOWN : by.get().text(stem);
    }

    private Row row(String type, double step, int[] stems, boolean deadApart) {
        return new Row(
                type,
                classEnd(step),
                classEnd(step + 1),
                tally.of(deadApart ? states.counted(stems) : stems),
                tally.of(Arrays.stream(stems)
                        .filter(stem -> deadApart && states.isSetApart(stem))
                        .toArray()));
    }

    /** Multiplies in decimals, so that the third class of 0.1 begins at 0.3 and not a hair above it. */
    private double classEnd(double step) {
        if (Double.isNaN(step)) return Double.NaN;
        return BigDecimal.valueOf(classWidth).multiply(BigDecimal.valueOf(step)).doubleValue();
    }
}
