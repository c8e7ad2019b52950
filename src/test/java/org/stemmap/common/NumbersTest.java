package org.stemmap.common;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
    /** Also the sign of zero, and more digits than a long holds. */
    @Test
    void plainNumbersAreReadToTheLastBitAsJavaReadsThem() {
        SplittableRandom random = new SplittableRandom(1);
        String[] signs = {"", "-", "+"};
        for (int trial = 0; trial < 50_000; trial++) {
            StringBuilder text = new StringBuilder();
            random.ints(random.nextInt(1, 23), 0, 10).forEach(text::append);
            if (trial % 5 > 0) text.insert(random.nextInt(text.length() + 1), '.');
            String number = signs[trial % 3] + text;
            assertEquals(Double.parseDouble(number), Numbers.parse(number), number);
        }
        assertEquals(-1250, Numbers.parse("-1.25E3"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ".", "-", "1.2.3", "1-2", "--1", "1f", "0x1p3", "e5", "1e", "1e999", " 1", "NaN"})
    void otherTextIsNoNumber(String text) {
        assertEquals(Double.NaN, Numbers.parse(text));
    }
}
