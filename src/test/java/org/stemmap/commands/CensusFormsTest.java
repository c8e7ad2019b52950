package org.stemmap.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.stemmap.testing.Checks.assertContains;
import static org.stemmap.testing.Checks.assertRefused;

import ij.measure.ResultsTable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.stemmap.common.Progress;
import org.stemmap.io.Transaction;
import org.stemmap.io.geo.Crs;
import org.stemmap.io.table.Table;
import org.stemmap.stand.Mark;
import org.stemmap.stand.PointFunction;
import org.stemmap.stand.Stems;
import org.stemmap.testing.Checks;
import org.stemmap.testing.Remeasured;
import org.stemmap.testing.Remeasured.Tree;
import org.stemmap.testing.Shared;

/** The forms in which two censuses are kept all give the same answer. */
class CensusFormsTest extends CensusCase {
    @Test
    void aLaterFileGivesTheFateAndGrowthOfEachStem() throws IOException {
        open(stand.earlier(), "width=49");
        assertRightAndQuiet(compareWith(stand.later(), "tag=tag"));
        saveAndReopen();
        Stems stems = map().stems();
        assertEquals(stand.trees.size(), stems.size());
        for (int stem = 0; stem < stems.size(); stem++) {
            Tree tree = stand.trees.get((int) stems.mark("tag").number(stem) - 1);
            assertEquals(tree.fate(), stems.mark("fate").text(stem));
            assertEquals(
                    (tree.after() - tree.before()) / 8, stems.mark("growth").number(stem), 1e-12);
            assertEquals(tree.species(), stems.mark("species").text(stem));
            assertEquals(tree.x(), stems.positions().x(stem));
        }
        assertEquals(49 * 49, map().plot().area());
        assertContains(holder().results().get(0).headline, "Of 120 living stems");
    }

    @Test
    void anOpenMapInFeetAndInchesIsConverted() throws IOException {
        write(
                "feet.csv",
                stand.sheet(
                        "Tag,x,y,dbh",
                        Tree::lives,
                        t -> List.of("00" + t.tag(), t.x() / 0.3048, t.y() / 0.3048, t.after() / 2.54)));
        run(ImportStemMap.class, "open=[{}feet.csv] unit=ft dbhunit=in");
        String title = holder().image.getTitle();
        for (String tags : List.of("", "tag=none")) {
            open(stand.earlier(), "");
            assertRightAndQuiet(compare("later=[" + title + "] years=8 " + tags));
        }
    }

    @Test
    void degreesArePairedWithUtmByPosition() throws IOException {
        PointFunction toDegrees = Crs.named("EPSG:32633", "crs").orElseThrow().to(Crs.WGS84);
        open(
                stand.sheet("x,y,dbh", Tree::isOld, t -> List.of(412_000 + t.x(), 5_400_000 + t.y(), t.before())),
                "crs=EPSG:32633");
        assertRightAndQuiet(compareWith(
                stand.sheet("longitude,latitude,dbh", Tree::lives, t -> {
                    double[] at = toDegrees.apply(412_000 + t.x(), 5_400_000 + t.y());
                    return List.of(at[0], at[1], t.after());
                }),
                ""));
    }

    @Test
    void aLaterSheetMayListTheDeadAndPlaceOnlyTheRecruits() throws IOException {
        open(stand.earlier(), "");
        assertRightAndQuiet(compareWith(
                stand.sheet(
                        "tag,x,y,dbh,status",
                        t -> true,
                        t -> List.of(
                                t.tag(),
                                t.isOld() ? "" : t.x(),
                                t.isOld() ? "" : t.y(),
                                t.after(),
                                t.lives() ? "alive" : "dead")),
                ""));
        assertEquals(stand.trees.size(), map().size());
        open(stand.earlier(), "");
        assertRight(compareWith(
                stand.sheet("tree,dbh", t -> true, t -> List.of(t.tag(), t.lives() ? t.after() : "dead")), ""));
        assertContains(log, "check 15 stems (no position)");
    }

    @Test
    void codesOfTheCrewsOwnAreAskedFor() throws IOException {
        String later = stand.sheet(
                "tag,x,y,dbh,status",
                t -> true,
                t -> List.of(t.tag(), t.x(), t.y(), t.lives() ? t.after() : t.before(), t.lives() ? 1 : 9));
        open(stand.earlier(), "");
        compareWith(later, "");
        assertContains(log, "Warning: in the later census, the column status has the values 1, 9");
        open(stand.earlier(), "");
        assertRightAndQuiet(compareWith(later, "dead=[status=9]"));
    }

    private String inRows(String plot) {
        return stand.sheet(
                        "",
                        Tree::isOld,
                        t -> List.of(
                                plot,
                                t.tag(),
                                t.tag() % 2 == 0 ? "2009-10-01" : "2010-04-01",
                                t.x(),
                                t.y(),
                                t.before()))
                + stand.sheet("", Tree::lives, t -> List.of(plot, t.tag(), "2018-01-01", t.x(), t.y(), t.after()))
                        .substring(1);
    }

    @Test
    void rowsOfDatesAreSortedIntoCensuses() throws IOException {
        open("plot,tag,date,x,y,dbh" + inRows("A"), "pool");
        assertRightAndQuiet(compare("years=8"));
        open("plot,tag,date,x,y,dbh" + inRows("A"), "pool");
        assertEquals(8, compare("").getValue("years", 0), 0.02);
        open("plot,tag,date,x,y,dbh" + inRows("A").replaceAll("(\\d{4})-(\\d\\d)-01", "$2/13/$1"), "pool");
        assertEquals(8, compare("").getValue("years", 0), 0.02);
        open("plot,tag,date,x,y,dbh" + inRows("A").replace("2018-01-01", "43101"), "pool");
        assertEquals(8, compare("").getValue("years", 0), 0.02);
    }

    @Test
    void theLaterRowsOfTheSameFileAreThoseOfTheSamePlot() throws IOException {
        String other = new Remeasured(90, 0, 2)
                .sheet("", t -> true, t -> List.of("B", t.tag(), "2018-01-01", t.x(), t.y(), 20));
        open("plot,tag,date,x,y,dbh" + inRows("A") + other.substring(1), "where=[plot=A; date=2009-10-01|2010-04-01]");
        assertRightAndQuiet(compare("open=[{}first.csv] years=8"));
    }

    @Test
    void rowsThatArePaddedForAbsentStemsAreNoStems() throws IOException {
        open(
                stand.sheet("tag,year,x,y,dbh", t -> true, t -> List.of(t.tag(), 2010, t.x(), t.y(), t.before()))
                        + stand.sheet("", t -> true, t -> List.of(t.tag(), 2018, t.x(), t.y(), t.after()))
                                .substring(1),
                "pool");
        assertRight(compare(""));
        assertContains(log, "Warning: the later census has a row for every stem");
    }

    @Test
    void columnsGiveTheirYearsAndTheirOwnStatus() throws IOException {
        String sheet = stand.sheet(
                "tag,x,y,d98,status98,d06,status06",
                t -> true,
                t -> List.of(
                        t.tag(),
                        t.x(),
                        t.y(),
                        t.before(),
                        t.isOld() ? "alive" : "",
                        t.lives() ? t.after() : t.before(),
                        t.lives() ? "alive" : "dead"));
        open(sheet, "");
        assertRightAndQuiet(compare(""));
        open(sheet, "");
        assertRefused(() -> compare("before=d06"), "earlier census");
        assertRefused(() -> compare("before=d98 after=d07"), "d07");
    }

    @Test
    void twoImportsOfOneWideSheetAreTwoCensuses() throws IOException {
        String sheet = stand.sheet(
                "tag,x,y,dbh_2010,dbh_2018,dbh_2025",
                t -> true,
                t -> List.of(t.tag(), t.x(), t.y(), t.before(), t.after(), t.after() + 2));
        open(sheet, "dbh=dbh_2018");
        String title = holder().image.getTitle();
        open(sheet, "dbh=dbh_2010");
        assertRight(compare("later=[" + title + "]"));
    }

    @Test
    void theThreeCensusesOfFraserAgreeWithACount() {
        Path file = Shared.path("data/field/fraser.csv");
        List<Map<String, String>> rows = Shared.rows(file).stream()
                .filter(row -> row.get("Plot").equals("B2"))
                .toList();
        for (String[] pair : new String[][] {{"DBH_89", "DBH_04", "15"}, {"DBH_04", "DBH_18", "14"}}) {
            run(ImportStemMap.class, "open=[" + file + "] where=Plot=B2");
            ResultsTable row = compare("before=" + pair[0] + " after=" + pair[1]);
            for (String fate : List.of("survived true true", "died true false", "recruited false true")) {
                long count = rows.stream()
                        .filter(tree -> fate.endsWith(" " + !tree.get(pair[0]).equals("NA") + " "
                                + !tree.get(pair[1]).equals("NA")))
                        .count();
                assertEquals(count, row.getValue(fate.split(" ")[0], 0), fate);
            }
            assertEquals(Double.parseDouble(pair[2]), row.getValue("years", 0));
        }
    }

    @Test
    void theStemsOfForkedTreesAreToldApart() throws IOException {
        open(
                stand.sheet(
                        "tree,stem,x,y,dbh",
                        Tree::isOld,
                        t -> List.of(t.tag() / 2, t.tag() % 2 + 1, t.x(), t.y(), t.before())),
                "");
        assertRightAndQuiet(compareWith(
                stand.sheet(
                        "tree,stem,x,y,dbh",
                        Tree::lives,
                        t -> List.of(t.tag() / 2, t.tag() % 2 + 1, t.x(), t.y(), t.after())),
                ""));
    }

    @Test
    void remarksTellOfTheDeadUnlessAConditionDoes() throws IOException {
        String later = stand.sheet(
                "tag,x,y,dbh,Remarks",
                t -> true,
                t -> List.of(
                        t.tag(),
                        t.x(),
                        t.y(),
                        t.after(),
                        t.lives() ? List.of("dead top", "note " + t.tag()).get(t.tag() % 2) : "standing dead"));
        open(stand.earlier(), "");
        assertRightAndQuiet(compareWith(later, ""));
        assertContains(log, "as dead, since its column Remarks says standing dead.");
        open(stand.earlier(), "");
        assertRightAndQuiet(compareWith(later.replace("dead top", "cut"), "dead=[Remarks=standing dead]"));
    }

    @Test
    void numbersThatRunOnlyPartlyAlikeAreNoTags() throws IOException {
        int[] row = {80};
        open(stand.earlier(), "");
        assertRightAndQuiet(compareWith(
                stand.sheet(
                        "tag,x,y,dbh",
                        Tree::lives,
                        t -> List.of(t.tag() <= 80 ? t.tag() : ++row[0], t.x(), t.y(), t.after())),
                ""));
    }

    @Test
    void aCodeWhoseStemsDoNotGrowIsAskedAbout() throws IOException {
        String later = stand.sheet(
                "tag,x,y,dbh,Tila",
                t -> true,
                t -> List.of(
                        t.tag(),
                        t.x(),
                        t.y(),
                        t.lives() ? t.after() : t.before(),
                        t.lives() ? "V" : List.of("M", "snag").get(t.tag() % 2)));
        open(stand.earlier(), "");
        compareWith(later, "");
        assertContains(log, "give dead=[Tila=M|snag].");
        open(stand.earlier(), "");
        assertRightAndQuiet(compareWith(later, "dead=[Tila=M|snag]"));
    }

    @Test
    void aColumnOfFormerTagsIsFollowed() throws IOException {
        open(stand.earlier(), "");
        assertRightAndQuiet(compareWith(
                stand.sheet(
                        "tag,Old tag,dbh,x,y",
                        Tree::lives,
                        t -> List.of(
                                t.tag() < 30 ? 900 + t.tag() : t.tag(),
                                t.tag() < 30 ? t.tag() : "",
                                t.after(),
                                t.x(),
                                t.y())),
                ""));
    }

    @Test
    void aPlantationThatIsOnePlaceOffIsMoved() throws IOException {
        Predicate<Tree> planted = t -> t.tag() <= 100;
        open(
                stand.sheet(
                        "x,y,dbh", planted, t -> List.of((t.tag() - 1) % 10 * 3, (t.tag() - 1) / 10 * 3, t.before())),
                "");
        assertRight(
                compareWith(
                        stand.sheet(
                                "x,y,dbh",
                                planted.and(Tree::lives),
                                t -> List.of((t.tag() - 1) % 10 * 3 + 3, (t.tag() - 1) / 10 * 3 + 3, t.after())),
                        ""),
                planted);
    }

    @Test
    void aWorkbookWithNoPositionsIsRead() throws IOException {
        List<Tree> living = stand.trees.stream().filter(Tree::lives).toList();
        Table later = Table.of(
                Mark.ofNumbers("Tag", living.size(), i -> living.get(i).tag()),
                Mark.ofNumbers("DBH", living.size(), i -> living.get(i).after()));
        Transaction.write(folder.resolve("later.xlsx"), file -> later.save(file, Progress.NONE));
        open(stand.earlier(), "");
        assertRight(compare("later=[{}later.xlsx] sheet=1 years=8"));
    }

    @Test
    void numbersOfRowsAreNoTags() throws IOException {
        int[] row = {0};
        open(stand.earlier().replaceFirst("tag", "id"), "");
        String later = stand.sheet("id,x,y,dbh", Tree::lives, t -> List.of(++row[0], t.x(), t.y(), t.after()));
        assertRightAndQuiet(compareWith(later, ""));
        open(stand.earlier().replaceFirst("tag", "id"), "");
        compareWith(later, "tag=id");
        assertContains(log, "Warning: many stems stand elsewhere");
    }

    @Test
    void anotherOriginIsFoundByTagsAndWithout() throws IOException {
        String swapped =
                stand.sheet("tag,x,y,dbh", Tree::lives, t -> List.of(t.tag(), 500 + t.y(), t.x() - 80, t.after()));
        open(stand.earlier(), "width=49");
        assertRight(compareWith(swapped, ""));
        assertContains(log, "Warning", "swapped");
        open(stand.earlier(), "width=49");
        assertRight(
                compareWith(stand.sheet("x,y,dbh", Tree::lives, t -> List.of(t.x() + 4, t.y() - 3, t.after())), ""));
        assertContains(log, "Warning", "4 m west and 3 m north");
        open(stand.earlier(), "width=49");
        assertRefused(() -> compareWith(swapped, "tag=none"), "share their coordinates");
        assertRefused(() -> compareWith(new Remeasured(120, 0, 2).later(), "tag=none"), "same places");
        String turned = stand.sheet("x,y,dbh", Tree::lives, t -> List.of(t.y() - 24.5, 24.5 - t.x(), t.after()));
        assertRight(compareWith(turned, ""));
        assertContains(log, "90 degrees anticlockwise");
    }

    @Test
    void groundThatOneCensusLeftOutDoesNotCount() throws IOException {
        String west = stand.sheet(
                "tag,x,y,dbh", t -> t.lives() && t.x() <= 30, t -> List.of(t.tag(), t.x(), t.y(), t.after()));
        write("west.csv", west);
        run(ImportStemMap.class, "open=[{}west.csv] width=30 height=49");
        String title = holder().image.getTitle();
        open(stand.earlier(), "width=49");
        assertRight(compare("years=8 later=[" + title + "]"), tree -> tree.x() <= 30);
        assertEquals(30 * 49, map().plot().area(), 1e-9);
        open(stand.earlier(), "");
        double died = compareWith(west, "").getValue("died", 0);
        assertContains(log, "Warning", "give ground=shared");
        open(stand.earlier(), "");
        assertTrue(compareWith(west, "ground=shared").getValue("died", 0) < died / 2);
    }

    @Test
    void positionsThatWereMeasuredAnewStillPair() throws IOException {
        for (double scatter : Checks.FULL ? new double[] {0, 0.1, 0.3, 0.5, 1} : new double[] {0.3}) {
            Remeasured noisy = new Remeasured(Checks.FULL ? 5000 : 300, scatter, 3);
            open(noisy.earlier(), "");
            compareWith(noisy.later(), "tag=none");
            Stems stems = map().stems();
            long wrong = IntStream.range(0, stems.size())
                    .filter(stem -> !noisy.trees
                            .get((int) stems.mark("tag").number(stem) - 1)
                            .fate()
                            .equals(stems.mark("fate").text(stem)))
                    .count();
            if (Checks.FULL)
                System.out.println(
                        "Scatter " + scatter + " m: " + wrong + " wrong fates in " + stems.size() + "\n" + log);
            assertTrue(wrong <= 0.01 * stems.size() || scatter > 0.3, wrong + " wrong");
            assertEquals(scatter == 1, log.contains("too far to tell"), log);
            assertFalse(log.contains("ground=shared"), log);
        }
    }
}
