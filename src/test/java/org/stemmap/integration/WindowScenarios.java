package org.stemmap.integration;

import static org.stemmap.integration.Desktop.await;
import static org.stemmap.integration.Desktop.check;
import static org.stemmap.integration.Desktop.choose;
import static org.stemmap.integration.Desktop.dialog;
import static org.stemmap.integration.Desktop.fill;
import static org.stemmap.integration.Desktop.finish;
import static org.stemmap.integration.Desktop.onEventThread;
import static org.stemmap.integration.Desktop.parts;
import static org.stemmap.integration.Desktop.until;

import ij.IJ;
import ij.ImagePlus;
import ij.Menus;
import ij.Prefs;
import ij.WindowManager;
import ij.gui.ImageCanvas;
import ij.gui.Roi;
import ij.io.OpenDialog;
import ij.plugin.frame.Recorder;
import java.awt.Dialog;
import java.awt.Menu;
import java.awt.Rectangle;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Arrays;
import java.util.Optional;
import javax.swing.JFileChooser;
import javax.swing.JList;
import javax.swing.JTable;
import javax.swing.JTextField;

/** The stand window, by mouse. These are the steps of docs/tutorial.md, and they run as {@link Scenarios} do. */
final class WindowScenarios extends AtTheWindow {
    WindowScenarios(Desktop desktop) {
        super(desktop);
    }

    /** After Plugins and Stand Window, that makes five clicks to the verdict, and two more to the PDF. */
    void fromAnUntidyFileToAPdf() throws IOException {
        Path sheet = Paths.get(Prefs.getPrefsDir(), "sample sheet.csv");
        IJ.run("Save Sample File...", "folder=[" + sheet.getParent() + "]");
        IJ.runMacro("close('Log');");
        OpenDialog.setDefaultDirectory(home.toString());
        new Recorder().setLocation(0, 2000);
        Menu menu = Menus.getImageJMenu("Plugins>Stem Map");
        check(menu.getItemCount() == 7 && menu.getItem(1).getLabel().endsWith("Open"), "the order of the menu");
        finish(choose(menu.getItem(0).getLabel()));
        desktop.shoot(window(), "window start");
        click("Open a field file");
        Dialog choosing = dialog("Open a field file");
        JFileChooser chooser = (JFileChooser) parts(choosing)
                .filter(JFileChooser.class::isInstance)
                .findFirst()
                .get();
        onEventThread(() -> {
            chooser.setSelectedFile(sheet.toFile());
            chooser.approveSelection();
            return true;
        });
        click("Plot=P1");
        see("150 stems in a circle");
        shootBoth("window stems");
        click("Clustered, random or regular?");
        see("Aggregated");
        shootBoth("window result");
        click("Export...");
        accept(dialog("Export Figure"));
        see("The figure is in");
        check(Files.size(sheet.resolveSibling("sample sheet.pdf")) > 1000, "the PDF");
        check(WindowManager.getImageCount() == 1 && IJ.getLog() == null, "no other window has opened");
    }

    void findingsAndTheirRemedies() {
        showTab("Stems");
        click("Show 1 stem");
        JTable table = part(JTable.class, "stems");
        until("the eighth stem", () -> Arrays.equals(table.getSelectedRows(), new int[] {7}));
        click("Status=live");
        until("the living stems", () -> table.getRowCount() < 140 && table.getRowCount() > 100);
        click("Undo");
        see("150 stems in a circle");
        click("Set the plot");
        fill(dialog("Set Plot Boundary"), "radius", "18");
        accept(dialog("Set Plot Boundary"));
        see("circle of radius 18 m.");
        showTab("Results");
        see("The map has changed since");
        click("Do crowded trees die?");
        JList<?> results = part(JList.class);
        until("a second result", () -> results.getModel().getSize() == 2);
    }

    private static boolean ringed(ImagePlus map) {
        return Arrays.stream(map.getOverlay().toArray()).map(Roi::getName).anyMatch("stemmap-selection:"::equals);
    }

    void oneSelectionAndItsEdits() {
        showTab("Stems");
        ImagePlus map = WindowManager.getCurrentImage();
        JTable table = part(JTable.class, "stems");
        desktop.hands.click(table.getTableHeader(), table.getTableHeader().getHeaderRect(1).x + 12, 8);
        until("the westmost stem first", () -> table.getValueAt(0, 1).toString().startsWith("-1"));
        desktop.hands.click(table, 10, 5);
        until("a ring on the map", () -> ringed(map));

        ImageCanvas canvas = map.getCanvas();
        desktop.hands.grab(canvas, 2, 2);
        desktop.hands.dragTo(canvas, 50, 50);
        desktop.hands.dragTo(canvas, canvas.screenXD(map.getCalibration().getRawX(0)), canvas.getHeight() - 2);
        desktop.hands.drop();
        until("the western half", () -> table.getSelectedRowCount() > 30);
        int last = table.getSelectedRowCount() - 1;
        double lastX = Double.parseDouble(table.getValueAt(last, 1).toString());
        check(table.getSelectedRows()[last] == last && Math.abs(lastX) < 1, "it ends at " + lastX);
        click("Set mark");
        fill(dialog("Change Stems"), "mark", "half");
        fill(dialog("Change Stems"), "value", "west");
        accept(dialog("Change Stems"));
        fill(window(), "filter", "half=west");
        see((last + 1) + " of 150 stems");
        click("Select all");
        click("Keep");
        see((last + 1) + " stems in a circle");
        check(!ringed(map), "the selection goes with its rows");

        fill(window(), "filter", "x<-5");
        see(" of " + (last + 1) + " stems");
        Rectangle cell = table.getCellRect(0, 4, false);
        desktop.hands.doubleClick(table, cell.x + 5, cell.y + 5);
        JTextField editor = await("an editor", () -> Optional.ofNullable((JTextField) table.getEditorComponent()));
        onEventThread(() -> {
            editor.setText("901");
            return table.getCellEditor().stopCellEditing();
        });
        until("the new number", () -> "901".equals(table.getValueAt(0, 4)));
    }

    /** What the recorder has by now is left in a file, which the test replays with no display. */
    void resultsAreSavedAndAllIsRecorded() throws IOException {
        OpenDialog.setDefaultDirectory(
                Files.createDirectory(home.resolve("maps")).toString());
        click("Save map");
        fill(dialog("Save Stem Map"), "save", "mouse.tif");
        accept(dialog("Save Stem Map"));
        see("The stem map is in");
        Files.write(
                home.resolve("recorded.ijm"), Recorder.getInstance().getText().getBytes(StandardCharsets.UTF_8));
        Recorder.getInstance().close();
        finish(choose("Close"));
        click("mouse.tif");
        JList<?> results = part(JList.class);
        see("stems in a circle");
        until("both results", () -> results.getModel().getSize() == 2);
        showTab("Results");
        onEventThread(() -> {
            results.setSelectedIndices(new int[] {0, 1});
            return true;
        });
        click("Compare");
        until("the comparison", () -> WindowManager.getImageCount() == 2);
        see("Warning: result 2");
        IJ.runMacro("close('*');");
    }

    void fromAPicture() {
        click("Aerial image");
        click("Find the trees");
        accept(dialog("Detect Stems"));
        see("set aside as less certain");
        shootBoth("window aerial");
        click("Clustered, random or regular?");
        see("Regular");
        IJ.runMacro("close('*');");
    }

    /** The three steps of teaching, on the sample picture. They take long, so only the full tests go through them. */
    void theDetectorIsTaught() {
        finish(choose("Stand Window"));
        click("Aerial image");
        click("Find the trees");
        accept(dialog("Detect Stems"));
        see("set aside as less certain");
        ImagePlus picture = WindowManager.getCurrentImage();
        long before = Scenarios.stemsShown(picture);
        click("Take the patch");
        see("First draw on the picture");
        ImageCanvas canvas = picture.getCanvas();
        desktop.hands.grab(canvas, 5, 5);
        desktop.hands.dragTo(canvas, canvas.getWidth() / 2, 5);
        desktop.hands.dragTo(canvas, canvas.getWidth() / 2, canvas.getHeight() - 5);
        desktop.hands.dragTo(canvas, 5, canvas.getHeight() - 5);
        desktop.hands.drop();
        click("Take the patch");
        see("Correct it until every tree");
        check(Scenarios.stemsShown(picture) < 0.7 * before, "only the stems of the patch are left");
        click("Teach...");
        fill(dialog("Teach Detector"), "model", home.resolve("grove.detector").toString());
        accept(dialog("Teach Detector"));
        see("Click Find all trees");
        click("Find all trees");
        until("the trees of the whole picture", () -> Scenarios.stemsShown(picture) > 0.9 * before);
        shootBoth("window taught");
        IJ.runMacro("close('*');");
    }

    /** The window opens by itself beside a map from the menu, and its event thread answers throughout. */
    void aLargeMap() {
        window().dispose();
        Thread making = choose("Generate Random Stand...");
        fill(dialog("Generate Random Stand"), "stems", "100000");
        accept(dialog("Generate Random Stand"));
        finish(making);
        see("100,000 stems");
        fill(window(), "filter", "x<25");
        see(" of 100,000 stems");
        click("Select all");
        click("Delete");
        see("Deleted ");
        see("0 of ");
    }

    /** It goes on from {@link #aLargeMap}, whose test takes long. */
    void aClickDuringWorkIsAnswered() {
        fill(window(), "filter", "");
        JTable table = part(JTable.class, "stems");
        until("the stems listed", () -> table.getRowCount() > 0);
        click("Clustered, random or regular?");
        see("Analyze Stem Pattern is at work");
        desktop.press(window(), "Select all");
        desktop.press(window(), "Delete");
        see("Your last click was not carried out");
        desktop.press(window(), "Stop");
        see("was stopped, and nothing is changed");
    }
}
