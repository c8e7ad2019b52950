package org.stemmap.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.stemmap.testing.Checks.assertContains;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stemmap.tools.Installation;

/** ImageJ's own changes to a picture, after which each stem must still lie on its blob. */
class PicturesIT {
    private static final String SETUP =
            """
            bx = newArray(60, 150, 250, 110, 205, 170, 85); by = newArray(70, 50, 95, 150, 170, 110, 185);
            function paint() {
                newImage("blobs", "8-bit black", 320, 240, 1); setColor(255);
                for (i = 0; i < bx.length; i++) fillOval(bx[i] - 6, by[i] - 6, 12, 12);
            }
            function make(kind) {
                paint();
                if (kind == 1) run("Set Scale...", "distance=10 known=1 unit=m");
                if (kind == 2) {
                    saveAs("PNG", dir + "g.png"); close();
                    File.saveString("0.1\\n0\\n0\\n-0.1\\n412000.05\\n5400019.95\\n", dir + "g.pgw");
                    run("Open GeoTIFF...", "open=[" + dir + "g.png]");
                }
                makeSelection("point", bx, by); Roi.move(bx[0] - 0.5, by[1] - 0.5);
                run("Stem Map from Selection...", "source=points"); run("Select None");
                text = ground(); return text;
            }
            function ground() {
                run("Export Stem Map...", "save=[" + dir + "s.csv]");
                text = "";
                for (i = 0; i < nResults; i++) text += d2s(getResult("x", i), 9) + " " + d2s(getResult("y", i), 9) + \
            " ";
                return text;
            }
            function check(name, before) {
                now = ground(); if (now != before) print("WRONG ground after", name);
                on = 0;
                for (i = 0; i < nResults; i++) {
                    x = getResult("pixel_x", i); y = getResult("pixel_y", i);
                    if (x < 8 || y < 8 || x > getWidth() - 8 || y > getHeight() - 8) continue;
                    sum = 0; dx = 0; dy = 0;
                    for (v = floor(y) - 13; v <= y + 13; v++) for (u = floor(x) - 13; u <= x + 13; u++) {
                        if (u < 0 || v < 0 || u >= getWidth() || v >= getHeight() || getValue(u, v) < 100) continue;
                        sum++; dx += u + 0.5 - x; dy += v + 0.5 - y;
                    }
                    if (sum > 0 && abs(dx / sum) < 1.2 && abs(dy / sum) < 1.2) on++;
                    else print("WRONG stem", i + 1, "after", name, dx / sum, dy / sum);
                }
                if (on < 3) print("WRONG count after", name);
            }
            function change(k) {
                if (k == 0) { makeRectangle(70, 30, 200, 170); run("Crop"); }
                if (k == 1) run("Size...", "width=" + round(getWidth() * 0.7) + " height=" + round(getHeight() * \
            1.2) + " interpolation=Bilinear");
                if (k == 2) run("Scale...", "x=1.5 y=1.5 interpolation=Bilinear create");
                if (k == 3) run("Canvas Size...", "width=" + (getWidth() + 61) + " height=" + (getHeight() + 30) + " \
            position=Bottom-Right zero");
                if (k == 4) run("Rotate 90 Degrees Right");
                if (k == 5) run("Rotate 90 Degrees Left");
                if (k == 6) run("Flip Horizontally");
                if (k == 7) run("Flip Vertically");
                if (k == 8) run("Rotate... ", "angle=25 grid=1 interpolation=Bilinear");
                if (k == 9) run("Translate...", "x=17 y=-12 interpolation=None");
                if (k == 10) { makeRectangle(40, 20, 240, 200); run("Duplicate...", "title=copy"); }
                if (k == 11) { run("Gaussian Blur...", "sigma=1"); run("RGB Color"); run("32-bit"); run("Enhance \
            Contrast", "saturated=0.3"); }
                if (k == 12) { run("Remove Overlay"); makeRectangle(30, 25, 250, 200); run("Crop"); }
                if (k == 13) run("Bin...", "x=2 y=2 bin=Average");
            }
            """;

    private ImageJProcess imageJ;

    @BeforeEach
    void install(@TempDir Path folder) throws IOException {
        imageJ = new ImageJProcess(Installation.unpack(folder));
    }

    private String run(ImageJProcess.Mode mode, String macro) throws IOException, InterruptedException {
        String output = imageJ.macro(mode, SETUP + macro).ended().text();
        assertEquals(
                List.of(), output.lines().filter(line -> line.contains("WRONG")).toList());
        return output;
    }

    @ParameterizedTest
    @EnumSource
    void stemsStayOnTheirBlobs(ImageJProcess.Mode mode) throws IOException, InterruptedException {
        String output = run(
                mode,
                """
                for (k = 0; k < 14; k++) for (kind = 0; kind < 3; kind++) {
                    setBatchMode(kind != k % 3);
                    before = make(kind); change(k); check("change " + k + " of kind " + kind, before); close("*");
                }
                before = make(2); change(6); change(0); change(4); change(7); change(3); check("a chain", before);
                run("Edit Stem...", "action=delete stem=1"); run("Undo Stem Map Change"); check("an undo", before);
                saveAs("Tiff", dir + "chain.tif"); close("*"); open(dir + "chain.tif"); check("reopening", before);
                paint(); saveAs("PNG", dir + "plain.png"); close("*"); open(dir + "plain.png");
                run("Set Scale...", "distance=10 known=1 unit=m");
                for (i = 0; i < 7; i++) run("Edit Stem...", "x=" + bx[i] / 10 + " y=" + (24 - by[i] / 10));
                before = ground(); change(0); change(4); run("Revert"); check("Revert", before);
                if (!is("changes")) print("WRONG: Revert counts as a save");
                saveAs("PNG", dir + "lossy.png"); run("Select None");
                if (!is("changes")) print("WRONG: a PNG counts as a save");
                run("Save Stem Map...", "save=[" + dir + "kept.tif]");
                if (is("changes")) print("WRONG: not saved");
                close("*"); open(dir + "kept.tif"); check("Save Stem Map", before);
                run("Open Sample Stem Map");
                if (is("changes")) print("WRONG: the sample nags");
                """);
        assertContains(output, "now lie outside the picture");
    }

    /** In an ImageJ in which no command of the plugin has run yet, so that nothing listens. */
    @ParameterizedTest
    @ValueSource(strings = {"change(6); change(0);", "change(4); change(1); change(7);"})
    void aSavedMapFollowsWithNoListener(String changes) throws IOException, InterruptedException {
        run(
                ImageJProcess.Mode.HEADLESS,
                "File.saveString(make(2), dir + 'before.txt'); saveAs('Tiff', dir + 'map.tif');");
        run(
                ImageJProcess.Mode.HEADLESS,
                "open(dir + 'map.tif'); " + changes
                        + " check('it', replace(File.openAsString(dir + 'before.txt'), '\\n', ''));");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "makeRectangle(40, 30, 150, 150); run('Flip Horizontally');",
                "run('Scale...', 'x=0.6 y=0.6 interpolation=Bilinear');"
            })
    void whatCannotBeFollowedStopsTheNextCommand(String change) throws IOException, InterruptedException {
        String output = imageJ.macro(ImageJProcess.Mode.HEADLESS, SETUP + "make(1); " + change + " ground();")
                .text();
        assertContains(output, "Stem Map: The picture was moved", "Calibrate Stem Map");
        assertFalse(output.contains(ImageJProcess.END), output);
    }
}
