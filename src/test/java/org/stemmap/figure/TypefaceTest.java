package org.stemmap.figure;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TypefaceTest {
    @Test
    void theTabledWidthsAreThoseOfTheFont() {
        IntStream.concat(IntStream.rangeClosed(' ', '~'), IntStream.of(0x2212))
                .forEach(character -> assertEquals(
                        Typeface.advanceInFont(character), Typeface.width(Character.toString(character), 1, false)));
    }

    @Test
    void aCleanLineHasSingleSpacesAndNothingThatXmlRefuses() {
        String letters = "ab \t\n\u0000\u0085\u00a0\ud83c\udf32\ufffe\u677e";
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 2000; trial++) {
            StringBuilder text = new StringBuilder();
            random.ints(6, 0, letters.length()).forEach(at -> text.append(letters.charAt(at)));
            assertEquals(
                    text.toString()
                            .replaceAll("[\\s\\p{Cc}\\p{Cs}\\ufffe\\uffff]+", " ")
                            .trim(),
                    Typeface.clean(text.toString()));
        }
    }
}
