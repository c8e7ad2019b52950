package org.stemmap.census;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.stemmap.common.Words;
import org.stemmap.stand.Mark;
import org.stemmap.stand.PointFunction;
import org.stemmap.stand.Unit;
import org.stemmap.stand.Vitality;

/** The stems of one census. Each lives, is dead, or is neither since it has a row and was not there. Immutable. */
final class Census {
    /** The status of a stem that has a row and was not there: it was still too small, or the crew did not find it. */
    static final String NOT_THERE =
            "p|prior|notyet|notrecruited|missing|notfound|lost|absent|fehlt|nichtgefunden|noencontrado";

    final StemList list;

    /** When it was taken, in years; NaN where nothing tells. */
    final double time;

    private final double[] diameters;
    private final BitSet live;
    private final BitSet dead;
    private final BitSet notFound;

    private Census(StemList list, double time, double[] diameters, BitSet live, BitSet dead, BitSet notFound) {
        this.list = list;
        this.time = time;
        this.diameters = diameters;
        this.live = live;
        this.dead = dead;
        this.notFound = notFound;
    }

    /**
     * A census in which every row is a stem.
     *
     * @param status the marks that may tell of stems that were not there
     */
    static Census of(
            StemList list, double time, Optional<SizeColumn> sizes, Unit unit, List<Mark> status, BitSet dead) {
        double[] diameters = sizes.map(column -> column.diameters(unit)).orElseGet(() -> {
            double[] none = new double[list.size()];
            Arrays.fill(none, Double.NaN);
            return none;
        });
        BitSet notFound = new BitSet();
        BitSet live = new BitSet();
        live.set(0, list.size());
        for (Mark mark : status) {
            if (mark.isNumeric() || !Vitality.befalls(mark.name(), mark.levels(Vitality.MOST_STATES))) continue;
            having(mark, word -> Words.bare(word).matches(NOT_THERE)).stream()
                    .filter(stem -> Double.isNaN(diameters[stem]))
                    .forEach(notFound::set);
        }
        live.andNot(dead);
        live.andNot(notFound);
        return new Census(list, time, diameters, live, dead, notFound);
    }

    /** The stems whose value passes a test, which is made once for each value. */
    static BitSet having(Mark mark, Predicate<String> test) {
        Map<String, Boolean> known = new HashMap<>();
        BitSet stems = new BitSet();
        for (int stem = 0; stem < mark.size(); stem++)
            stems.set(stem, known.computeIfAbsent(mark.text(stem), test::test));
        return stems;
    }

    /** For sheets on which every stem has a row, there or not: those without a diameter live only if a test says so. */
    Census withoutUnmeasured(IntPredicate livesAnyway) {
        BitSet measured = new BitSet();
        live.stream()
                .filter(stem -> !Double.isNaN(diameters[stem]) || livesAnyway.test(stem))
                .forEach(measured::set);
        return new Census(list, time, diameters, measured, dead, notFound);
    }

    Census moved(PointFunction move) {
        return new Census(list.moved(move), time, diameters, live, dead, notFound);
    }

    int size() {
        return list.size();
    }

    boolean lives(int stem) {
        return stem >= 0 && live.get(stem);
    }

    boolean isDead(int stem) {
        return stem >= 0 && dead.get(stem);
    }

    /** Whether its status says that it was not there. */
    boolean wasNotFound(int stem) {
        return notFound.get(stem) && !dead.get(stem);
    }

    /** The stems that have a row and a tag to be paired by: those that were there, and those that were not found. */
    IntStream listed() {
        return IntStream.range(0, size()).filter(stem -> live.get(stem) || dead.get(stem) || notFound.get(stem));
    }

    boolean listsDead() {
        return !dead.isEmpty();
    }

    /** In the diameter unit of the earlier census; NaN where it is missing, and for the stem -1. */
    double diameter(int stem) {
        return stem < 0 ? Double.NaN : diameters[stem];
    }

    boolean hasDiameters() {
        return Arrays.stream(diameters).anyMatch(size -> size > 0);
    }

    /** The stems that were there, alive or dead. */
    IntStream present() {
        return IntStream.range(0, size()).filter(stem -> live.get(stem) || dead.get(stem));
    }
}
