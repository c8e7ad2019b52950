package org.stemmap.integration;

import static org.stemmap.integration.Desktop.check;
import static org.stemmap.integration.Desktop.choose;
import static org.stemmap.integration.Desktop.dialog;
import static org.stemmap.integration.Desktop.fill;
import static org.stemmap.integration.Desktop.finish;
import static org.stemmap.integration.Desktop.previewText;
import static org.stemmap.integration.Desktop.until;

import ij.IJ;
import ij.ImagePlus;
import ij.Prefs;
import ij.WindowManager;
import ij.gui.Toolbar;
import ij.measure.ResultsTable;
import ij.plugin.frame.Recorder;
import java.awt.Dialog;
import java.awt.event.KeyEvent;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What a user does to keep edits, or fails to. Each runs in a process of its own, as {@link Scenarios} do. */
final class SavingScenarios {
    private final Desktop desktop;
    private final Path home = Paths.get(System.getProperty("user.home"));

    SavingScenarios(Desktop desktop) {
        this.desktop = desktop;
    }

    private ImagePlus open() {
        ImagePlus image = IJ.openImage(home.resolve("aerial.png").toString());
        image.show();
        return image;
    }

    private ImagePlus digitize() {
        ImagePlus image = open();
        finish(choose("Stem Tool"));
        for (int stem = 1; stem <= 3; stem++) {
            int count = stem;
            desktop.hands.click(image.getCanvas(), 60 * stem, 250 - 50 * stem);
            until("stem " + stem, () -> Scenarios.stemsShown(image) == count);
        }
        return image;
    }

    private long recoveryFiles() {
        return Optional.ofNullable(new File(Prefs.getPrefsDir(), "stem-map-recovery").list())
                .orElse(new String[0])
                .length;
    }

    /** It ends as a crash does, with the edits unsaved. The toolset leaves the tool no place that ImageJ remembers. */
    void closeAsksAndThenCrash() {
        IJ.runMacro("run('Install...', 'install=[' + getDirectory('macros') + 'toolsets/Stem Map.ijm]');");
        ImagePlus image = digitize();
        Thread closing = choose("Close");
        Dialog question = dialog("ImageJ");
        desktop.shoot(question, "save changes");
        desktop.press(question, "Cancel");
        finish(closing);
        check(image.getWindow() != null, "the image is still open");
        until("the recovery file", () -> recoveryFiles() == 1);
    }

    /** The offer comes unasked at the start, and the tool is on the toolbar without being active. */
    void putOffAndEditAnew() {
        Dialog offer = dialog("Recover stem map");
        desktop.shoot(offer, "recovery");
        desktop.press(offer, "Not now");
        until("the offer gone", () -> !offer.isShowing());
        check("rectangle".equals(Toolbar.getToolName()), "the tool is " + Toolbar.getToolName());
        IJ.wait(300);
        ImagePlus image = open();
        desktop.press(dialog("Recover stem map"), "Not now");
        desktop.hands.click(image.getCanvas(), 200, 200);
        check(image.getOverlay() == null, "a click with the rectangle adds no stem");
        finish(choose("Stem Tool"));
        desktop.hands.click(image.getCanvas(), 300, 300);
        until("the new edit kept beside the old ones", () -> recoveryFiles() == 2);
    }

    /** The newer edit is discarded, and the older ones come back on their picture, which opens by itself. */
    void recoverAndSave() {
        Dialog newer = dialog("Recover stem map");
        check(Desktop.words(newer).contains("1 stem on aerial.png"), Desktop.words(newer));
        desktop.press(newer, "Discard");
        until("one file left", () -> recoveryFiles() == 1 && !newer.isShowing());
        desktop.press(dialog("Recover stem map"), "Recover");
        ImagePlus image = Desktop.await("the picture", () -> Optional.ofNullable(WindowManager.getCurrentImage())
                .filter(shown -> shown.getWindow() != null));
        until("the stems", () -> image.getOverlay() != null && Scenarios.stemsShown(image) == 3 && image.changes);
        check(image.getWidth() == 600 && recoveryFiles() == 1, "the picture, and the file until it is saved");
        desktop.press(image.getWindow(), "Save map...");
        desktop.press(dialog("Save Stem Map"), "OK");
        until(
                "the save",
                () -> !image.changes && recoveryFiles() == 0 && Files.exists(home.resolve("aerial stems.tif")));
    }

    void replayEdits() throws IOException {
        ImagePlus image = digitize();
        IJ.runMacro("run('Duplicate...', 'title=twin');");
        Recorder recorder = new Recorder();
        recorder.setLocation(1100, 400);
        WindowManager.setCurrentWindow(image.getWindow());
        desktop.hands.click(image.getCanvas(), 300, 300);
        desktop.hands.key(KeyEvent.VK_2);
        desktop.hands.grab(image.getCanvas(), 300, 300);
        desktop.hands.dragTo(image.getCanvas(), 320, 310);
        desktop.hands.dragTo(image.getCanvas(), 340, 330);
        desktop.hands.drop();
        desktop.hands.aim(image.getCanvas(), 60, 200);
        desktop.hands.key(KeyEvent.VK_DELETE);
        desktop.hands.aim(image.getCanvas(), 120, 150);
        desktop.hands.key(KeyEvent.VK_DELETE);
        desktop.hands.key(KeyEvent.VK_Z);
        until("the undo", () -> recorder.getText().contains("Undo"));
        String recorded = recorder.getText().replaceAll("(?m)^select.*", "");
        recorder.close();
        check(
                Stream.of("add", "mark", "move", "delete").allMatch(action -> recorded.contains("action=" + action)),
                recorded);
        IJ.runMacro(
                "selectImage('aerial.png'); run('Stem Map Report...', 'simulations=0 save=[' + getDirectory('home') +"
                        + " 'r.html]');");
        List<String> edited = Scenarios.stems();
        IJ.runMacro("selectImage('twin');\n" + recorded);
        check(Scenarios.stems().equals(edited), "the replay of " + recorded);
        IJ.runMacro("close('*');"
                + new String(Files.readAllBytes(home.resolve("r.html")), StandardCharsets.UTF_8)
                        .replaceFirst("(?s).*<pre>(.*)</pre>.*", "$1")
                        .replace("&quot;", "\""));
        check(Scenarios.stems().equals(edited), "the report's macro");
    }

    /** With three clicks for the menu and two for the file, that makes nine. */
    void fromPictureToVerdict() {
        Thread opening = choose("Open GeoTIFF...");
        fill(dialog("Open GeoTIFF"), "open", home.resolve("aerial.png").toString());
        desktop.press(dialog("Open GeoTIFF"), "OK");
        finish(opening);
        ImagePlus image = WindowManager.getCurrentImage();
        desktop.press(image.getWindow(), "Detect...");
        desktop.press(dialog("Detect Stems"), "OK");
        until("the crowns", () -> image.changes);
        desktop.shoot(image.getWindow(), "next steps");
        desktop.press(image.getWindow(), "Test the pattern");
        until("a verdict", () -> WindowManager.getImage("L of aerial") != null);
        desktop.press(WindowManager.getImage("L of aerial").getWindow(), "List");
        until(
                "the table",
                () -> ResultsTable.getResultsTable("L of aerial values") != null
                        && ResultsTable.getResultsTable("L of aerial values").columnExists("upper"));
    }

    void aRemedyIsAButton() {
        Thread importing = choose("Import Stem Map...");
        Dialog form = dialog("Import Stem Map");
        fill(form, "open", home.resolve("nested-circles.csv").toString());
        until("the warning", () -> previewText(form).contains("\"Only rows where: dbh>=30\""));
        desktop.shoot(form, "remedies");
        desktop.press(form, "Only rows where: dbh>=30");
        until("the large stems", () -> previewText(form).startsWith("23 stems"));
        desktop.press(form, "More options");
        desktop.shoot(form, "import unfolded");
        check(form.getHeight() <= 740, "it is " + form.getSize());
        desktop.press(form, "Cancel");
        finish(importing);
    }
}
