package org.stemmap.window;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.BitSet;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.stemmap.stand.Mark;
import org.stemmap.stand.Positions;
import org.stemmap.stand.Stems;
import org.stemmap.stand.Vitality;

/** Trees that are marked for a thinning still stand, and a second click spares them. */
class CutMarksTest {
    private static final Stems STEMS = new Stems(
            new Positions(new double[4], new double[4]),
            Mark.ofTexts("to_cut", "yes", "", "no", "yes"),
            Mark.ofNumbers("dbh", 10, 15, 30, 12));

    private static String stroke(String rule, long taken, boolean byOutline) {
        Map<String, String> options = CutMarks.brush(rule).stroke(STEMS, BitSet.valueOf(new long[] {taken}), byOutline);
        return options.get("value") + " " + options.get("stems") + " " + options.get("where");
    }

    @Test
    void aMarkedTreeIsNeitherDeadNorFelled() {
        assertEquals("{0, 3}", CutMarks.in(STEMS).toString());
        assertTrue(Vitality.dead(STEMS).isEmpty() && Vitality.felled(STEMS).isEmpty());
    }

    @Test
    void aClickTogglesAndIgnoresTheRule() {
        assertEquals("yes 2 ", stroke("dbh<20", 0b0010, false));
        assertEquals("no 1 ", stroke("dbh<20", 0b0001, false));
    }

    @Test
    void anOutlineMarksUnlessAllItsTreesAreMarked() {
        assertEquals("yes 1-2 ", stroke("", 0b0011, true));
        assertEquals("no 1, 4 ", stroke("", 0b1001, true));
        assertEquals("yes 1-4 dbh<20", stroke("dbh<20", 0b1111, true));
        assertEquals("no 1, 3-4 dbh<20", stroke("dbh<20", 0b1101, true));
    }
}
