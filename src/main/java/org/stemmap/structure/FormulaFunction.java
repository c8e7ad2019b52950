package org.stemmap.structure;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.stemmap.common.Numbers;
import org.stemmap.common.StemMapException;

/** The functions that a formula may call. There are no others, so a formula reaches nothing but its numbers. */
final class FormulaFunction {
    /** No double has digits beyond so many places, before the point or after it. */
    private static final int MOST_PLACES = 400;

    private static final Map<String, FormulaFunction> ALL = new LinkedHashMap<>();

    static {
        add("sqrt", Math::sqrt);
        add("exp", Math::exp);
        add("ln", Math::log);
        add("log", 1, 2, of -> of.length == 1 ? Math.log(of[0]) : Math.log(of[0]) / Math.log(of[1]));
        add("log10", Math::log10);
        add("abs", Math::abs);
        add("min", 2, Integer.MAX_VALUE, of -> Arrays.stream(of).min().getAsDouble());
        add("max", 2, Integer.MAX_VALUE, of -> Arrays.stream(of).max().getAsDouble());
        add("round", 1, 2, of -> round(of[0], of.length == 1 ? 0 : of[1]));
        add("floor", Math::floor);
        add("ceil", Math::ceil);
        add("pow", 2, 2, of -> Math.pow(of[0], of[1]));
        add("power", 2, 2, of -> Math.pow(of[0], of[1]));
        add("log2", value -> Math.log(value) / Math.log(2));
        add("hypot", 2, 2, of -> Math.hypot(of[0], of[1]));
        add("sin", Math::sin);
        add("cos", Math::cos);
        add("tan", Math::tan);
        add("asin", Math::asin);
        add("acos", Math::acos);
        add("atan", Math::atan);
        add("atan2", 2, 2, of -> Math.atan2(of[0], of[1]));
        add("radians", Math::toRadians);
        add("degrees", Math::toDegrees);
        add("pi", 0, 0, of -> Math.PI);
    }

    final String name;
    final ToDoubleFunction<double[]> value;
    private final int fewest;
    private final int most;

    private FormulaFunction(String name, int fewest, int most, ToDoubleFunction<double[]> value) {
        this.name = name;
        this.fewest = fewest;
        this.most = most;
        this.value = value;
    }

    private static void add(String name, DoubleUnaryOperator value) {
        add(name, 1, 1, of -> value.applyAsDouble(of[0]));
    }

    private static void add(String name, int fewest, int most, ToDoubleFunction<double[]> value) {
        ALL.put(name, new FormulaFunction(name, fewest, most, value));
    }

    /** In any letter case, since spreadsheets write them in capitals. */
    static Optional<FormulaFunction> named(String name) {
        return Optional.ofNullable(ALL.get(name.toLowerCase(Locale.ROOT)));
    }

    static List<String> names() {
        return new ArrayList<>(ALL.keySet());
    }

    void requireArguments(int count) {
        String takes = Numbers.count(fewest, "value");
        if (most > fewest) takes = most == fewest + 1 ? fewest + " or " + most + " values" : "at least " + takes;
        StemMapException.require(
                count >= fewest && count <= most,
                "In the formula, " + name + " takes " + takes + ", but has " + count + "."
                        + (count > most ? " Write decimals with a point, as in 0.5." : ""));
    }

    /** Halves go away from 0, as they do by hand and in spreadsheets. */
    private static double round(double value, double places) {
        if (!Double.isFinite(value)) return value;
        return BigDecimal.valueOf(value)
                .setScale((int) Numbers.clamp(places, -MOST_PLACES, MOST_PLACES), RoundingMode.HALF_UP)
                .doubleValue();
    }
}
