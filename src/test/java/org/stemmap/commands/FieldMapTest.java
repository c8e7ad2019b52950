package org.stemmap.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.stemmap.testing.Checks.assertContains;
import static org.stemmap.testing.Checks.assertRefused;

import ij.measure.ResultsTable;
import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.stemmap.digitize.FieldComparison;
import org.stemmap.digitize.FieldTrial;
import org.stemmap.digitize.FieldTrial.Kind;
import org.stemmap.figure.MapStyle;
import org.stemmap.imagej.MapDocument;
import org.stemmap.imagej.MapImage;
import org.stemmap.stand.Mark;
import org.stemmap.stand.PointFunction;
import org.stemmap.stand.Positions;
import org.stemmap.stand.StemMap;
import org.stemmap.stand.Stems;
import org.stemmap.testing.Checks;
import org.stemmap.testing.Shared;

/** Compare with Field Map, where it lines the field map up and joins it. */
class FieldMapTest extends CommandCase {
    private void showBoth(StemMap crowns, StemMap field) {
        closeImages();
        MapImage.create("field", MapDocument.onPage(field, MapStyle.USUAL))
                .image
                .show();
        show(crowns);
    }

    private ResultsTable compare(String options) {
        return run(CompareWithFieldMap.class, "field=field " + options).table;
    }

    @Test
    void theMoveIsReportedInTheUnitOfTheMap() {
        FieldTrial trial = new FieldTrial(Kind.FEET, 1);
        showBoth(trial.crowns, trial.mapped(6, -7, 8));
        ResultsTable row = compare("align=turn");
        assertEquals(-6 / 0.3048, row.getValue("shift_x", 0), 1);
        assertEquals(7 / 0.3048, row.getValue("shift_y", 0), 1);
        assertEquals(8, row.getValue("turn", 0), 1);
        assertEquals("clear", row.getStringValue("alignment", 0));
        assertTrue(row.getValue("f1", 0) > row.getValue("f1_unmoved", 0) + 0.2);
        assertContains(log, "ft west", "ft north", "degrees clockwise");
        assertFalse(log.contains("Warning"), log);
    }

    @Test
    void aMoveThatWouldMendTheComparisonIsToldOf() {
        FieldTrial trial = new FieldTrial(Kind.CIRCLE_OF_40_STEMS, 2);
        showBoth(trial.crowns, trial.mapped(4, 3, 15));
        assertEquals(0, compare("").getValue("shift_x", 0));
        assertContains(log, "Warning", "out of place", "give align=turn");
        assertEquals(0, compare("align=shift").getValue("turn", 0));
        assertContains(log, "Warning", "turned too");
        showBoth(trial.crowns, trial.truth);
        for (String options : new String[] {"", "align=shift"}) {
            compare(options);
            assertFalse(log.contains("Warning"), log);
        }
    }

    @Test
    void aPlantationThatIsOneRowOffIsToldOf() {
        FieldTrial trial = new FieldTrial(Kind.PLANTED_CIRCLE, 1);
        showBoth(trial.crowns, trial.mapped(3 * Math.cos(trial.rowAngle()), 3 * Math.sin(trial.rowAngle()), 0));
        assertTrue(compare("").getValue("f1", 0) > 0.7);
        assertContains(log, "Warning", "out of place");
    }

    @Test
    void anAlignmentThatCannotBeTrustedIsWarnedOf() {
        showBoth(new FieldTrial(Kind.CIRCLE_OF_20_STEMS, 1).crowns, new FieldTrial(Kind.CIRCLE_OF_20_STEMS, 2).truth);
        assertEquals("chance", compare("align=turn").getStringValue("alignment", 0));
        assertContains(log, "Warning", "better than chance");
        compare("");
        assertFalse(log.contains("Warning"), log);
        FieldTrial rows = new FieldTrial(Kind.PLANTED_WITHOUT_GAPS, 1);
        showBoth(rows.crowns, rows.mapped(4, 4, 0));
        assertEquals("ambiguous", compare("align=shift search=6 join=new").getStringValue("alignment", 0));
        assertContains(log, "Warning", "plantation");
        assertContains(map().doubts().get(0).text, "wrong crowns");
    }

    @Test
    void theWiderSearchThatIsAdvisedWorks() {
        FieldTrial trial = new FieldTrial(Kind.CIRCLE_OF_40_STEMS, 3);
        showBoth(trial.crowns, trial.mapped(20, -15, 0));
        compare("align=turn");
        assertContains(log, "give align=turn search=30 maxturn=45.");
        assertEquals(-20, compare("align=turn search=30 maxturn=45").getValue("shift_x", 0), 0.5);
    }

    @Test
    void theJoinedMapHasEveryTreeOnce() {
        FieldTrial trial = new FieldTrial(Kind.UNDERSTOREY_WITH_SIZES, 1);
        showBoth(trial.crowns, trial.mapped(-5, 3, 6));
        compare("join=new");
        assertContains(log, "give distance=");
        showBoth(trial.crowns, trial.mapped(-5, 3, 6));
        ResultsTable row = compare("align=turn join=new distance=2.5");
        Stems joined = map().stems();
        Mark tag = joined.mark("tag");
        assertEquals(trial.truth.stems().mark("tag").levels(9999), tag.levels(9999));
        assertEquals(row.getValue("detected", 0) + row.getValue("missed", 0), joined.size());
        assertEquals(trial.truth.plot().area(), map().plot().area(), 1e-6);
        int[] both = joined.mark("seen_in").stemsWith("both");
        assertEquals(row.getValue("matched", 0), both.length);
        int[] real = IntStream.of(both)
                .filter(tree -> !joined.mark("truth").isMissing(tree))
                .toArray();
        long right = IntStream.of(real)
                .filter(tree -> tag.number(tree) == joined.mark("truth").number(tree))
                .count();
        assertTrue(right >= 0.85 * real.length, right + " of " + real.length);
        assertTrue(joined.findMark("field_height").isPresent());
    }

    @Test
    void joiningInPlaceKeepsStemsOffTheImageAndCanBeUndone() {
        FieldTrial trial = new FieldTrial(Kind.HALF_OFF_THE_IMAGE, 1);
        showBoth(trial.crowns, trial.mapped(-5, 3, 6));
        String before = whole(map());
        double f1 = compare("align=turn join=here").getValue("f1", 0);
        assertEquals(trial.truth.size(), map().stems().mark("tag").levels(9999).size());
        assertEquals(trial.crowns.size(), FieldComparison.crownsOf(map()).size());
        assertContains(map().doubts().get(0).text, "too low");
        assertRefused(() -> compare("join=here"), "joined with a field map already");
        assertTrue(compare("align=turn").getValue("f1", 0) <= f1, "stems must not match themselves");
        run(UndoChange.class, "");
        assertEquals(before, whole(map()));
    }

    @Test
    void whatCannotBeLinedUpIsRefused() {
        FieldTrial trial = new FieldTrial(Kind.UTM, 1);
        showBoth(trial.crowns, new FieldTrial(Kind.PLAIN, 1).truth);
        assertRefused(() -> compare("align=turn"), "share their coordinates", "x0");
        assertRefused(() -> compare("align=turn search=1e9"), "search can be");
        assertRefused(() -> compare("align=turn search=0"), "search");
    }

    /** The field stems, by J.-M. Monnet, are read from a file, so that their plot is guessed. */
    @Test
    void theStemsOfChablaisFindTheirTreetops() throws IOException {
        run(OpenGeoTiff.class, "open=[" + Shared.path("data/heights/chablais3_CHM.tif") + "]");
        run(DetectStems.class, "source=heights");
        Path file = Shared.path("data/heights/chablais3_stems.csv");
        Positions at = Shared.positions(file, "x", "y");
        double[] heights = Shared.column(file, "h");
        Random random = new Random(1);
        int runs = Checks.FULL ? 50 : 1;
        double truth = run(CompareWithFieldMap.class, "field=[" + file + "] distance=2.5")
                .table
                .getValue("f1", 0);
        assertFalse(log.contains("out of place"), log);
        double least = 1;
        double unmoved = 0;
        for (int run = 0; run < runs; run++) {
            double shift = 10 * Math.sqrt(random.nextDouble());
            double way = 2 * Math.PI * random.nextDouble();
            AffineTransform error = AffineTransform.getTranslateInstance(shift * Math.cos(way), shift * Math.sin(way));
            error.rotate(
                    Math.toRadians(20 * random.nextDouble() - 10),
                    at.bounds().centreX(),
                    at.bounds().centreY());
            Positions off = at.map(PointFunction.of(error));
            StringBuilder text = new StringBuilder("x,y,h\n");
            for (int i = 0; i < off.size(); i++) text.append(off.x(i) + "," + off.y(i) + "," + heights[i] + "\n");
            write("off.csv", text.toString());
            ResultsTable row = run(CompareWithFieldMap.class, "field=[{}off.csv] distance=2.5 align=turn").table;
            assertEquals("clear", row.getStringValue("alignment", 0), log);
            least = Math.min(least, row.getValue("f1", 0));
            unmoved += row.getValue("f1_unmoved", 0) / runs;
        }
        if (Checks.FULL)
            System.out.printf("chablais3: true %.3f, unmoved %.3f, least %.3f%n%s", truth, unmoved, least, log);
        assertTrue(least >= truth - 0.05, least + " against " + truth);
    }
}
