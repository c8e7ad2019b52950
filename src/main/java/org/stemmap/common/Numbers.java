package org.stemmap.common;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Numbers as text, the same in every locale. */
public final class Numbers {
    private static final Pattern PLAIN = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,3})?");

    /** A double holds every whole number of so many digits. */
    private static final int EXACT_DIGITS = 15;

    private static final double[] POWERS_OF_TEN = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
    };

    private Numbers() {}

    /** Every digit that is needed to read the same double back, with an exponent only for extreme sizes. */
    public static String exact(double value) {
        if (value == Math.rint(value) && Math.abs(value) < 1e15) return Long.toString((long) value);
        String text = Double.toString(value);
        boolean moderate = Math.abs(value) > 1e-7 && Math.abs(value) < 1e15;
        return moderate && text.indexOf('E') >= 0
                ? new BigDecimal(text).stripTrailingZeros().toPlainString()
                : text;
    }

    /** Three significant digits for a sentence; whole numbers keep all of theirs. */
    public static String brief(double value) {
        return rounded(value, 3);
    }

    public static String rounded(double value, int digits) {
        if (!Double.isFinite(value)) return Double.toString(value);
        if (Math.abs(value) >= Math.pow(10, digits)) return exact(Math.rint(value));
        return exact(new BigDecimal(value).round(new MathContext(digits)).doubleValue());
    }

    /** With commas between the thousands. Many messages are put together in case, and String.format is slow. */
    public static String count(long value) {
        StringBuilder text = new StringBuilder(Long.toString(value));
        for (int at = text.length() - 3; at > (value < 0 ? 1 : 0); at -= 3) text.insert(at, ',');
        return text.toString();
    }

    /** Such as "1 stem" or "1,200 stems". */
    public static String count(long value, String noun) {
        return count(value) + " " + noun + (value == 1 ? "" : "s");
    }

    /**
     * A finite number written with a decimal point, or NaN. Java's own forms, such as 1f or 0x1p3, are not
     * numbers.
     */
    public static double parse(String text) {
        if (text.length() > 40) return Double.NaN;
        long whole = 0;
        int digits = 0;
        int point = -1;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c >= '0' && c <= '9') {
                whole = 10 * whole + c - '0';
                digits++;
            } else if (c == '.' && point < 0) point = i;
            else if (c == 'e' || c == 'E') return digits > 0 ? withExponent(text) : Double.NaN;
            else if (i > 0 || c != '-' && c != '+') return Double.NaN;
        }
        if (digits == 0) return Double.NaN;
        if (digits > EXACT_DIGITS) return Double.parseDouble(text);
        // Both numbers are exact, so their quotient is the double nearest to the text, as Java's slower parser finds.
        double size = point < 0 ? whole : whole / POWERS_OF_TEN[text.length() - 1 - point];
        return text.charAt(0) == '-' ? -size : size;
    }

    private static double withExponent(String text) {
        double value = PLAIN.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
        return Double.isFinite(value) ? value : Double.NaN;
    }

    /** The numbers of each row of a list such as "1,2; 3,4", where every row has the named fields. */
    public static List<double[]> rows(String option, String text, String fields) {
        List<double[]> rows = new ArrayList<>();
        for (String row : text.split(";")) {
            if (row.trim().isEmpty()) continue;
            double[] values = Arrays.stream(row.trim().split("\\s*,\\s*|\\s+"))
                    .mapToDouble(Numbers::parse)
                    .toArray();
            StemMapException.require(
                    values.length == fields.split(",").length
                            && Arrays.stream(values).allMatch(Double::isFinite),
                    "Each entry of " + option + "= must be the numbers " + fields + ", but entry " + (rows.size() + 1)
                            + " is \"" + row.trim() + "\".");
            rows.add(values);
        }
        return rows;
    }

    /** The entries of a list such as "pine:3, birch:1", in order. A name alone has the number 1. */
    public static Map<String, Double> named(String option, String text) {
        Map<String, Double> values = new LinkedHashMap<>();
        for (String entry : text.split("[,;]")) {
            if (entry.trim().isEmpty()) continue;
            String[] parts = entry.trim().split("\\s*[:=]\\s*", -1);
            double value = parts.length == 1 ? 1 : parse(parts[1]);
            StemMapException.require(
                    parts.length <= 2 && !parts[0].isEmpty() && value >= 0,
                    "Each entry of " + option + "= must be a name, a colon and a number from 0 up, but one is \""
                            + entry.trim() + "\".");
            values.put(parts[0], value);
        }
        return values;
    }

    /** The largest of 1, 2 and 5 times a power of ten that is at most the value. */
    public static double roundStep(double value) {
        double power = Math.pow(10, Math.floor(Math.log10(value)));
        if (value >= 5 * power) return 5 * power;
        return value >= 2 * power ? 2 * power : power;
    }

    public static double clamp(double value, double low, double high) {
        return Math.max(low, Math.min(high, value));
    }

    public static int clamp(int value, int low, int high) {
        return Math.max(low, Math.min(high, value));
    }
}
