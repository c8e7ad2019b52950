package org.stemmap.imagej;

import ij.IJ;
import ij.ImagePlus;
import ij.Prefs;
import ij.gui.GenericDialog;
import ij.gui.ImageCanvas;
import ij.gui.ImageWindow;
import ij.gui.Toolbar;
import ij.plugin.tool.PlugInTool;
import java.awt.Component;
import java.awt.EventQueue;
import java.awt.KeyboardFocusManager;
import java.awt.TextField;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.SwingUtilities;
import org.stemmap.common.Numbers;
import org.stemmap.common.StemMapException;
import org.stemmap.stand.Mark;

/** The toolbar tool that adds, moves, marks and deletes stems. */
public final class StemTool extends PlugInTool {
    private static final String NAME = "Stem Tool";
    private static final String HELP = "Click to add a stem, drag to move one, alt-click to delete one.\n"
            + "Keys 1 to 9 set the type or species of the stem under the pointer and of new stems; 0 stops that.\n"
            + "E, or a double click on a stem, edits its marks. Z undoes, and Y redoes.";
    /** How near, in screen pixels, the pointer must be to take a stem. */
    private static final double REACH = 6;

    private static final int MOST_FIELDS = 18;

    /** At its start ImageJ installs again the tools that its preferences name for this many places. */
    private static final int STARTUP_PLACES = 7;

    private static final StemTool TOOL = new StemTool();
    private static final AtomicBoolean TAKES_KEYS = new AtomicBoolean();
    private static final AtomicBoolean PREFERENCES_WRITTEN = new AtomicBoolean();

    private Map<String, String> newMarks = Collections.emptyMap();
    private int held = -1;
    private StemEdit dragged;
    private boolean justAdded;
    private double[] pointer = {Double.NaN, Double.NaN};

    private StemTool() {}
    /** Puts the tool on the toolbar, and selects it. */
    public static void install() {
        StemMapException.require(IJ.getInstance() != null, "The Stem Tool needs ImageJ's window, with its toolbar.");
        if (!TAKES_KEYS.getAndSet(true))
            KeyboardFocusManager.getCurrentKeyboardFocusManager().addKeyEventDispatcher(TOOL::dispatchKey);
        Toolbar toolbar = Toolbar.getInstance();
        // ImageJ also runs this command at its start, to put the tool back. The user has not chosen it then, and the
        // toolbar, which is not on the screen yet, would go on showing the rectangle.
        boolean starting = Arrays.stream(new Throwable().getStackTrace())
                .anyMatch(call -> "installStartupTools".equals(call.getMethodName()));
        if (toolbar.getToolId(NAME) < 0) Toolbar.addPlugInTool(TOOL);
        if (starting) return;
        IJ.setTool(toolbar.getToolId(NAME));
        IJ.showStatus("Stem Tool: click to add, drag to move, alt-click to delete");
    }

    public static boolean isChosen() {
        return NAME.equals(Toolbar.getToolName());
    }

    /**
     * Has ImageJ install the tool when it next starts, which is what starts the plugin and its offer of recovery.
     * ImageJ writes its preferences only when it quits, so they are written here for the case of a crash.
     */
    static void startWithImageJ() {
        List<String> places = IntStream.range(0, STARTUP_PLACES)
                .mapToObj(place -> Prefs.get(Toolbar.TOOL_KEY + "0" + place, ""))
                .collect(Collectors.toList());
        boolean listed = places.contains(NAME);
        // The first place stays as it is: a name there makes ImageJ leave out its usual tools.
        if (!listed && places.lastIndexOf("") > 0) Prefs.set(Toolbar.TOOL_KEY + "0" + places.lastIndexOf(""), NAME);
        if (!PREFERENCES_WRITTEN.getAndSet(true) || !listed && places.lastIndexOf("") > 0) Prefs.savePreferences();
    }

    @Override
    public String getToolName() {
        return NAME;
    }

    @Override
    public String getToolIcon() {
        return "C060V1166Va255C000O3966Vbb44";
    }

    @Override
    public void showOptionsDialog() {
        IJ.showMessage(NAME, HELP);
    }

    @Override
    public void mouseMoved(ImagePlus image, MouseEvent event) {
        pointer = pixel(image, event);
    }

    @Override
    public void mousePressed(ImagePlus image, MouseEvent event) {
        if (event.isPopupTrigger() || SwingUtilities.isRightMouseButton(event)) return;
        event.consume();
        pointer = pixel(image, event);
        held = -1;
        dragged = null;
        edit(image, editor -> {
            int stem = editor.stemAt(
                    pointer[0], pointer[1], REACH / image.getCanvas().getMagnification());
            boolean twice = event.getClickCount() == 2 && !justAdded;
            justAdded = stem < 0;
            if (event.isAltDown()) {
                if (stem >= 0) editor.delete(stem);
            } else if (stem < 0) editor.add(pointer[0], pointer[1], newMarks);
            else if (twice) EventQueue.invokeLater(() -> edit(image, same -> askMarks(same, stem)));
            else held = stem;
        });
    }

    @Override
    public void mouseDragged(ImagePlus image, MouseEvent event) {
        event.consume();
        double[] to = pixel(image, event);
        // A hand that trembles during a click must not round a surveyed position to a pixel.
        if (held < 0
                || dragged == null
                        && Math.hypot(to[0] - pointer[0], to[1] - pointer[1])
                                        * image.getCanvas().getMagnification()
                                < 3) return;
        edit(image, editor -> {
            StemEdit move = editor.move(held, to[0], to[1]);
            editor.holder.draw(move.applyTo(editor.holder.document()));
            dragged = move;
        });
    }

    @Override
    public void mouseReleased(ImagePlus image, MouseEvent event) {
        event.consume();
        if (dragged != null) edit(image, editor -> editor.make(dragged));
        held = -1;
        dragged = null;
        pointer = pixel(image, event);
    }
    /** Takes the tool's keys before ImageJ does, to which they are shortcuts. */
    private boolean dispatchKey(KeyEvent event) {
        Component source = event.getComponent();
        if (!isChosen()
                || !(source instanceof ImageCanvas || source instanceof ImageWindow)
                || event.getID() != KeyEvent.KEY_PRESSED) return false;
        ImagePlus image = source instanceof ImageCanvas
                ? ((ImageCanvas) source).getImage()
                : ((ImageWindow) source).getImagePlus();
        int key = event.getKeyCode();
        boolean digit =
                event.getKeyChar() >= '0' && event.getKeyChar() <= '9' && !event.isControlDown() && !event.isMetaDown();
        if (!digit
                && IntStream.of(KeyEvent.VK_Z, KeyEvent.VK_Y, KeyEvent.VK_E, KeyEvent.VK_DELETE, KeyEvent.VK_BACK_SPACE)
                        .noneMatch(own -> own == key)) return false;
        edit(image, editor -> {
            int stem = editor.stemAt(
                    pointer[0], pointer[1], REACH / image.getCanvas().getMagnification());
            if (digit) {
                newMarks = editor.keyed(event.getKeyChar() - '0');
                if (stem >= 0 && !newMarks.isEmpty()) editor.mark(stem, newMarks);
            } else if (key == KeyEvent.VK_Y || key == KeyEvent.VK_Z && event.isShiftDown()) editor.redo();
            else if (key == KeyEvent.VK_Z) editor.undo();
            else if (stem >= 0 && key == KeyEvent.VK_E) askMarks(editor, stem);
            else if (stem >= 0) editor.delete(stem);
        });
        return true;
    }

    private static void askMarks(StemEditor editor, int stem) {
        List<Mark> marks = editor.holder.document().map.stems().marks();
        GenericDialog dialog = new GenericDialog("Stem " + (stem + 1));
        for (int m = 0; m < marks.size(); m++) {
            if (marks.size() > MOST_FIELDS && m % 2 == 1) dialog.addToSameRow();
            dialog.addStringField(marks.get(m).name(), marks.get(m).text(stem), 16);
        }
        dialog.addStringField("New mark", "", 16);
        dialog.addStringField("Its value", "", 16);
        dialog.showDialog();
        if (dialog.wasCanceled()) return;
        // Read from the fields themselves, since getNextString would record them as a macro's options.
        List<String> typed = new ArrayList<>();
        for (Object field : dialog.getStringFields())
            typed.add(((TextField) field).getText().trim());
        Map<String, String> values = new LinkedHashMap<>();
        for (int m = 0; m < marks.size(); m++) values.put(marks.get(m).name(), typed.get(m));
        if (!typed.get(marks.size()).isEmpty()) values.put(typed.get(marks.size()), typed.get(marks.size() + 1));
        editor.mark(stem, values);
    }

    private void edit(ImagePlus image, Consumer<StemEditor> work) {
        try {
            StemEditor editor = new StemEditor(image);
            work.accept(editor);
            IJ.showStatus(Numbers.count(editor.holder.document().map.size(), "stem")
                    + newMarks.entrySet().stream()
                            .map(mark -> "; new stems get " + mark.getKey() + " = " + mark.getValue())
                            .collect(Collectors.joining()));
        } catch (StemMapException e) {
            IJ.showStatus("!" + e.getMessage());
        }
    }
    /** The middle of the screen pixel under the pointer, on the image. */
    private static double[] pixel(ImagePlus image, MouseEvent event) {
        ImageCanvas canvas = image.getCanvas();
        return new double[] {
            canvas.getSrcRect().x + (event.getX() + 0.5) / canvas.getMagnification(),
            canvas.getSrcRect().y + (event.getY() + 0.5) / canvas.getMagnification()
        };
    }
}
