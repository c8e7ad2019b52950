package org.stemmap.integration;

import static org.stemmap.integration.Desktop.check;
import static org.stemmap.integration.Desktop.dialog;
import static org.stemmap.integration.Desktop.fill;
import static org.stemmap.integration.Desktop.onEventThread;
import static org.stemmap.integration.Desktop.parts;
import static org.stemmap.integration.Desktop.until;

import ij.IJ;
import ij.WindowManager;
import ij.plugin.frame.Recorder;
import java.awt.Dialog;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.JButton;
import javax.swing.JSlider;
import javax.swing.JTable;
import javax.swing.JTextField;

/**
 * Correcting and thinning on the map, by mouse. The stand is a lattice of six rows of six trees, 10 m apart from 5 to
 * 55 m, so that every count can be worked out by eye. Confidence rises from row to row, and diameter from west to east.
 */
final class MarkingScenarios extends AtTheWindow {
    MarkingScenarios(Desktop desktop) {
        super(desktop);
    }

    private static double[] at(double x, double y) {
        return new double[] {x, y};
    }

    private void openTheLattice() throws IOException {
        Path sheet = home.resolve("lattice.csv");
        Files.write(
                sheet,
                IntStream.range(0, 36)
                        .mapToObj(k -> (5 + k % 6 * 10) + "," + (5 + k / 6 * 10) + "," + (20 + k % 6 * 10) + ",0."
                                + (3 + k / 6) + "5")
                        .collect(Collectors.joining("\n", "x,y,dbh,confidence\n", "\n"))
                        .getBytes(StandardCharsets.UTF_8));
        String line = "run('Import Stem Map...', 'open=[" + sheet + "] width=60');\n";
        IJ.runMacro("close('*');" + line + "close('Log'); run('Stand Window');");
        new Recorder().setLocation(0, 2000);
        Recorder.recordString(line);
        see("36 stems in a rectangle");
        IJ.getImage().getWindow().setLocation(0, 0);
        IJ.getImage().getCanvas().zoomOut(0, 0);
    }

    void detectionsAreCorrected() throws IOException {
        openTheLattice();
        showTab("Correct");
        JSlider slider = part(JSlider.class, "confidence");
        int thumb = 7 + (slider.getWidth() - 15) * slider.getValue() / 100;
        desktop.hands.grab(slider, thumb, slider.getHeight() / 2);
        desktop.hands.dragTo(slider, slider.getWidth() * 6 / 10, slider.getHeight() / 2);
        see("18 trees on the map, and 18 set aside");
        desktop.hands.drop();
        see("18 stems in a rectangle");
        onEventThread(() -> {
            slider.setValue(40);
            return true;
        });
        see("30 stems in a rectangle");

        click("Lasso");
        drawAround(1, 11, 19, 29);
        JButton delete = part(JButton.class, "Delete selected");
        until("four selected", () -> "Delete 4 selected".equals(delete.getText()));
        int[] pixels = ((int[]) IJ.getProcessor().getPixels()).clone();
        IJ.setBackgroundColor(0, 0, 0);
        desktop.hands.key(KeyEvent.VK_DELETE);
        see("26 stems in a rectangle");
        check(Arrays.equals(pixels, (int[]) IJ.getProcessor().getPixels()), "Delete left the picture alone");
        click("Erase");
        clickMap(Arrays.asList(at(25, 15), at(35, 15), at(45, 15)));
        see("23 stems in a rectangle");
        click("Undo");
        see("24 stems in a rectangle");

        newSpecies("pine");
        drawAround(1, 51, 59, 59);
        see("Set species of 6 stems");
        newSpecies("oak");
        clickMap(Arrays.asList(at(5, 45), at(15, 45)));
        desktop.hands.key(KeyEvent.VK_1);
        clickMap(Arrays.asList(at(55, 45), at(30, 30)));
        showTab("Summary");
        awaitRow("summary", "pine", "7");
        awaitRow("summary", "oak", "2");
    }

    private void newSpecies(String name) {
        click("New species");
        Dialog asking = dialog("New species");
        onEventThread(() -> {
            parts(asking).filter(JTextField.class::isInstance).forEach(field -> ((JTextField) field).setText(name));
            return true;
        });
        accept(asking);
        see("to make them " + name);
    }

    /** Waits for a row of a table of figures, of which these are the first cells. */
    private static void awaitRow(String table, String... cells) {
        JTable figures = part(JTable.class, table);
        until("the row " + Arrays.toString(cells), () -> IntStream.range(0, figures.getRowCount())
                .anyMatch(row -> IntStream.range(0, cells.length)
                        .allMatch(column -> column < figures.getColumnCount()
                                && cells[column].equals(figures.getValueAt(row, column)))));
    }

    /** It goes on from {@link #detectionsAreCorrected}, and leaves what was recorded in a file. */
    void aThinningIsMarkedAndExported() throws IOException {
        click("Compute volume");
        fill(dialog("Compute Mark"), "name", "volume");
        fill(dialog("Compute Mark"), "formula", "0.36");
        accept(dialog("Compute Mark"));
        see("Computed volume");
        showTab("Thinning");
        awaitRow("marking", "volume/ha", "24", "0", "24");
        clickMap(Arrays.asList(at(25, 35), at(35, 35), at(45, 35), at(45, 35)));
        awaitRow("marking", "Stems", "24", "2", "22");
        fill(window(), "rule", "dbh>55");
        drawAround(31, 41, 59, 59);
        awaitRow("marking", "Stems", "24", "6", "18");
        fill(window(), "distance", "10");
        awaitRow("marking", "Single trees", "0", "", "0");
        awaitRow("marking", "Trees in the largest clump", "24", "", "10");
        click("Export marked trees");
        fill(dialog("Export Stem Map"), "save", home.resolve("marked.csv").toString());
        accept(dialog("Export Stem Map"));
        see("Exported 6 stems");
        List<String> marked = Files.readAllLines(home.resolve("marked.csv"));
        check(marked.stream().anyMatch(line -> line.startsWith("55,45,70,")), "the marked trees: " + marked);
        click("Open the stand that is left");
        accept(dialog("Keep Stems"));
        see("18 stems in a rectangle");
        check(WindowManager.getImageCount() == 2, "the marked map is still open");
        Files.write(
                home.resolve("marking.ijm"), Recorder.getInstance().getText().getBytes(StandardCharsets.UTF_8));
        Recorder.getInstance().close();
        Files.write(home.resolve("left.csv"), Scenarios.stems());
        IJ.runMacro("close('*'); close('Log');");
    }

    /** The tutorial's way from the sample sheet to a list of marked trees. */
    void theTutorialsThinning() {
        click("Field sheet");
        click("Plot=P2");
        click("Set the plot");
        fill(dialog("Set Plot Boundary"), "radius", "18");
        accept(dialog("Set Plot Boundary"));
        see("circle of radius 18 m.");
        showTab("Summary");
        click("Compute volume");
        fill(dialog("Compute Mark"), "formula", "0.00018 * dbh^2.4");
        accept(dialog("Compute Mark"));
        fill(window(), "classwidth", "10");
        awaitRow("summary", "All", "76", "747", "45.9", "28.2", "403");
        awaitRow("summary", "beech, 20\u201330");
        shootBoth("window summary");
        showTab("Thinning");
        fill(window(), "distance", "4");
        fill(window(), "opening", "4");
        drawAround(-3, -7, 10, 5);
        see("Set to_cut");
        fill(window(), "rule", "species=spruce; dbh<25");
        click("Mark");
        see("of which the marking takes");
        shootBoth("window thinning");
        fill(window(), "rule", "");
        showTab("Stems");
        click("How much room has each tree?");
        see("growing space");
        shootBoth("window growing space");
        IJ.runMacro("close('*');");
    }
}
