package org.stemmap.commands;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.stemmap.testing.Checks.assertContains;
import static org.stemmap.testing.Checks.assertRefused;

import java.io.IOException;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stemmap.io.table.RowRanges;
import org.stemmap.stand.Doubt;
import org.stemmap.stand.Mark;
import org.stemmap.stand.StemMap;
import org.stemmap.testing.Stands;

/** Many stems are marked, deleted or kept, and no others. */
class ChangeStemsTest extends CommandCase {
    private static final StemMap STAND = Stands.marked(Stands.POLYGON, 120, 1);
    private static final Mark DBH = STAND.stems().mark("dbh");

    @BeforeEach
    void showTheStand() {
        show(STAND);
    }

    @Test
    void aConditionKeepsWhatAPlainLoopWould() {
        run(ChangeStems.class, "action=keep where=[species=red oak; dbh>=12.5; x<412050] stems=[1-100]");
        assertArrayEquals(
                IntStream.range(0, 100)
                        .filter(i ->
                                "red oak".equals(STAND.stems().mark("species").text(i))
                                        && DBH.number(i) >= 12.5
                                        && STAND.positions().x(i) < 412_050)
                        .mapToDouble(DBH::number)
                        .toArray(),
                map().stems().mark("dbh").numbers());
        run(UndoChange.class, "");
        assertEquals(whole(STAND), whole(map()));
    }

    @Test
    void aMarkIsSetOnTheChosenStemsAlone() {
        run(ChangeStems.class, "stems=[2, 4-5] mark=DBH value=[31,5]");
        run(ChangeStems.class, "where=[dbh=31.5] mark=cut value=yes");
        Mark cut = map().stems().mark("cut");
        assertEquals(
                "[, yes, , yes, yes, ]",
                IntStream.range(0, 6).mapToObj(cut::text).toList().toString());
        assertEquals(DBH.number(2), map().stems().mark("dbh").number(2));
        run(ChangeStems.class, "action=delete where=[cut=no]");
        assertContains(log, "Warning: no stem");
    }

    @ParameterizedTest
    @CsvSource({
        "action=delete, Choose the stems",
        "action=delete stems=[5-3], no stems 5-3",
        "action=delete stems=121, 1 to 120",
        "action=delete where=fir, takes conditions",
        "action=delete where=[bhd2>3], bhd2",
        "stems=1 mark=dbh value=3O, holds numbers"
    })
    void aSlipIsRefused(String options, String cause) {
        assertRefused(() -> run(ChangeStems.class, options), cause);
        assertEquals(whole(STAND), whole(map()));
    }

    @Test
    void onlyTheMarkedTreesAreExported() throws IOException {
        run(ChangeStems.class, "stems=[2, 7-8] mark=to_cut value=yes");
        run(ExportStemMap.class, "where=[to_cut=yes] save=[{}marked.csv]");
        assertEquals(
                IntStream.of(1, 6, 7).mapToObj(DBH::text).toList(),
                rows("marked.csv").stream().map(row -> row.get("dbh")).toList());
        assertEquals(120, map().size());
        assertRefused(() -> run(ExportStemMap.class, "where=[to_cut=no] save=[{}marked.csv]"), "No stem meets");
        assertEquals(3, rows("marked.csv").size());
    }

    @Test
    void dbhStandsForTheDiametersAndLdForTheirStatus() throws IOException {
        write("t.csv", "x,y,dap,L/D\n1,1,20,L\n9,2,35,D\n4,8,40,L\n");
        run(ImportStemMap.class, "open=[{}t.csv] width=10");
        run(ComputeMark.class, "name=twice formula=[2 * dbh] where=[dbh>30]");
        assertContains(log, "dbh is the column dap");
        assertArrayEquals(
                new double[] {Double.NaN, 70, 80}, map().stems().mark("twice").numbers());
        assertEquals(2, run(SummarizeStand.class, "").table.getValue("n", 0));
        run(FindClumps.class, "dead=omit");
        assertFalse(log.contains("No stem is known to be dead"), log);
        run(FindClumps.class, "dead=omit where=[dbh!=35]");
        assertContains(log, "No stem is known to be dead");
    }

    @Test
    void aVerdictNoLongerWarnsOfWhatWasPutRight() throws IOException {
        write(
                "t.csv",
                IntStream.range(0, 60)
                        .mapToObj(i -> i * 0.618 % 1 * 40 + "," + i * 0.414 % 1 * 40 + ","
                                + (i == 6 ? 415 : 20 + i % 15) + (i >= 50 ? ",dead" : ",live"))
                        .collect(Collectors.joining("\n", "x,y,dbh,status\n", "\n")));
        run(ImportStemMap.class, "open=[{}t.csv] width=40");
        run(ChangeStems.class, "stems=1 mark=dbh value=21");
        assertTrue(map().doubt(Doubt.Kind.SIZES).isPresent(), "another stem was edited");
        run(ChangeStems.class, "stems=7 mark=dbh value=41.5");
        assertFalse(map().doubt(Doubt.Kind.SIZES).isPresent());
        run(ChangeStems.class, "action=delete stems=51-53");
        assertContains(map().doubt(Doubt.Kind.DEAD).orElseThrow().text, "7 dead stems");
        run(ChangeStems.class, "action=keep where=[status=live]");
        assertFalse(map().doubt(Doubt.Kind.DEAD).isPresent());
    }

    @Test
    void anySelectionSurvivesItsText() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 200; trial++) {
            BitSet rows = BitSet.valueOf(new long[] {random.nextLong() | 1L << trial, random.nextLong()});
            assertEquals(rows, RowRanges.parse(RowRanges.text(rows), 128));
        }
    }
}
