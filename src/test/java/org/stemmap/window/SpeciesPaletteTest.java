package org.stemmap.window;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.stemmap.stand.Mark;
import org.stemmap.stand.Positions;
import org.stemmap.stand.Stems;

/** A number key goes on meaning the same species while the user works. */
class SpeciesPaletteTest {
    private static Stems stems(String column, String... species) {
        return new Stems(
                new Positions(new double[species.length], new double[species.length]), Mark.ofTexts(column, species));
    }

    @Test
    void theCommonestComeFirstAndThenKeepTheirKeys() {
        SpeciesPalette palette = SpeciesPalette.EMPTY.over(stems("Baumart", "Bu", "Fi", "Fi", ""), false);
        assertEquals("Baumart", palette.mark);
        assertEquals(List.of("Fi", "Bu"), palette.species);
        assertEquals(List.of("Fi", "Bu", "Ei"), palette.over(stems("Baumart", "Bu", "Bu", "Ei", "Ei"), true).species);
    }

    @Test
    void onlyTypedSpeciesGoOnToTheNextMap() {
        SpeciesPalette palette = SpeciesPalette.EMPTY
                .over(stems("sp", "oak"), false)
                .with("pine")
                .with("pine");
        assertEquals(List.of("oak", "pine"), palette.species);
        SpeciesPalette next = palette.over(Stems.NONE, false);
        assertEquals(List.of("pine"), next.species);
        assertEquals("species", next.mark);
    }

    @Test
    void aTenthSpeciesTakesTheLastKey() {
        SpeciesPalette full = SpeciesPalette.EMPTY.over(stems("species", "abcdefghijk".split("")), false);
        assertEquals("abcdefghi", String.join("", full.species));
        assertEquals("abcdefghk", String.join("", full.with("k").species));
    }
}
