package org.stemmap.imagej;

import ij.Executer;
import ij.IJ;
import ij.ImageListener;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.Overlay;
import ij.gui.Roi;
import ij.macro.Interpreter;
import java.awt.Rectangle;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.swing.Timer;
import org.stemmap.common.StemMapException;

/**
 * Keeps open maps in step with what ImageJ does to their images. Before each of its commands the current map catches up
 * with its picture, so that moves are followed one at a time. Where there are windows, a timer shows that at once.
 * Nothing depends on it: a command catches up by itself.
 */
public final class Watcher {
    private static final int PAUSE_MILLISECONDS = 250;
    private static final Pattern MOVING =
            Pattern.compile("Crop|(Size|Scale|Canvas Size|Rotate|Translate|Duplicate|Bin)\\.\\.\\. ?|Rotate 90.*");

    private static boolean started;

    /** For each image, its size and anchors at the last look: one that is still being changed is left alone. */
    private final Map<ImagePlus, String> lastSeen = new WeakHashMap<>();

    private Watcher() {}

    /** Starts it, unless it runs already. */
    public static synchronized void start() {
        if (started) return;
        started = true;
        Executer.addCommandListener(Watcher::before);
        if (IJ.getInstance() == null) return;
        Watcher watcher = new Watcher();
        new Timer(PAUSE_MILLISECONDS, event -> watcher.look()).start();
        ImagePlus.addImageListener(new ImageListener() {
            @Override
            public void imageOpened(ImagePlus image) {}

            @Override
            public void imageUpdated(ImagePlus image) {}

            @Override
            public void imageClosed(ImagePlus image) {
                if (OpenMap.isKnown(image)) Saving.settle(new MapImage(image));
                if (image.getProcessor() == null) OpenMap.forget(image);
            }
        });
    }

    private static String before(String command) {
        ImagePlus image = WindowManager.getCurrentImage();
        if (image == null || image.isLocked() || !catchUp(image)) return command;
        MapImage holder = new MapImage(image);
        Roi area = image.getRoi();
        boolean part = area != null
                && area.isArea()
                && !area.getBounds().contains(new Rectangle(image.getWidth(), image.getHeight()));
        boolean flips = command.matches("Flip (Horizontally|Vertically)");
        boolean moves = MOVING.matcher(command).matches();
        holder.open.expected = part && (flips || "Rotate... ".equals(command))
                ? PictureMove.Expected.PART
                : flips
                        ? command.contains("Horizontally")
                                ? PictureMove.Expected.FLIP_ACROSS
                                : PictureMove.Expected.FLIP_DOWN
                        : moves ? PictureMove.Expected.MOVE : PictureMove.Expected.NOTHING;
        if (moves && !holder.open.document.frame.isPage()) {
            // ImageJ moves no overlay that is hidden.
            if (image.getHideOverlay()) image.setHideOverlay(false);
            holder.anchor();
        }
        return command;
    }

    /** False for an image that shows no map. Other images that merely inherited one's properties are left alone. */
    private static boolean catchUp(ImagePlus image) {
        Overlay overlay = image.getOverlay();
        boolean shown = overlay != null
                && overlay.size() > 0
                && IntStream.of(0, overlay.size() - 1)
                        .anyMatch(k -> String.valueOf(overlay.get(k).getName()).startsWith("stemmap"));
        if (!OpenMap.isKnown(image) && !shown) return false;
        MapImage holder = new MapImage(image);
        try {
            if (!holder.hasMap()) return false;
            holder.document();
            Saving.settle(holder);
            return true;
        } catch (StemMapException e) {
            // A damaged map gets its message from the command that needs it.
            return false;
        }
    }

    private void look() {
        int[] ids = WindowManager.getIDList();
        for (int id : ids == null ? new int[0] : ids) {
            ImagePlus image = WindowManager.getImage(id);
            if (image == null || image.getWindow() == null || image.isLocked()) continue;
            if (OpenMap.isKnown(image)) Saving.settle(new MapImage(image));
            String seen = image.getWidth() + " " + image.getHeight()
                    + Anchors.find(image).map(Roi::getFloatBounds);
            if (!seen.equals(lastSeen.put(image, seen)) || IJ.macroRunning() || Interpreter.getInstance() != null)
                continue;
            Recovery.offer(new MapImage(image));
            if (catchUp(image)) NextSteps.offer(new MapImage(image));
        }
    }
}
