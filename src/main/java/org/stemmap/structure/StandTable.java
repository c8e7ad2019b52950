package org.stemmap.structure;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.stemmap.common.Numbers;
import org.stemmap.common.Progress;
import org.stemmap.common.StemMapException;
import org.stemmap.stand.Mark;
import org.stemmap.stand.MarkRole;
import org.stemmap.stand.StemMap;
import org.stemmap.stand.Vitality;

/** Stems, basal area, mean diameter and summed marks, by type and diameter class. Immutable. */
public final class StandTable {
    /** The type of the last row. */
    public static final String ALL = "all";

    /** The type of the rows of a table that is divided by diameter alone. */
    public static final String ANY = "any";

    /** The type of stems that have no value of the dividing mark. */
    public static final String UNKNOWN = "(missing)";

    /** A diameter this share of a class below its lower end is on it, so that 0.3 is in the class from 3 times 0.1. */
    private static final double ROUNDING = 1e-9;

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

    private final BitSet dead;
    private final BitSet felled;

    /**
     * With the diameters, the nested circles and the dead stems that the map shows by itself, and no summed marks.
     *
     * @param by a mark's name, "none", or empty for the species if there is such a mark
     * @param classWidth NaN for no classes
     */
    public static StandTable of(StemMap map, String by, double classWidth, Progress progress) {
        Tally tally =
                new Tally(map, MarkRole.DIAMETER.find(map.stems()), NestedDesign.found(map), Collections.emptyList());
        return new StandTable(tally, by, classWidth, true, progress);
    }

    public StandTable(Tally tally, String by, double classWidth, boolean deadApart, Progress progress) {
        StemMap map = tally.map;
        this.tally = tally;
        this.classWidth = classWidth;
        units = new StandUnits(map.survey());
        boolean undivided = "none".equals(by) && !map.stems().findMark(by).isPresent();
        this.by = undivided ? Optional.empty() : MarkRole.SPECIES.find(map.stems(), by);
        if (hasClasses()) {
            StemMapException.positive("classwidth", classWidth);
            StemMapException.require(
                    tally.diameters.isPresent(),
                    "Diameter classes need each stem's diameter. Name its mark with dbh=. "
                            + map.stems().describeMarks());
        }
        BitSet notLiving = deadApart ? Vitality.dead(map.stems()) : new BitSet();
        boolean allDead = map.size() > 0 && notLiving.cardinality() == map.size();
        felled = deadApart ? Vitality.felled(map.stems()) : new BitSet();
        dead = allDead ? new BitSet() : notLiving;
        dead.andNot(felled);
        int[] all = IntStream.range(0, map.size()).toArray();
        total = row(ALL, Double.NaN, all, true);
        List<String> said = new ArrayList<>(TallyNotes.of(tally, living(all)));
        if (allDead) said.add("No stem of this map is alive, so the table is one of dead stems.");
        boolean byState = dividesByState();
        said.addAll(notesOnTheDead(byState));
        notes = Collections.unmodifiableList(said);
        rows = Collections.unmodifiableList(
                this.by.isPresent() || hasClasses() ? divide(byState, progress) : new ArrayList<>());
    }

    public boolean hasClasses() {
        return !Double.isNaN(classWidth);
    }

    /** Whether the dividing mark itself tells the dead from the living, so that its rows hold them apart. */
    private boolean dividesByState() {
        return by.isPresent()
                && !MarkRole.SPECIES.matches(by.get().name())
                && by.get().levels(Vitality.MOST_STATES).stream()
                        .anyMatch(value -> Vitality.isDead(by.get().name(), value));
    }

    private List<Row> divide(boolean byState, Progress progress) {
        // Stems with no diameter have the class NaN, which sorts last.
        Map<String, TreeMap<Double, IntStream.Builder>> groups = new LinkedHashMap<>();
        by.ifPresent(mark -> mark.levels(Integer.MAX_VALUE).forEach(type -> groups.put(type, new TreeMap<>())));
        for (int stem = 0; stem < tally.map.size(); stem++) {
            progress.check();
            boolean sized = hasClasses() && tally.hasDiameter(stem);
            double step = sized ? Math.floor(tally.diameter(stem) / classWidth + ROUNDING) : Double.NaN;
            StemMapException.require(!Double.isInfinite(step), "classwidth= is too small for these diameters.");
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
                tally.of(deadApart ? living(stems) : stems),
                tally.of(Arrays.stream(stems)
                        .filter(stem -> deadApart && dead.get(stem))
                        .toArray()));
    }

    /** Multiplies in decimals, so that the third class of 0.1 begins at 0.3 and not a hair above it. */
    private double classEnd(double step) {
        if (Double.isNaN(step)) return Double.NaN;
        return BigDecimal.valueOf(classWidth).multiply(BigDecimal.valueOf(step)).doubleValue();
    }

    private int[] living(int[] stems) {
        return Arrays.stream(stems)
                .filter(stem -> !dead.get(stem) && !felled.get(stem))
                .toArray();
    }

    private List<String> notesOnTheDead(boolean byState) {
        List<String> said = new ArrayList<>();
        if (!dead.isEmpty()) {
            double basalArea = units.basalArea(total.dead.basalAreaPerHectare);
            said.add("The totals are of the living stems. Counted apart: "
                    + Numbers.count(dead.cardinality(), "dead stem")
                    + (basalArea > 0
                            ? ", with " + Numbers.brief(basalArea) + " " + units.basalArea + " of basal area "
                                    + units.perAreaInWords()
                            : "")
                    + ".");
        }
        if (!felled.isEmpty())
            said.add((byState ? "The totals leave out " : "The table leaves out ")
                    + Numbers.count(felled.cardinality(), "stem") + " that the map calls cut or fallen.");
        return said;
    }
}
