package org.stemmap.integration;

import static org.stemmap.integration.Desktop.check;
import static org.stemmap.integration.Desktop.choose;
import static org.stemmap.integration.Desktop.dialog;
import static org.stemmap.integration.Desktop.fill;
import static org.stemmap.integration.Desktop.finish;
import static org.stemmap.integration.Desktop.previewText;
import static org.stemmap.integration.Desktop.until;

import ij.IJ;
import ij.ImageJ;
import ij.ImagePlus;
import ij.Menus;
import ij.WindowManager;
import ij.gui.GenericDialog;
import ij.gui.ImageCanvas;
import ij.io.OpenDialog;
import ij.measure.ResultsTable;
import ij.plugin.frame.Recorder;
import java.awt.AWTException;
import java.awt.Dialog;
import java.awt.Rectangle;
import java.awt.TextField;
import java.awt.Toolkit;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Hashtable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JTable;
import javax.swing.JTextField;

/**
 * What a user does at ImageJ's windows. Each runs in a process of its own, and leaves screenshots in
 * target/screenshots.
 */
public final class Scenarios {
    static final String END = "the macro ran to its end";

    private final Desktop desktop;
    private final Path home = Paths.get(System.getProperty("user.home"));

    private Scenarios(Desktop desktop) {
        this.desktop = desktop;
    }

    /** The first argument names the scenarios, with + between them, and the second is the folder for screenshots. */
    public static void main(String[] args) throws AWTException, IOException {
        ImageJ.main(new String[] {"-port0"});
        IJ.setExceptionHandler(Throwable::printStackTrace);
        Desktop desktop = new Desktop(Paths.get(args[1]));
        try {
            for (String name : args[0].split("\\+")) {
                Object user = Stream.of(
                                new Scenarios(desktop),
                                new SavingScenarios(desktop),
                                new SafetyScenarios(desktop),
                                new MarkingScenarios(desktop),
                                new WindowScenarios(desktop))
                        .filter(one -> Arrays.stream(one.getClass().getDeclaredMethods())
                                .anyMatch(method -> method.getName().equals(name)))
                        .findFirst()
                        .get();
                user.getClass().getDeclaredMethod(name).invoke(user);
            }
            System.out.println(END);
        } catch (ReflectiveOperationException e) {
            e.printStackTrace();
            desktop.shoot(new Rectangle(Toolkit.getDefaultToolkit().getScreenSize()), "failure");
        }
        Runtime.getRuntime().halt(0);
    }
    /** The x, y and marks of the current map, by way of a file. */
    static List<String> stems() throws IOException {
        Path file = Paths.get(System.getProperty("user.home"), "stems.csv");
        IJ.runMacro("run('Export Stem Map...', 'save=[' + getArgument() + ']');", file.toString());
        return Files.readAllLines(file);
    }

    private static Path write(Path file, String text) throws IOException {
        return Files.write(file, text.getBytes(StandardCharsets.UTF_8));
    }

    void recordAndReplay() throws IOException {
        Path sheet = write(
                home.resolve("crew's [sheet] \"2\".csv"),
                "Tag;Az;Dist (m);Species;DBH\n"
                        + IntStream.range(0, 60)
                                .mapToObj(i -> "00" + i + ";" + i * 137 % 360 + ";" + (1 + i * 7 % 10) + ",5;"
                                        + (i % 3 == 0 ? "red oak" : "fir") + ";" + (8 + i % 23) + "\n")
                                .collect(Collectors.joining()));
        Recorder recorder = new Recorder();
        recorder.setLocation(1100, 500);
        Thread importing = choose("Import Stem Map...");
        Dialog form = dialog("Import Stem Map");
        fill(form, "open", sheet.toString());
        fill(form, "plot", "circle");
        until("the radius asked for", () -> previewText(form).contains("needs \"Radius\""));
        check(!Desktop.field(form, "width").isVisible(), "a circle has no width");
        fill(form, "radius", "12");
        until("the preview", () -> previewText(form).contains("60 stems in a circle"));
        desktop.shoot(form, "import");
        desktop.press(form, "OK");
        finish(importing);
        List<String> first = stems();
        Thread analysing = choose("Analyze Stem Pattern...");
        Dialog test = dialog("Analyze Stem Pattern");
        fill(test, "by", "Species");
        until("the species listed", () -> ((JComboBox<?>) Desktop.field(test, "first field")).getItemCount() == 3);
        fill(test, "first", "red oak");
        fill(test, "simulations", "39");
        desktop.press(test, "Help");
        dialog("Analyze Stem Pattern help").dispose();
        test.toFront();
        desktop.press(test, "OK");
        finish(analysing);
        double[] upper = ResultsTable.getResultsTable().getColumn("upper");
        String macro = recorder.getText();
        check(
                macro.contains("first=[red oak]")
                        && macro.contains("seed=")
                        && Stream.of(macro.split("\n"))
                                        .filter(line -> line.startsWith("run("))
                                        .count()
                                == 2,
                macro);
        recorder.close();
        IJ.runMacro("close('*'); run('Clear Results');");
        IJ.runMacro(macro);
        check(
                Arrays.equals(upper, ResultsTable.getResultsTable().getColumn("upper")) && stems().equals(first),
                "the replay of " + macro);
        Thread again = choose("Analyze Stem Pattern...");
        Dialog remembered = dialog("Analyze Stem Pattern");
        check("39".equals(((JTextField) Desktop.field(remembered, "simulations")).getText()), "the last values");
        desktop.press(remembered, "Cancel");
        finish(again);
    }

    void editWithTheTool() throws IOException {
        IJ.runMacro("run('Install...', 'install=[' + getDirectory('macros') + 'toolsets/Stem Map.ijm]'); run('Generate"
                + " Regular Stand...', 'stems=12 inhibition=5 acceptance=0 width=50 x0=412000 y0=5400000"
                + " diameters=range seed=1');");
        finish(choose("Stem Tool"));
        ImagePlus map = WindowManager.getCurrentImage();
        ImageCanvas canvas = map.getCanvas();
        List<String> before = stems();
        double zoom = canvas.getMagnification();
        desktop.hands.click(canvas, 35, 35);
        until("a 13th stem", () -> stemsShown(map) == 13);
        desktop.hands.key(KeyEvent.VK_2);
        desktop.hands.grab(canvas, 35, 35);
        desktop.hands.dragTo(canvas, 60, 40);
        desktop.hands.dragTo(canvas, 100, 36);
        desktop.hands.drop();
        List<String> moved = stems();
        String[] added = moved.get(13).split(",");
        check(
                Math.abs(Double.parseDouble(added[0]) - (412_000 + (100.5 / zoom - 30) * 50 / 560)) < 0.01
                        && "2".equals(added[3]),
                "the dragged stem of type 2: " + moved);
        check(
                IntStream.rangeClosed(1, 12).allMatch(row -> moved.get(row).equals(before.get(row) + ",")),
                "the other stems: " + moved);
        desktop.hands.key(KeyEvent.VK_E);
        Dialog marks = dialog("Stem 13");
        ((TextField) ((GenericDialog) marks).getStringFields().get(0)).setText("31.5");
        desktop.press(marks, "OK");
        until("the dialog closed", () -> !marks.isShowing());
        desktop.hands.aim(canvas, 100, 36);
        check(stems().get(13).contains(",31.5,"), "the edited diameter");
        desktop.hands.holding(KeyEvent.VK_ALT, () -> desktop.hands.click(canvas, 100, 36));
        until("the stem deleted", () -> stemsShown(map) == 12);
        desktop.hands.key(KeyEvent.VK_Z);
        until("the undo", () -> stemsShown(map) == 13);
        desktop.hands.key(KeyEvent.VK_Y);
        until("the redo", () -> stemsShown(map) == 12);
        desktop.shoot(IJ.getInstance(), "toolbar");
        for (int step = 0; step < 5; step++) finish(choose("Undo Stem Map Change"));
        check(stems().equals(before), "all undone");
    }

    static long stemsShown(ImagePlus map) {
        return Arrays.stream(map.getOverlay().toArray())
                .filter(roi -> roi.getName().startsWith("stemmap:stem "))
                .count();
    }

    void escapeCancels() {
        IJ.runMacro("run('Generate Random Stand...', 'stems=200000 width=1000 seed=1');");
        Thread command = choose("Analyze Stem Pattern...");
        Dialog form = dialog("Analyze Stem Pattern");
        fill(form, "simulations", "9999");
        desktop.press(form, "OK");
        Desktop.awaitAnalysis(command);
        desktop.hands.click(WindowManager.getCurrentImage().getCanvas(), 5, 5);
        desktop.hands.key(KeyEvent.VK_ESCAPE);
        finish(command);
        check(WindowManager.getImageCount() == 1, "no result");
        desktop.shoot(WindowManager.getCurrentWindow(), "large map");
    }

    void pointsAreOffered() {
        IJ.runMacro("newImage('sheet', '8-bit white', 300, 300, 1); makeSelection('point', newArray(20, 200, 90, 250),"
                + " newArray(30, 40, 220, 260));");
        Thread command = choose("Stem Pattern Indices...");
        desktop.press(dialog("Stem Map from Selection"), "OK");
        desktop.press(dialog("Stem Pattern Indices"), "OK");
        finish(command);
        check(ResultsTable.getResultsTable().getValue("n", 0) == 4, "four stems");
    }
    /** The walk-through of docs/digitizing.md, on the images that {@link WindowsIT} left in the home folder. */
    void digitize() {
        IJ.run("Open GeoTIFF...", "open=[" + home.resolve("aerial.png") + "]");
        IJ.runMacro("makePolygon(30, 40, 560, 15, 585, 570, 200, 590, 15, 430); run('Set Plot Boundary...',"
                + " 'plot=selection'); run('Select None');");
        Thread detecting = choose("Detect Stems...");
        Dialog detector = dialog("Detect Stems");
        fill(detector, "size", "2.8");
        until("the crowns", () -> previewText(detector).startsWith("Detected"));
        check(stemsShown(WindowManager.getCurrentImage()) > 80, "the preview on the image");
        desktop.shoot(detector, "detect");
        desktop.press(detector, "Cancel");
        finish(detecting);
        check(stemsShown(WindowManager.getCurrentImage()) == 0, "nothing left of the preview");
        IJ.runMacroFile(home.resolve("photo.ijm").toString());
        desktop.shoot(WindowManager.getCurrentWindow(), "photo");
        Thread calibrating = choose("Calibrate Stem Map...");
        Dialog form = dialog("Calibrate Stem Map");
        JTable points = (JTable)
                Desktop.parts(form).filter(JTable.class::isInstance).findFirst().get();
        String[] ground = "0 0 50 0 50 50 0 50".split(" ");
        Desktop.onEventThread(() -> {
            for (int k = 0; k < 8; k++) points.setValueAt(ground[k], k / 2, 2 + k % 2);
            return true;
        });
        until("the mapping", () -> previewText(form).contains("perspective"));
        desktop.shoot(form, "calibrate");
        desktop.hands.click(WindowManager.getCurrentImage().getCanvas(), 600, 600);
        until(
                "the clicked point listed",
                () -> points.getValueAt(4, 0) != null
                        && Math.abs(Double.parseDouble((String) points.getValueAt(4, 0))
                                                * WindowManager.getCurrentImage()
                                                        .getCanvas()
                                                        .getMagnification()
                                        - 600)
                                < 2);
        desktop.press(form, "OK");
        finish(calibrating);
        IJ.runMacro("run('Set Plot Boundary...', 'width=50'); run('Detect Stems...', ' ');");
        check(Math.abs(stemsShown(WindowManager.getCurrentImage()) - 120) <= 2, IJ.getLog());
        desktop.shoot(WindowManager.getCurrentWindow(), "symbols");
    }

    /** Every menu entry on the sample stand, with its defaults wherever it can have them. */
    void tour() throws IOException {
        Path table = write(
                home.resolve("plots.csv"),
                "plot,x,y\n"
                        + IntStream.range(0, 80)
                                .mapToObj(i -> "A" + "," + i * 0.618 % 1 * 50 + "," + i * 0.414 % 1 * 50 + "\n")
                                .collect(Collectors.joining()));
        OpenDialog.setDefaultDirectory(home.toString());
        Map<String, String> files = new HashMap<>();
        files.put("Import Stem Map", "open");
        files.put("Batch Stem Maps", "open");
        files.put("Compare with Field Map", "field");
        List<String> unfinished = Arrays.asList(
                "Open GeoTIFF",
                "Calibrate Stem Map",
                "Stem Map from Selection",
                "Edit Stem",
                "Change Stems",
                "Compare Censuses",
                "Filter Detections",
                "Teach Detector",
                "Save Sample File",
                "Test Habitat",
                "Pielou Index from Distances");
        for (Object key : new TreeSet<>(Collections.list(((Hashtable<?, ?>) Menus.getCommands()).keys()))) {
            String entry = (String) key;
            String name = entry.replace("...", "");
            if (!Menus.getCommands().get(key).toString().contains("stemmap") || name.endsWith("Change")) continue;
            IJ.runMacro("close('*'); close('Results'); close('Log'); run('Open Sample Stem Map');");
            if ("Detect Stems".equals(name)) IJ.runMacro("run('Flatten');");
            ImagePlus sample = WindowManager.getCurrentImage();
            if ("Show Result".equals(name)) IJ.runMacro("run('Analyze Stem Pattern...', 'simulations=19');");
            Thread command = choose(entry);
            if (entry.endsWith("...")) {
                Dialog form = dialog(name);
                if ("Compute Mark".equals(name)) {
                    fill(form, "name", "volume");
                    fill(form, "formula", "0.0005 * dbh^2");
                }
                if ("Keep Stems".equals(name)) fill(form, "where", "dbh>=15");
                if (files.containsKey(name)) fill(form, files.get(name), table.toString());
                Optional<JLabel> picture = Desktop.parts(form)
                        .filter(part -> part instanceof JLabel && part.isOpaque() && part.getHeight() > 200)
                        .map(JLabel.class::cast)
                        .findFirst();
                picture.ifPresent(label -> until("the preview of " + name, () -> label.getIcon() != null));
                IJ.wait(150);
                check(form.getHeight() <= 700 && form.getWidth() <= 1024, name + " is " + form.getSize());
                desktop.shoot(form, name + " dialog");
                desktop.press(form, unfinished.contains(name) ? "Cancel" : "OK");
            }
            finish(command);
            check(WindowManager.getCurrentImage() != null && sample.getWindow() != null, name);
            desktop.shoot(WindowManager.getCurrentWindow(), name + " result");
            sample.deleteRoi();
            if ("Fit Stand Model".equals(name)) {
                desktop.press(WindowManager.getCurrentWindow(), "Generate a stand like this");
                until("a stand from the fit", () -> WindowManager.getImage("Sample stand simulated") != null);
            }
        }
    }
}
