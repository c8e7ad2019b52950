package org.stemmap.structure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.stemmap.testing.Checks.assertClose;
import static org.stemmap.testing.Checks.assertContains;
import static org.stemmap.testing.Checks.assertRefused;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stemmap.common.Progress;
import org.stemmap.stand.BasalArea;
import org.stemmap.stand.CirclePlot;
import org.stemmap.stand.Mark;
import org.stemmap.stand.StemMap;
import org.stemmap.stand.Stems;
import org.stemmap.stand.Survey;
import org.stemmap.stand.Unit;
import org.stemmap.stand.Vitality;
import org.stemmap.testing.Stands;

class StandTableTest {
    private static final double NONE = Double.NaN;

    /** Stems in a row on a quarter of a hectare. */
    private static StemMap stand(Mark... marks) {
        return new StemMap(
                new Stems(HardStands.of(marks[0].size(), k -> new double[] {k + 1, 1}), marks),
                Stands.square(50),
                Unit.METRE);
    }

    private static List<String> rows(StandTable table) {
        return table.rows.stream()
                .map(row -> row.type + " " + row.classFrom + " " + row.stems.n + "+" + row.dead.n)
                .toList();
    }

    @Test
    void everyRowEqualsAPlainSum() {
        StemMap map = Stands.marked(Stands.POLYGON, 400, 1);
        StandTable table = StandTable.of(map, "", 7.5, Progress.NONE);
        assertEquals(List.of(), table.notes);
        assertEquals(400, table.rows.stream().mapToInt(row -> row.stems.n).sum());
        for (StandTable.Row row : table.rows) {
            int count = 0;
            double squares = 0;
            for (int stem = 0; stem < 400; stem++) {
                double dbh = map.stems().mark("dbh").number(stem);
                if (dbh < row.classFrom
                        || dbh >= row.classTo
                        || !map.stems().mark("species").text(stem).equals(row.type)) continue;
                count++;
                squares += dbh * dbh;
            }
            assertEquals(count, row.stems.n);
            assertEquals(0, row.classFrom % 7.5);
            assertClose(count * 1e4 / map.plot().area(), row.stems.stemsPerHectare, 1e-12);
            assertClose(Math.PI / 4 * squares / map.plot().area(), row.stems.basalAreaPerHectare, 1e-12);
            assertClose(Math.sqrt(squares / count), row.stems.qmd, 1e-12);
        }
    }

    @Test
    void aClassHoldsItsLowerEndInSpiteOfRounding() {
        assertEquals(
                List.of("any 0.3 2+0", "any 0.7 1+0"),
                rows(StandTable.of(stand(Mark.ofNumbers("dbh", 0.3, 0.39, 0.7)), "", 0.1, Progress.NONE)));
    }

    @Test
    void deadFelledAndUnmeasuredStemsAreToldApart() {
        StemMap map = stand(
                Mark.ofNumbers("dbh", 20, NONE, 0, 40, 50, 20),
                Mark.ofTexts("species", "fir", "fir", "", "fir", "oak", "oak"),
                Mark.ofTexts("status", "live", "live", "live", "dead", "stump", "live"));
        StandTable table = StandTable.of(map, "", 10, Progress.NONE);
        assertEquals(
                List.of("fir 20.0 1+0", "fir 40.0 0+1", "fir NaN 1+0", "oak 20.0 1+0", "(missing) NaN 1+0"),
                rows(table));
        assertEquals(16, table.total.stems.stemsPerHectare, 1e-12);
        assertEquals(20, table.total.stems.qmd, 1e-12);
        assertEquals(4 * Math.PI * 0.04, table.total.dead.basalAreaPerHectare, 1e-12);
        assertContains(String.join(" ", table.notes), "rows 2, 3", "1 dead stem", "1 stem that the map calls cut");
        assertEquals(
                List.of("dead NaN 1+0", "live NaN 4+0", "stump NaN 1+0"),
                rows(StandTable.of(map, "status", NONE, Progress.NONE)));
    }

    @Test
    void aStemCountsByItsOwnCircle() {
        Stems stems = new Stems(
                Stands.at(1, 0, 5, 0, 0, 12), Mark.ofNumbers("dbh", 8, 12, 30), Mark.ofNumbers("volume", 1, 2, NONE));
        StemMap map = new StemMap(stems, new CirclePlot(0, 0, 16), Unit.METRE);
        Tally tally = new Tally(
                map,
                Optional.of(stems.mark("dbh")),
                NestedDesign.parse("30:8, 12:2", map),
                List.of(stems.mark("volume")));
        StandTable table = new StandTable(tally, "", NONE, true, Progress.NONE);
        double stemsPerHectare = 1e4 / Math.PI * (1 / 4.0 + 1 / 64.0 + 1 / 256.0);
        assertClose(stemsPerHectare, table.total.stems.stemsPerHectare, 1e-12);
        double basalArea = (64 / 4.0 + 144 / 64.0 + 900 / 256.0) / 4;
        assertClose(basalArea, table.total.stems.basalAreaPerHectare, 1e-12);
        assertClose(200 * Math.sqrt(basalArea / stemsPerHectare / Math.PI), table.total.stems.qmd, 1e-12);
        assertClose(1e4 / Math.PI * (1 / 4.0 + 2 / 64.0), table.total.stems.sumPerHectare(0), 1e-12);
        assertContains(String.join(" ", table.notes), "under 12 cm", "radius of 8 m", "volume is too low");
        assertRefused(() -> NestedDesign.parse("8:30", map), "larger than the plot");
        assertRefused(() -> NestedDesign.parse("30:2, 12:8", map), "larger stems");
        assertRefused(() -> NestedDesign.parse("30", map), "30:8");
    }

    @Test
    void feetGiveAcresAndSquareFeet() {
        Stems stems = new Stems(Stands.at(1, 1), Mark.ofNumbers("dbh", 12));
        StemMap map = new StemMap(stems, Stands.square(66), false, new Survey(Unit.FOOT, Unit.INCH, null));
        StandTable table = StandTable.of(map, "", NONE, Progress.NONE);
        // A square chain is a tenth of an acre.
        assertClose(10, table.units.perArea(table.total.stems.stemsPerHectare), 1e-12);
        assertClose(10 * Math.PI / 4, table.units.basalArea(table.total.stems.basalAreaPerHectare), 1e-12);
        assertClose(12, table.units.diameter(table.total.stems.qmd), 1e-12);
    }

    @Test
    void aMarkingAddsUpAndKnowsItsDead() {
        StemMap map =
                stand(Mark.ofNumbers("dbh", 20, 30, 40, 50), Mark.ofTexts("status", "live", "cut", "dead", "live"));
        Marking tidying = Marking.of(map, BitSet.valueOf(new long[] {0b0110}), Progress.NONE);
        assertEquals(List.of(2, 0), List.of(tidying.before.totals.n, tidying.cut.totals.n));
        assertContains(tidying.notes.get(0), "2 dead or fallen stems", "takes 2");
        Marking marking = Marking.of(map, BitSet.valueOf(new long[] {0b0010}), Progress.NONE);
        assertEquals(List.of(3, 1, 2), List.of(marking.before.totals.n, marking.cut.totals.n, marking.left.totals.n));
        assertClose(4 * Math.PI * 0.15 * 0.15, marking.cut.totals.basalAreaPerHectare, 1e-12);
        assertEquals(35, marking.left.totals.meanDiameter, 1e-12);
        assertTrue(marking.left.openShare > marking.before.openShare);
        assertContains(String.join(" ", marking.notes), "living before the cut", "1 dead or fallen stem");
    }

    @Test
    void deadTopsAndPaintMarksAreOnLivingTrees() {
        StemMap map = stand(
                Mark.ofNumbers("dbh", 20, 30),
                Mark.ofTexts("remark", "dead top", ""),
                Mark.ofTexts("marking", "leave", "cut"));
        StandTable table = StandTable.of(map, "", NONE, Progress.NONE);
        assertEquals(2, table.total.stems.n);
        assertEquals(List.of(), table.notes);
    }

    @Test
    void aStatusMayHaveSeveralWords() {
        StemMap map = stand(Mark.ofTexts(
                "status",
                "cut stump",
                "Stump (old)",
                "broken snag",
                "snag, class 2",
                "stump sprout",
                "not cut",
                "dead top",
                "live"));
        StandTable table = StandTable.of(map, "", NONE, Progress.NONE);
        assertEquals(List.of(4, 2), List.of(table.total.stems.n, table.total.dead.n));
    }

    @Test
    void aSpeciesInTwoSpellingsIsTold() {
        StemMap map = stand(Mark.ofNumbers("dbh", 1, 2, 3), Mark.ofTexts("species", "Oak", "oak", "fir"));
        assertContains(StandTable.of(map, "", NONE, Progress.NONE).notes.get(0), "Oak and oak");
    }

    @Test
    void eachCensusHasItsOwnDead() {
        Mark first = Mark.ofNumbers("dbh_2010", 20, 30, 40);
        Mark then = Mark.ofTexts("status_2010", "alive", "alive", "dead");
        Mark second = Mark.ofNumbers("dbh_2020", 22, 31, 40);
        Mark now = Mark.ofTexts("status_2020", "alive", "dead", "stump");
        assertEquals(2, StandTable.of(stand(first, then, second, now), "", NONE, Progress.NONE).total.stems.n);
        StandTable table =
                StandTable.of(stand(second.renamed("dbh"), first, then, second, now), "", NONE, Progress.NONE);
        assertEquals(1, table.total.stems.n);
        assertContains(table.notes.get(0), "not of dbh_2010.");
    }

    @ParameterizedTest
    @CsvSource({
        "DAP_2015, estado_2015, DAP_2022, estado_2022, 1",
        "DBH 2015 (cm), Status 2015, DBH 2022 (cm), Status 2022, 1",
        "d13_15, tila2015, d13_22, tila2022, 1",
        "Umfang1, Zustand1, Umfang2, Zustand2, 3.141592653589793"
    })
    void aCensusIsKnownByItsNumberInAnyLanguage(String size, String status, String later, String after, double girth) {
        StemMap map = stand(
                Mark.ofNumbers("dbh", 20 / girth, 30 / girth, 40 / girth),
                Mark.ofNumbers(size, 20, 30, 40),
                Mark.ofTexts(status, "alive", "alive", "alive"),
                Mark.ofNumbers(later, 22, 31, NONE),
                Mark.ofTexts(after, "alive", "dead", "stump"));
        StandTable table = StandTable.of(map, "", NONE, Progress.NONE);
        assertEquals(3, table.total.stems.n);
        assertContains(table.notes.get(0), "those of " + size + ", and not of " + later + ".");
        assertEquals(0, new BasalArea(map, map.stems().mark("dbh")).felled);
        assertEquals(
                2,
                new Life(map.stems(), map.stems().findMark(later)).notLiving().cardinality());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Espécie | Morta | 1",
                "species | MORT | 0",
                "生死 | 立枯れ | 1",
                "生死 | 切株 | 1",
                "Состояние | сухостой | 1",
                "Comments | windblown | 1",
                "Bemerkung | Käfer, tot | 1",
                "Bemerkung | Zwiesel, Ast tot | 0",
                "Comments | 2 stems, 1 dead | 0",
                "Comments | dead branches low down | 0",
                "Comments | dead tree leaning on it | 0",
                "Comments | dead - top broken | 1",
                "Comments | dead tree on the ground | 1",
                "Comments | dead wood in crown | 0",
                "Obs | morta em pé | 1",
                "Comments | next to dead tree | 0"
            })
    void theDeadAreFoundAmongManyRemarks(String column, String value, int dead) {
        int others = column.matches("生死|Состояние") ? 3 : 30;
        Mark mark = Mark.ofTexts(column, others + 1, stem -> stem == 0 ? value : "remark " + (char) ('A' + stem));
        assertEquals(dead, Vitality.dead(List.of(mark)).cardinality());
    }

    @Test
    void wordsThatAreNotKnownAreToldOf() {
        Mark sizes = Mark.ofNumbers("dbh", 20, 30, 40);
        assertEquals(
                List.of("No stem is known to be dead, so all count as living."),
                StandTable.of(stand(sizes, Mark.ofTexts("hali", "hai", "hai", "mfu")), "", NONE, Progress.NONE).notes);
        assertEquals(
                List.of(),
                StandTable.of(stand(sizes, Mark.ofTexts("species", "a", "a", "b")), "", NONE, Progress.NONE).notes);
    }

    @Test
    void treesThatAreNotThereAreLeftOut() {
        Mark status = Mark.ofTexts("status", "A", "D", "P", "M");
        StandTable census =
                StandTable.of(stand(Mark.ofNumbers("dbh", 9, NONE, NONE, NONE), status), "", NONE, Progress.NONE);
        assertEquals(1, census.total.stems.n);
        assertContains(String.join(" ", census.notes), "status is M; status is P");
        StemMap graded = stand(Mark.ofNumbers("dbh", 9, 9, 9, 9), status);
        assertEquals(3, StandTable.of(graded, "", NONE, Progress.NONE).total.stems.n);
        assertContains(String.join(" ", Marking.of(graded, new BitSet(), Progress.NONE).notes), "all count as living");
    }

    @Test
    void pooledCensusesAreTold() {
        Stems first = stand(Mark.ofNumbers("dbh", 20, 30), Mark.ofNumbers("year", 2010, 2011))
                .stems();
        StemMap once = new StemMap(first, Stands.square(50), Unit.METRE);
        assertEquals(List.of(), StandTable.of(once, "", NONE, Progress.NONE).notes);
        StemMap twice = once.with(first.plus(first.with(Mark.ofNumbers("year", 2020, 2020))));
        assertContains(StandTable.of(twice, "year", NONE, Progress.NONE).notes.get(0), "several censuses");
    }

    @Test
    void theDeadAreFoundAmongManySpecies() {
        StemMap map = stand(Mark.ofTexts("species", 40, stem -> stem < 3 ? "Dead" : "sp" + stem));
        assertEquals(3, StandTable.of(map, "", NONE, Progress.NONE).total.dead.n);
    }

    @Test
    void aStatusThatIsNotUnderstoodIsTold() {
        for (String second : List.of("0", "odd", "sick", "dead")) {
            StemMap map = stand(Mark.ofNumbers("dbh", 20, 30), Mark.ofTexts("status", "alive", second));
            assertEquals(
                    second.matches("0|odd"),
                    String.join(" ", StandTable.of(map, "", NONE, Progress.NONE).notes)
                            .contains("all count as living"));
        }
    }
}
