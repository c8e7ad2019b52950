package org.stemmap.integration;

import static org.stemmap.integration.Desktop.check;
import static org.stemmap.integration.Desktop.choose;
import static org.stemmap.integration.Desktop.dialog;
import static org.stemmap.integration.Desktop.fill;
import static org.stemmap.integration.Desktop.finish;
import static org.stemmap.integration.Desktop.previewText;
import static org.stemmap.integration.Desktop.until;

import ij.Executer;
import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import java.awt.Dialog;
import java.awt.EventQueue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JTextField;

/** The ways in which a user could freeze ImageJ or lose work. They run as {@link Scenarios} do. */
final class SafetyScenarios {
    /** Longer than two looks of the plugin's watcher. */
    private static final int SETTLE_MILLISECONDS = 700;

    private final Desktop desktop;
    private final Path home = Paths.get(System.getProperty("user.home"));

    SafetyScenarios(Desktop desktop) {
        this.desktop = desktop;
    }

    private Path writeSheet(String name, int diameterFactor) throws IOException {
        return Files.write(
                home.resolve(name),
                Stream.concat(
                                Stream.of("x;y;dbh"),
                                IntStream.range(0, 50)
                                        .mapToObj(i -> i * 0.618 % 1 * 30 + ";" + i * 0.414 % 1 * 30 + ";"
                                                + (12 + i % 23) * diameterFactor))
                        .collect(Collectors.toList()));
    }

    /** Runs macro code in which {} stands for the home folder. */
    private static void macro(String text) {
        IJ.runMacro(text.replace("{}", "' + getDirectory('home') + '"));
    }

    private static ImagePlus editedSample() {
        macro("run('Open Sample Stem Map'); run('Edit Stem...', 'action=delete stem=1');");
        return WindowManager.getCurrentImage();
    }

    /** The question has the title of the command's dialog, and is told from it by its words. */
    private static Dialog question(String title, String words) {
        until("the question " + words, () -> Desktop.findDialog(title)
                .filter(shown -> Desktop.words(shown).contains(words))
                .isPresent());
        return dialog(title);
    }

    void aDialogAsksAboutASource() throws IOException {
        Path sheet = writeSheet("t.csv", 1);
        List<String> original = Files.readAllLines(sheet);
        macro("run('Import Stem Map...', 'open=[{}t.csv] width=30');");
        Thread export = choose("Export Stem Map...");
        fill(dialog("Export Stem Map"), "save", sheet.toString());
        desktop.press(dialog("Export Stem Map"), "OK");
        desktop.shoot(question("Export Stem Map", "read data from"), "source question");
        desktop.press(dialog("Export Stem Map"), "Cancel");
        Dialog again = question("Export Stem Map", "Save as");
        check(Files.readAllLines(sheet).equals(original), "Cancel leaves the sheet");
        desktop.press(again, "OK");
        desktop.press(question("Export Stem Map", "read data from"), "Keep a copy");
        finish(export);
        check(Files.readAllLines(home.resolve("t-original.csv")).equals(original), "the copy");
        check(!Files.readAllLines(sheet).equals(original), "the export");
    }

    void aChangedFileIsAskedAbout() throws IOException {
        macro("close('*'); run('Generate Random Stand...', 'stems=9 seed=1'); run('Save Stem Map...',"
                + " 'save=[{}theirs.tif]');");
        ImagePlus map = editedSample();
        macro("run('Save Stem Map...', 'save=[{}map.tif]'); run('Edit Stem...', 'action=delete stem=1');");
        Files.copy(home.resolve("theirs.tif"), home.resolve("map.tif"), StandardCopyOption.REPLACE_EXISTING);
        byte[] theirs = Files.readAllBytes(home.resolve("map.tif"));
        choose("Save");
        desktop.press(question("Save", "changed by something else"), "Cancel");
        Thread saving = choose("Save Stem Map...");
        desktop.press(dialog("Save Stem Map"), "OK");
        Dialog question = question("Save Stem Map", "changed by something else");
        check(
                map.changes && Arrays.equals(theirs, Files.readAllBytes(home.resolve("map.tif"))),
                "nothing is saved yet");
        desktop.press(question, "Keep a copy");
        finish(saving);
        check(!map.changes && Arrays.equals(theirs, Files.readAllBytes(home.resolve("map-original.tif"))), "the copy");
    }

    void onlyATiffCountsAsSaved() {
        ImagePlus map = editedSample();
        IJ.saveAs(map, "PNG", home.resolve("own.png").toString());
        until("the map still unsaved", () -> map.changes);
        IJ.saveAsTiff(map, home.resolve("own.tif").toString());
        IJ.wait(SETTLE_MILLISECONDS);
        check(!map.changes, "ImageJ's own TIFF holds the map");
    }

    void settingsStayWithTheirFile() throws IOException {
        Thread importing = choose("Import Stem Map...");
        fill(dialog("Import Stem Map"), "open", writeSheet("mm.csv", 10).toString());
        fill(dialog("Import Stem Map"), "dbhunit", "mm");
        desktop.press(dialog("Import Stem Map"), "OK");
        finish(importing);
        importing = choose("Import Stem Map...");
        Dialog form = dialog("Import Stem Map");
        JTextField unit = (JTextField) Desktop.field(form, "dbhunit");
        fill(form, "open", home.resolve("mm.csv").toString());
        until("that file's unit", () -> "mm".equals(unit.getText()));
        fill(form, "open", writeSheet("cm.csv", 1).toString());
        until(
                "no unit for the next file",
                () -> unit.getText().isEmpty() && previewText(form).contains("50 stems"));
        desktop.press(form, "Cancel");
        finish(importing);
    }

    void openNextLeavesTheStems() throws IOException {
        Path pictures = Files.createDirectories(home.resolve("pictures"));
        for (String name : Arrays.asList("1.png", "2.png"))
            Files.copy(home.resolve("aerial.png"), pictures.resolve(name));
        macro("close('*'); open('{}pictures/1.png'); run('Edit Stem...', 'x=50 y=50');");
        ImagePlus window = WindowManager.getCurrentImage();
        Thread next = choose("Open Next");
        desktop.press(dialog("ImageJ"), "Don't Save");
        finish(next);
        IJ.wait(SETTLE_MILLISECONDS);
        check("2.png".equals(window.getTitle()) && window.getOverlay() == null && !window.changes, "a bare picture");
        macro("run('Edit Stem...', 'x=70 y=70'); run('Revert'); run('Edit Stem...', 'x=90 y=90');");
        check(Scenarios.stemsShown(window) == 2, "Revert keeps this picture's own stems");
    }

    private Thread startLongAnalysis() {
        macro("run('Generate Random Stand...', 'stems=9000 width=300 seed=1');");
        Thread command = choose("Analyze Stem Pattern...");
        Dialog form = dialog("Analyze Stem Pattern");
        fill(form, "simulations", "99999");
        fill(form, "save", home.resolve("never.csv").toString());
        desktop.press(form, "OK");
        Desktop.awaitAnalysis(command);
        return command;
    }

    private void acknowledgeClosing(Thread command) {
        desktop.press(dialog("Stem Map"), "OK");
        finish(command);
    }

    void closeWhileACommandRuns() {
        Thread command = startLongAnalysis();
        finish(choose("Close"));
        acknowledgeClosing(command);
        check(WindowManager.getImageCount() == 0 && !Files.exists(home.resolve("never.csv")), "no result");
    }

    /** The dialog is opened on the event thread, as another plugin's button would do it. */
    void closeWhileADialogIsOpen() {
        ImagePlus other = editedSample();
        long stems = Scenarios.stemsShown(other);
        macro("run('Generate Random Stand...', 'stems=30 seed=1');");
        ImagePlus doomed = WindowManager.getCurrentImage();
        EventQueue.invokeLater(new Executer("Set Plot Boundary..."));
        Dialog form = dialog("Set Plot Boundary");
        fill(form, "width", "5");
        doomed.close();
        until("the dialog gone with its map", () -> !form.isShowing());
        check(Scenarios.stemsShown(other) == stems, "the other map is left alone");
    }

    void closeAll() {
        editedSample();
        Thread command = startLongAnalysis();
        Thread closing = choose("Close All");
        desktop.press(dialog("Close All"), "OK");
        finish(closing);
        acknowledgeClosing(command);
        check(WindowManager.getImageCount() == 0, "all closed, with one question");
    }

    /** No macro runs between these commands, so the plugin's watcher works beside them, as it does for a user. */
    void randomCommands() throws IOException {
        byte[] sheet = Files.readAllBytes(writeSheet("soak.csv", 1));
        String[][] commands = {
            {"Import Stem Map...", "open=[{}soak.csv] width=30"},
            {"Open GeoTIFF...", "open=[{}aerial.png]"},
            {"Edit Stem...", "action=delete stem=1"},
            {"Edit Stem...", "x=412020 y=5400020"},
            {"Undo Stem Map Change", ""},
            {"Redo Stem Map Change", ""},
            {"Save Stem Map...", "save=[{}soak.tif]"},
            {"Export Stem Map...", "save=[{}soak.csv]"},
            {"Export Stem Map...", "save=[{}missing/soak.shp]"},
            {"Analyze Stem Pattern...", "simulations=0"},
            {"Flip Horizontally", ""},
            {"Rotate 90 Degrees Left", ""}
        };
        Random random = new Random(1);
        for (int count = Boolean.getBoolean("stemmap.full") ? 3000 : 60; count > 0; count--) {
            ImagePlus image = WindowManager.getCurrentImage();
            if (image != null && random.nextInt(8) < WindowManager.getImageCount()) {
                image.changes = false;
                macro("close();");
            }
            String[] command = commands[random.nextInt(WindowManager.getImageCount() == 0 ? 2 : commands.length)];
            Thread thread = new Thread(() -> runOrBeRefused(command), command[0]);
            thread.start();
            finish(thread);
        }
        String log = String.valueOf(IJ.getLog());
        check(!log.contains("Unexpected") && WindowManager.getFrame("Exception") == null, log);
        check(Arrays.equals(sheet, Files.readAllBytes(home.resolve("soak-original.csv"))), "the sheet");
    }

    /** A refusal ends a thread as it ends a macro. */
    private void runOrBeRefused(String[] command) {
        try {
            IJ.run(command[0], command[1].replace("{}", home + "/"));
        } catch (RuntimeException e) {
            if (!"Macro canceled".equals(e.getMessage())) throw e;
        }
    }

    /** Quit holds ImageJ's lock during its questions, while a command, a dialog and the watcher are all at work. */
    void quit() {
        macro("close('*');");
        editedSample();
        choose("Calibrate Stem Map...");
        dialog("Calibrate Stem Map").setLocation(700, 300);
        startLongAnalysis();
        IJ.getInstance().exitWhenQuitting(false);
        choose("Quit");
        dialog("ImageJ");
        IJ.wait(SETTLE_MILLISECONDS);
        desktop.press(dialog("ImageJ"), "Cancel");
        until("Quit given up", () -> !IJ.getInstance().quitting());
        choose("Quit");
        dialog("ImageJ");
        IJ.wait(SETTLE_MILLISECONDS);
        desktop.press(dialog("ImageJ"), "Don't Save");
        until("ImageJ gone", () -> IJ.getInstance() == null);
    }
}
