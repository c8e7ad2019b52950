package org.stemmap.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.stemmap.testing.Checks.assertContains;
import static org.stemmap.testing.Checks.assertRefused;

import ij.measure.ResultsTable;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.stemmap.testing.Remeasured.Tree;

/** What Compare Censuses names for a crew, and what it doubts of two censuses as a whole. */
class CensusChecksTest extends CensusCase {
    @Test
    void eachMistakeIsListedAndNoOtherStem() throws IOException {
        open(
                stand.sheet(
                                "tag,species,x,y,dbh,status",
                                Tree::isOld,
                                t -> List.of(t.tag(), t.species(), t.x(), t.y(), t.before(), "alive"))
                        + """
                901,oak,5,5,30,alive
                902,oak,15,5,30,alive
                903,oak,25,5,30,alive
                904,oak,35,5,30,alive
                905,oak,5,25,30,dead
                906,oak,15,25,30,alive
                907,oak,25,25,30,alive
                908,oak,35,25,30,alive
                909,oak,35,35,30,alive
                """,
                "");
        ResultsTable row = compareWith(
                stand.later()
                        + """
                901,oak,5,5,27
                902,oak,15,5,62
                903,oak,25,15,31
                904,oak,44,44,11
                904,oak,35,5,31
                905,oak,5,25,31
                956,oak,15,25,31
                907,pine,25,25,31
                908,oak,35,25,NA
                909,oak,35,35,29.5
                960,oak,20,40,45
                """,
                "list=[{}check.csv]");
        assertEquals(
                Set.of(
                        "901 shrank survived",
                        "902 grew too fast survived",
                        "903 moved survived",
                        "904 doubled tag survived",
                        "904 doubled tag recruited",
                        "905 lives again recruited",
                        "906 new tag died",
                        "956 new tag recruited",
                        "907 other species survived",
                        "908 no diameter survived",
                        "960 large recruit recruited"),
                rows("check.csv").stream()
                        .map(line -> line.get("tag") + " " + line.get("check") + " " + line.get("fate"))
                        .collect(Collectors.toSet()));
        assertEquals(11, row.getValue("to_check", 0));
        assertTrue(row.getValue("growth_without_checks", 0) < row.getValue("growth", 0));
        assertContains(log, "Warning: check 1 stem (shrank): 901.");
        assertEquals(1, map().stems().mark("check").stemsWith("moved").length);
    }

    @Test
    void aSaplingInTheDeadTreesPlaceIsARecruit() throws IOException {
        open(stand.earlier() + "901,oak,5,5,60\n", "");
        ResultsTable row = compareWith(stand.later() + "902,oak,5,5,10.5\n", "tag=none");
        assertEquals(16, row.getValue("recruited", 0));
    }

    @Test
    void aStemThatAThirdCensusFoundAgainIsNamed() throws IOException {
        open(
                stand.sheet(
                                "tag,x,y,dbh1,dbh2,dbh3",
                                t -> true,
                                t -> List.of(t.tag(), t.x(), t.y(), t.before(), t.after(), t.after() + 1))
                        + "901,5,5,30,NA,33\n",
                "");
        compare("before=dbh1 years=8");
        assertContains(log, "check 1 stem (lives again): 901.");
    }

    @Test
    void diametersInAnotherUnitAreRefusedUntilItIsNamed() throws IOException {
        open(stand.earlier(), "");
        String later = stand.sheet("tag,dbh,x,y", Tree::lives, t -> List.of(t.tag(), t.after() / 2.54, t.x(), t.y()));
        assertRefused(() -> compareWith(later, ""), "give dbhunit=in");
        assertRefused(() -> compareWith(later, "tag=none"), "give dbhunit=in");
        assertRight(compareWith(later, "dbhunit=in"));
    }

    @Test
    void censusesInTheWrongOrderOrTheSameTwiceAreWarnedOf() throws IOException {
        open(stand.later(), "");
        compareWith(stand.earlier(), "");
        assertContains(log, "Warning: most stems have shrunk");
        open(stand.earlier(), "");
        assertEquals(0, compare("later=[{}first.csv]").getValue("mortality", 0));
        assertContains(log, "Warning: no diameter has changed", "Warning: nothing tells the time");
    }

    @Test
    void aChoiceOfSpeciesHoldsForTheLaterFile() throws IOException {
        open(stand.earlier(), "where=species=oak");
        assertRight(compareWith(stand.later(), ""), tree -> tree.species().equals("oak"));
        assertFalse(log.contains("Warning"), log);
        open(stand.earlier(), "where=species=oak");
        compareWith(stand.later().replaceFirst("oak", ""), "");
        assertContains(log, "Warning: the earlier stems were chosen by their species");
    }

    @Test
    void stemsThatWereNotFoundOrHaveOnlyABlankHaveDied() throws IOException {
        String later = stand.sheet(
                "tag,x,y,dbh,status",
                t -> true,
                t -> List.of(t.tag(), t.x(), t.y(), t.after(), t.lives() ? "A" : "missing"));
        open(stand.earlier(), "");
        ResultsTable row = compareWith(later, "");
        assertRight(row);
        assertEquals(row.getValue("died", 0), map().stems().mark("check").stemsWith("not found").length);
        assertFalse(log.contains("none is known"), log);
        open(stand.earlier(), "");
        assertRight(compareWith(later.replaceAll(",(status|A|missing)\n", "\n"), ""));
        assertContains(log, "Warning: the later census has a row for every stem");
    }

    @Test
    void aSingleRecruitKeepsItsPosition() throws IOException {
        open(stand.earlier(), "");
        compareWith(
                stand.sheet("tag,x,y,dbh", t -> t.isOld() && t.lives(), t -> List.of(t.tag(), "", "", t.after()))
                        + "900,7,8,10.5\n",
                "");
        assertEquals(8, map().positions().y(map().stems().mark("fate").stemsWith("recruited")[0]));
        assertFalse(log.contains("Warning"), log);
    }

    /** The deaths are random, and a recruit stands beside each. */
    @Test
    void recruitsDoNotMakeTheDeadSeemCrowded() throws IOException {
        open(stand.earlier(), "width=49");
        compareWith(
                stand.later()
                        + stand.sheet(
                                        "",
                                        t -> t.isOld() && !t.lives(),
                                        t -> List.of(500 + t.tag(), "birch", Math.abs(t.x() - 0.6), t.y(), 10))
                                .substring(1),
                "");
        ResultsTable curve = run(AnalyzePattern.class, "function=Kdot by=fate first=died seed=1").table;
        assertEquals("independent", curve.getStringValue("verdict", 0), log);
    }

    @Test
    void anEarlierVolumeIsNamedSo() throws IOException {
        open(stand.earlier(), "");
        run(ComputeMark.class, "name=volume formula=dbh^2");
        compareWith(stand.later(), "");
        assertFalse(map().stems().findMark("volume").isPresent());
        assertTrue(map().stems().findMark("volume_before").isPresent());
    }

    @Test
    void whatCannotBeComparedIsRefused() throws IOException {
        open(stand.earlier(), "");
        assertRefused(() -> compare(""), "Only one census", "later=");
        assertRefused(() -> compare("later=[{}none.csv]"), "none.csv");
        assertRefused(() -> compareWith(stand.later(), "tag=number"), "\"number\"");
        assertRefused(() -> compare("later=[{}later.csv] years=0"), "years");
        assertRefused(() -> compareWith("a,b\nu,v\n", ""), "Import Stem Map");
    }
}
