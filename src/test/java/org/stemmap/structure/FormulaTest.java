package org.stemmap.structure;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.stemmap.testing.Checks.assertContains;
import static org.stemmap.testing.Checks.assertRefused;

import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.stemmap.common.Progress;
import org.stemmap.common.StemMapException;
import org.stemmap.stand.Mark;
import org.stemmap.stand.StemMap;
import org.stemmap.stand.Stems;
import org.stemmap.stand.Unit;
import org.stemmap.testing.Stands;

class FormulaTest {
    private static final double NONE = Double.NaN;
    private static final List<Mark> COLUMNS = List.of(
            Mark.ofNumbers("dbh", 20),
            Mark.ofNumbers("height", 10),
            Mark.ofNumbers("crown base", 4),
            Mark.ofNumbers("Vol (m3)", 2),
            Mark.ofNumbers("dbh-2", 7),
            Mark.ofNumbers("H\u00f6he.m", 3),
            Mark.ofNumbers("2019", 5),
            Mark.ofNumbers("2019_d", 6),
            Mark.ofNumbers("E", 8),
            Mark.ofNumbers("max", 9));

    private static double value(String text) {
        Formula formula = new Formula(text, COLUMNS);
        return formula.value(
                formula.inputs.stream().mapToDouble(mark -> mark.number(0)).toArray());
    }

    /** Each line is a formula, a bar, and what is expected. */
    private static List<String[]> cases(String table) {
        return table.lines().map(line -> line.split(" \\| ")).toList();
    }

    @Test
    void readsAsInMathematics() {
        for (String[] line : cases(
                """
                -2^2 | -4
                2^3^2 | 512
                2^-1 | 0.5
                2^-1*4 | 2
                2^-2^2 | 0.0625
                -dbh^2 | -400
                (-2)^2 | 4
                3-2^2 | -1
                3 - -2 | 5
                2*-3^2 | -18
                8/4/2 | 1
                8-4-2 | 2
                1/2*4 | 2
                010 + .5 + 5. | 15.5
                1e-5 * 1E+5 + 2e2 | 201
                4294967296 * 4294967296 / 4294967296 | 4294967296
                =POWER(dbh, 2) * PI() / pi | 400
                dbh**2 | 400
                \u2212dbh\u00b2 \u00d7 2 | -800
                -sqrt(16)^2 | -16
                2^sqrt(4)*3 | 12
                exp[ln(dbh) + ln{2}] | 40
                log(e) + log10(1000) + log(8, 2) | 7
                max(1, min(2, 3, max), -max) + max | 11
                round(2.5) - round(-2.5) + round(1.005, 2) | 7.01
                HEIGHT - crown base | 6
                'crown base' * `Vol (m3)` * [dbh-2] * {dbh} | 1120
                Vol (m3) * H\u00f6he.m | 6
                dbh-2 | 18
                2019 + "2019" + 2019_d | 2030
                E * ln(e) | 8
                """))
            assertEquals(Double.parseDouble(line[1]), value(line[0]), 1e-9, line[0]);
    }

    @Test
    void namesWhatIsWrong() {
        for (String[] line : cases(
                """
                dhb * 2 | "dhb" | nearest is dbh.
                hieght | nearest is height.
                crown_base | nearest is 'crown base'
                sqr(dbh) | nearest is sqrt
                sqrt dbh | needs brackets
                2 dbh | * is missing
                2(dbh) | * is missing
                (2)(3) | * is missing
                dbh(2) | * is missing
                0,5 * dbh | point
                (1, 2) | point
                exp(0,5) | takes 1 value, but has 2
                min() | at least 2
                dbh * | ends where
                dbh * / 2 | is missing
                () | is missing
                (dbh | does not close
                dbh) | not opened
                'dbh | not closed
                1e999 | too large
                dbh > 2 | arithmetic only
                dbh = 2 | arithmetic only
                dbh; 2 | arithmetic only
                java.lang.Math.abs(2) | no such function
                """))
            assertRefused(
                    () -> value(line[0]), List.of(line).subList(1, line.length).toArray(String[]::new));
    }

    @Test
    void aUnitInBracketsMayBeLeftOutWhereThatIsClear() {
        List<Mark> columns = List.of(
                Mark.ofNumbers("DBH (cm)", 1),
                Mark.ofNumbers("Crown base [m]", 2),
                Mark.ofNumbers("H (m)", 3),
                Mark.ofNumbers("h (ft)", 4));
        Formula formula = new Formula("dbh * crown base * H (m)", columns);
        assertEquals(columns.subList(0, 3), formula.inputs);
        assertEquals(List.of("dbh is the column DBH (cm).", "crown base is the column Crown base [m]."), formula.notes);
        assertRefused(() -> new Formula("h", columns), "H (m), h (ft)");
        List<Mark> plain = List.of(Mark.ofNumbers("DBH_in", 1), Mark.ofNumbers("Height m", 2));
        assertEquals(plain, new Formula("dbh * height", plain).inputs);
    }

    @Test
    void anyDepthWithinTheLimitWorks() {
        assertEquals(20, value("(".repeat(4000) + "dbh" + ")".repeat(4000)));
        assertEquals(20, value("abs(".repeat(1500) + "dbh" + ")".repeat(1500)));
        assertEquals(1, value("1^".repeat(4000) + "1"));
        assertRefused(() -> value("-".repeat(20_000) + "1"), "10,000 letters");
    }

    private record Term(String text, double value, int binding) {
        String within(int needed) {
            return binding < needed ? "(" + text + ")" : text;
        }
    }

    /** A random tree, written with no more brackets than mathematics needs. */
    private static Term tree(SplittableRandom random, int depth) {
        if (depth == 0) {
            int digit = random.nextInt(1, 4);
            return new Term("" + digit, digit, 5);
        }
        Term one = tree(random, random.nextInt(depth));
        Term two = tree(random, depth - 1);
        return switch (random.nextInt(7)) {
            case 0 -> new Term(one.within(1) + "+" + two.within(2), one.value + two.value, 1);
            case 1 -> new Term(one.within(1) + "-" + two.within(2), one.value - two.value, 1);
            case 2 -> new Term(one.within(2) + "*" + two.within(3), one.value * two.value, 2);
            case 3 -> new Term(one.within(2) + "/" + two.within(3), one.value / two.value, 2);
            case 4 -> new Term("-" + two.within(3), -two.value, 3);
            case 5 -> new Term("max(" + one.text + "," + two.text + ")", Math.max(one.value, two.value), 5);
            default -> new Term(
                    one.within(5) + "^" + two.within(3),
                    Double.isNaN(one.value) ? NONE : Math.pow(one.value, two.value),
                    4);
        };
    }

    @Test
    void randomFormulasEqualTheirTrees() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 3000; trial++) {
            Term term = tree(random, 5);
            assertEquals(term.value + 0.0, value(term.text), term.text);
        }
    }

    @Test
    void slipsOfTheKeysGiveAValueOrAMessage() {
        String[] keys = "dbh 2 . e ( ) [ ] , - + * ^ ' max( pi() \u00b2".split(" ");
        SplittableRandom random = new SplittableRandom(1);
        int accepted = 0;
        for (int trial = 0; trial < 5000; trial++) {
            StringBuilder text = new StringBuilder();
            random.ints(random.nextInt(1, 6), 0, keys.length).forEach(key -> text.append(keys[key]));
            try {
                value(text.toString());
                accepted++;
            } catch (StemMapException refusal) {
                assertContains(refusal.getMessage(), "formula");
            }
        }
        assertTrue(accepted > 100);
    }

    private static ComputedMark compute(String name, String text, long chosen) {
        Stems stems = new Stems(
                Stands.at(1, 1, 2, 2, 3, 3, 4, 4),
                Mark.ofNumbers("dbh", 10, NONE, 0, 20),
                Mark.ofNumbers("volume", 1, 2, 3, 4),
                Mark.ofTexts("note", "5", "", "bent", "6"));
        return new ComputedMark(
                new StemMap(stems, Stands.square(9), Unit.METRE),
                name,
                new Formula(text, stems.marks()),
                BitSet.valueOf(new long[] {chosen}),
                Progress.NONE);
    }

    @Test
    void missingStaysMissingAndOtherStemsStayAsTheyWere() {
        ComputedMark found = compute("volume", "dbh^0 / dbh", 0b0111);
        assertArrayEquals(new double[] {0.1, NONE, NONE, 4}, found.mark.numbers());
        assertContains(String.join(" ", found.notes), "1 stem with no dbh (row 2", "no number", "(row 3");
        assertArrayEquals(
                new double[] {1, NONE, 1, 1},
                compute("one", "dbh^0", 0b1111).mark.numbers());
        assertEquals(List.of(), compute("twice", "2 * volume", 0b1111).notes);
    }

    @Test
    void textIsNeitherComputedWithNorReplaced() {
        assertArrayEquals(
                new double[] {10, NONE, NONE, 12},
                compute("a", "2 * note", 0b1011).mark.numbers());
        assertRefused(() -> compute("a", "2 * note", 0b1111), "stem 3", "bent");
        assertRefused(() -> compute("note", "1", 0b1111), "holds text");
        assertRefused(() -> compute("x", "1", 0b1111), "position");
        assertContains(String.join(" ", compute("dbh", "dbh / 2.54", 0b1001).notes), "Warning: from now on", "in cm");
    }
}
