package org.stemmap.commands;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.stemmap.testing.Checks.assertContains;
import static org.stemmap.testing.Checks.assertRefused;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.OvalRoi;
import ij.gui.PointRoi;
import ij.measure.ResultsTable;
import ij.process.ByteProcessor;
import ij.process.ImageProcessor;
import java.io.IOException;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stemmap.stand.Positions;
import org.stemmap.testing.Scenes;
import org.stemmap.testing.Stands;

class DigitizeTest extends CommandCase {
    private ImagePlus clicked() {
        ImagePlus image = show(new ByteProcessor(200, 100));
        image.setRoi(new PointRoi(new float[] {9.5f, 149.5f, 79.5f}, new float[] {19.5f, 89.5f, 49.5f}));
        return image;
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void calibrationWorksBeforeOrAfterMarking(boolean before) {
        clicked();
        String points = "points=[0,100,412000,5400000; 200,100,412020,5400000] unit=m";
        if (before) run(CalibrateStemMap.class, points);
        run(FromSelection.class, "");
        if (!before) {
            assertContains(log, "in pixels");
            assertEquals(0, run(CalibrateStemMap.class, points).table.getValue("residual", 1), 1e-6);
        }
        ResultsTable stems = run(ShowStemTable.class, "").table;
        assertArrayEquals(new double[] {412_001, 412_015, 412_008}, stems.getColumn("x"), 1e-6);
        assertArrayEquals(new double[] {5_400_008, 5_400_001, 5_400_005}, stems.getColumn("y"), 1e-6);
        assertArrayEquals(new double[] {10, 150, 80}, stems.getColumn("pixel_x"), 1e-6);
    }

    @Test
    void aBoundaryDropsStemsOnlyWhenAskedAndWithAnUndo() {
        ImagePlus image = clicked();
        run(FromSelection.class, "");
        image.setRoi(new OvalRoi(40, 10, 80, 80));
        assertRefused(() -> run(SetPlotBoundary.class, ""), "2 stems", "outside=drop");
        assertEquals(3, map().size());
        run(SetPlotBoundary.class, "outside=drop");
        assertEquals(1, map().size());
        assertEquals(Math.PI * 1600, map().plot().area(), 1e-6);
        run(UndoChange.class, "");
        assertEquals(3, map().size());
        run(RedoChange.class, "");
        assertEquals(1, map().size());
    }

    @Test
    void stemsGoToRoisAndBack() {
        show(Stands.marked(Stands.POLYGON, 30, 1));
        Positions before = map().positions();
        run(ToRois.class, "");
        run(FromSelection.class, "");
        assertArrayEquals(before.ys(), map().positions().ys(), 1e-4);
        assertEquals(2, map().stems().mark("type").levels(9).size());
    }

    @Test
    void detectionKeepsToThePlotAndAddsOnlyWhatIsNew() throws IOException {
        ImagePlus image = show(Scenes.canopy(Stands.at(20.5, 20.5, 50.5, 60.5, 85.5, 30.5), i -> 20, 100));
        image.getCalibration().pixelWidth = 0.5;
        image.getCalibration().pixelHeight = 0.5;
        image.getCalibration().setUnit("m");
        run(SetPlotBoundary.class, "width=35 height=50");
        run(DetectStems.class, "");
        assertArrayEquals(new double[] {39.75, 19.75}, map().positions().ys(), 0.01);
        run(SetPlotBoundary.class, "width=50");
        run(DetectStems.class, "mode=add");
        assertEquals(3, map().size());
        run(DetectStems.class, "minheight=30");
        assertContains(log, "No stems were found", "Undo Stem Map Change");
        assertEquals(0, map().size());
        run(UndoChange.class, "");
        assertEquals(3, map().size());
        write("field.csv", "x,y\n10,40\n25,20\n48,2\n2,48\n");
        ResultsTable score = run(CompareWithFieldMap.class, "field=[{}field.csv] distance=2").table;
        assertEquals(2 / 3.0, score.getValue("precision", 0));
        assertEquals(0.5, score.getValue("recall", 0));
        assertEquals(
                2,
                Arrays.stream(image.getOverlay().toArray())
                        .filter(roi -> roi.getName().endsWith("missed"))
                        .count());
    }

    @Test
    void addingOnAMosaicLeavesItsBlankCollarOutOfAGuessedPlot() {
        ImageProcessor pixels = Scenes.aerial(Stands.at(40, 40, 85, 80), 128, 28);
        ImageProcessor mosaic = pixels.createProcessor(200, 128);
        mosaic.insert(pixels, 0, 0);
        show(mosaic);
        run(EditStem.class, "x=40 y=88");
        run(DetectStems.class, "source=aerial size=28 mode=add");
        assertEquals(2, map().size());
        assertEquals(128 * 128, map().plot().area(), 600);
    }

    @Test
    void extendingKeepsACorrectedPatchAndSearchesTheRest() {
        ImagePlus image = show(Scenes.aerial(Stands.at(25, 30, 30, 90, 100, 60), 128, 28));
        image.setRoi(0, 0, 64, 128);
        run(SetPlotBoundary.class, "");
        run(DetectStems.class, "source=aerial size=28");
        run(EditStem.class, "action=delete stem=1");
        double kept = map().positions().x(0);
        run(DetectStems.class, "source=aerial size=28 mode=extend");
        run(FilterDetections.class, "confidence=0.3");
        assertArrayEquals(new double[] {kept, 100}, map().positions().xs(), 3);
        assertEquals(128 * 128, map().plot().area(), 1e-6);
        show(Stands.marked(Stands.POLYGON, 30, 1));
        assertRefused(() -> run(DetectStems.class, "source=symbols mode=extend"), "no picture");
    }

    @Test
    void aStackIsRefused() {
        IJ.createImage("stack", "8-bit", 50, 50, 5).show();
        assertRefused(() -> run(DetectStems.class, "source=aerial"), "stack of 5");
    }
}
