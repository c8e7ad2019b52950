package org.stemmap.stand;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.stemmap.common.Numbers;
import org.stemmap.common.StemMapException;
import org.stemmap.common.Words;

/** One named value per stem: numbers, where NaN is missing, or text, where the empty string is. Immutable. */
public final class Mark {
    private final String name;
    private final double[] numbers;
    private final String[] texts;

    private Mark(String name, double[] numbers, String[] texts) {
        this.name = name;
        this.numbers = numbers;
        this.texts = texts;
    }

    public static Mark ofNumbers(String name, double... values) {
        return new Mark(name, values.clone(), null);
    }

    public static Mark ofNumbers(String name, int size, IntToDoubleFunction value) {
        return new Mark(name, IntStream.range(0, size).mapToDouble(value).toArray(), null);
    }

    public static Mark ofTexts(String name, String... values) {
        return new Mark(name, null, values.clone());
    }

    public static Mark ofTexts(String name, int size, IntFunction<String> value) {
        return new Mark(name, null, IntStream.range(0, size).mapToObj(value).toArray(String[]::new));
    }

    public String name() {
        return name;
    }

    public int size() {
        return isNumeric() ? numbers.length : texts.length;
    }

    public boolean isNumeric() {
        return numbers != null;
    }

    /** NaN where the value is missing or the mark is text. */
    public double number(int stem) {
        return isNumeric() ? numbers[stem] : Double.NaN;
    }

    /** The value as text, numbers with every digit; empty where it is missing. */
    public String text(int stem) {
        if (!isNumeric()) return texts[stem];
        return isMissing(stem) ? "" : Numbers.exact(numbers[stem]);
    }

    public boolean isMissing(int stem) {
        return isNumeric() ? Double.isNaN(numbers[stem]) : texts[stem].isEmpty();
    }

    /** A copy of the numbers. Refuses a text mark, and names a value that is no number. */
    public double[] numbers() {
        if (isNumeric()) return numbers.clone();
        for (int i = 0; i < texts.length; i++) {
            if (!isMissing(i) && Double.isNaN(Numbers.parse(texts[i]))) {
                throw new StemMapException("The mark " + name + " must hold numbers, but stem " + (i + 1) + " has \""
                        + Words.shorten(texts[i]) + "\".");
            }
        }
        return Arrays.stream(texts).mapToDouble(Numbers::parse).toArray();
    }

    /**
     * The distinct values in ascending order, without the missing one; empty if there are more than {@code most}.
     */
    public List<String> levels(int most) {
        Set<String> levels = new HashSet<>();
        for (int i = 0; i < size(); i++) {
            if (!isMissing(i) && levels.add(text(i)) && levels.size() > most) return Collections.emptyList();
        }
        List<String> sorted = new ArrayList<>(levels);
        sorted.sort(isNumeric() ? Comparator.comparingDouble(Double::parseDouble) : Comparator.naturalOrder());
        return sorted;
    }

    /** How many stems have each value but the missing one. The commonest is first, and ties go by the alphabet. */
    public Map<String, Integer> counts() {
        Map<String, Integer> counts = new HashMap<>();
        for (int i = 0; i < size(); i++) {
            if (!isMissing(i)) counts.merge(text(i), 1, Integer::sum);
        }
        Map<String, Integer> commonestFirst = new LinkedHashMap<>();
        counts.entrySet().stream()
                .sorted(Map.Entry.<String, Integer>comparingByValue().reversed().thenComparing(Map.Entry::getKey))
                .forEachOrdered(entry -> commonestFirst.put(entry.getKey(), entry.getValue()));
        return commonestFirst;
    }

    /** The stems that have this value. Refuses a value that none has. */
    public int[] stemsWith(String value) {
        List<String> levels = levels(Integer.MAX_VALUE);
        double number = Numbers.parse(value);
        int index = Words.indexOf(levels, isNumeric() && !Double.isNaN(number) ? Numbers.exact(number) : value);
        StemMapException.require(
                index >= 0, "No stem has " + name + " = " + value + ". Its values are " + Words.list(levels) + ".");
        return IntStream.range(0, size())
                .filter(i -> text(i).equals(levels.get(index)))
                .toArray();
    }

    public Mark renamed(String newName) {
        return new Mark(newName, numbers, texts);
    }

    /** The values of the given stems; -1 gives a missing value. */
    public Mark select(int[] stems) {
        if (isNumeric()) return ofNumbers(name, stems.length, i -> stems[i] < 0 ? Double.NaN : numbers[stems[i]]);
        return ofTexts(name, stems.length, i -> stems[i] < 0 ? "" : texts[stems[i]]);
    }

    /** With one value replaced. Text that is no number turns a numeric mark into a text mark. */
    public Mark with(int stem, String value) {
        double number = Numbers.parse(value);
        if (isNumeric() && (value.isEmpty() || !Double.isNaN(number)))
            return ofNumbers(name, size(), i -> i == stem ? number : numbers[i]);
        return ofTexts(name, size(), i -> i == stem ? value : text(i));
    }

    Mark plus(Mark more) {
        if (isNumeric() && more.isNumeric()) return new Mark(name, Positions.join(numbers, more.numbers), null);
        return ofTexts(name, size() + more.size(), i -> i < size() ? text(i) : more.text(i - size()));
    }

    Mark blank(int size) {
        return select(IntStream.range(0, size).map(i -> -1).toArray());
    }
}
