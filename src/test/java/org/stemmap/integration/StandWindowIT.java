package org.stemmap.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.stemmap.testing.Checks.assertContains;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.stemmap.tools.Installation;

/** The real stand window is driven by mouse, and what it recorded gives the same map and results with no display. */
class StandWindowIT {
    private static final String WRITE_ALL = "run('Export Stem Map...', 'save=[' + dir + '%1$s.csv]');"
            + " run('Export Figure...', 'results=[1, 2] save=[' + dir + '%1$s.svg]');";

    @Test
    @EnabledIfSystemProperty(named = "stemmap.full", matches = "true")
    void theDetectorIsTaughtByMouse(@TempDir Path folder) throws IOException, InterruptedException {
        ImageJProcess imageJ = new ImageJProcess(Installation.unpack(folder));
        imageJ.scenario("theDetectorIsTaught");
        assertTrue(Files.size(imageJ.file("grove.detector")) > 0);
    }

    @Test
    void theWholeJobByMouseReplays(@TempDir Path folder) throws IOException, InterruptedException {
        ImageJProcess imageJ = new ImageJProcess(Installation.unpack(folder));
        imageJ.scenario("fromAnUntidyFileToAPdf+findingsAndTheirRemedies+oneSelectionAndItsEdits"
                + "+resultsAreSavedAndAllIsRecorded+detectionsAreCorrected+aThinningIsMarkedAndExported"
                + "+theTutorialsThinning+fromAPicture+aLargeMap+aClickDuringWorkIsAnswered");
        String recorded = Files.readString(imageJ.file("recorded.ijm"));
        assertContains(recorded, "Stand Window", "replace", "action=keep where=[half=west]");
        assertTrue(recorded.lines().filter(line -> line.contains("Analyze")).allMatch(line -> line.contains("seed=")));
        imageJ.macro(
                        ImageJProcess.Mode.HEADLESS,
                        "open(dir + 'maps/mouse.tif');" + WRITE_ALL.formatted("mouse") + "close('*');\n" + recorded
                                + WRITE_ALL.formatted("replay") + "close('*');\n"
                                + Files.readString(imageJ.file("marking.ijm"))
                                + "run('Export Stem Map...', 'save=[' + dir + 'left again.csv]');")
                .ended();
        for (String ending : new String[] {".csv", ".svg"})
            assertEquals(
                    Files.readString(imageJ.file("mouse" + ending)), Files.readString(imageJ.file("replay" + ending)));
        assertEquals(Files.readAllLines(imageJ.file("left.csv")), Files.readAllLines(imageJ.file("left again.csv")));
    }
}
