package org.stemmap.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stemmap.common.Numbers;
import org.stemmap.common.Progress;
import org.stemmap.common.StemMapException;
import org.stemmap.common.Words;
import org.stemmap.stand.Mark;
import org.stemmap.stand.MarkRole;
import org.stemmap.stand.StemMap;

/** A mark whose values, for some or all stems, come from a formula. Immutable. */
public final class ComputedMark {
    /** Stems that were not chosen have the value that they had under this name, or none. */
    public final Mark mark;

    /** The values that the formula gave, without those that are missing. */
    public final double[] computed;

    /** Whole sentences. Those that cast doubt on the values begin with "Warning: ". */
    public final List<String> notes;

    /** Whether the map will take its diameters from this mark. */
    public final boolean givesDiameters;

    private final StemMap map;
    private final BitSet lackingInput = new BitSet();
    private final BitSet undefined = new BitSet();

    public ComputedMark(StemMap map, String name, Formula formula, BitSet chosen, Progress progress) {
        this.map = map;
        double[] values = earlierValues(name);
        long replaced =
                chosen.stream().filter(stem -> !Double.isNaN(values[stem])).count();
        double[] inputs = new double[formula.inputs.size()];
        chosen.stream().forEach(stem -> {
            progress.check();
            Arrays.setAll(inputs, k -> number(formula.inputs.get(k), stem));
            double value = formula.value(inputs);
            if (Arrays.stream(inputs).anyMatch(Double::isNaN)) lackingInput.set(stem);
            else if (!Double.isFinite(value)) undefined.set(stem);
            values[stem] = Double.isFinite(value) ? value : Double.NaN;
        });
        mark = Mark.ofNumbers(name, values);
        givesDiameters = MarkRole.DIAMETER
                .find(map.stems().with(mark))
                .filter(mark::equals)
                .isPresent();
        computed = chosen.stream()
                .mapToDouble(mark::number)
                .filter(Double::isFinite)
                .toArray();
        List<String> said = new ArrayList<>();
        if (replaced > 0) said.add("This replaces the earlier value of " + Numbers.count(replaced, "stem") + ".");
        said.addAll(notesOnValues(formula, chosen));
        said.addAll(notesOnUnits(formula));
        notes = Collections.unmodifiableList(said);
    }

    private double[] earlierValues(String name) {
        StemMapException.require(!name.isEmpty(), "Name the mark to compute with name=.");
        StemMapException.require(
                !name.matches("[xyXY]"),
                name + " is the stems' position, which a formula cannot change. Choose another name.");
        double[] none = new double[map.size()];
        Arrays.fill(none, Double.NaN);
        if (!map.stems().markNames().contains(name)) return none;
        Mark old = map.stems().mark(name);
        if (old.isNumeric()) return old.numbers();
        StemMapException.require(
                IntStream.range(0, old.size()).allMatch(old::isMissing),
                name + " holds text, which the formula's numbers would replace. Choose another name.");
        return none;
    }

    /** A column of text serves where the chosen stems have numbers in it. */
    private static double number(Mark column, int stem) {
        if (column.isNumeric() || column.isMissing(stem)) return column.number(stem);
        double value = Numbers.parse(column.text(stem));
        if (!Double.isNaN(value)) return value;
        throw new StemMapException("A formula takes numbers, but the mark " + column.name() + " of stem " + (stem + 1)
                + " is \"" + Words.shorten(column.text(stem)) + "\". To compute for one kind of tree at a time, choose"
                + " the stems with where=.");
    }

    private List<String> notesOnValues(Formula formula, BitSet chosen) {
        List<String> said = new ArrayList<>();
        if (!lackingInput.isEmpty()) {
            List<String> lacking = formula.inputs.stream()
                    .filter(column -> lackingInput.stream().anyMatch(column::isMissing))
                    .map(Mark::name)
                    .collect(Collectors.toList());
            said.add("Warning: " + missingFor(lackingInput) + " with no " + String.join(" or no ", lacking) + " ("
                    + TallyNotes.named(map, lackingInput.stream().toArray()) + ").");
        }
        if (!undefined.isEmpty())
            said.add("Warning: " + missingFor(undefined) + " where the formula gives no number, as after a division by"
                    + " 0, or the root or logarithm of a value that is too small ("
                    + TallyNotes.named(map, undefined.stream().toArray()) + ").");
        long others = IntStream.range(0, map.size())
                .filter(stem -> !chosen.get(stem) && mark.isMissing(stem))
                .count();
        if (others > 0) said.add("Still with no " + mark.name() + ": " + Numbers.count(others, "other stem") + ".");
        said.addAll(formula.notes);
        return said;
    }

    private String missingFor(BitSet stems) {
        return mark.name() + " is missing for " + Numbers.count(stems.cardinality(), "stem");
    }

    /** Published equations differ in their units, and a mark that is named as a diameter is taken for one. */
    private List<String> notesOnUnits(Formula formula) {
        List<String> said = new ArrayList<>();
        String unit = map.survey().diameterUnit.toString();
        Optional<Mark> before = MarkRole.DIAMETER.find(map.stems());
        if (givesDiameters)
            said.add((before.isPresent() ? "Warning: from" : "From") + " now on the basal area comes from the new "
                    + mark.name() + ", which is taken to be in " + unit + ". The option dbhunit states another unit.");
        else if (before.filter(formula.inputs::contains)
                .filter(size -> !Words.bare(size.name()).endsWith(unit))
                .isPresent()) said.add(before.get().name() + " is in " + unit + ".");
        return said;
    }
}
