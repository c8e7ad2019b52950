package org.stemmap.window;

import ij.ImagePlus;
import java.awt.Component;
import java.awt.KeyEventDispatcher;
import java.awt.Window;
import java.awt.event.KeyEvent;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;
import org.stemmap.imagej.StemTool;

/**
 * The keys that act on stems, on the map and in the stand window. They are taken before ImageJ gets them, which would
 * clear the picture's pixels inside the outline for Delete, and take a digit for a shortcut.
 */
final class MapKeys implements KeyEventDispatcher {
    private final Window window;
    private final Supplier<Stand> stand;
    private final Runnable delete;
    private final IntPredicate digit;

    /** The stand is null while there is no map. The predicate gets a digit, and tells whether it had a use for it. */
    MapKeys(Window window, Supplier<Stand> stand, Runnable delete, IntPredicate digit) {
        this.window = window;
        this.stand = stand;
        this.delete = delete;
        this.digit = digit;
    }

    @Override
    public boolean dispatchKeyEvent(KeyEvent event) {
        Stand shown = stand.get();
        boolean plain = !event.isControlDown() && !event.isMetaDown() && !event.isAltDown();
        if (shown == null || !plain || event.getID() != KeyEvent.KEY_PRESSED || !isOurs(event.getComponent(), shown))
            return false;
        if (event.getKeyChar() >= '0' && event.getKeyChar() <= '9') return digit.test(event.getKeyChar() - '0');
        boolean deleting = event.getKeyCode() == KeyEvent.VK_DELETE || event.getKeyCode() == KeyEvent.VK_BACK_SPACE;
        if (!deleting || !shown.view.holder.hasMap()) return false;
        delete.run();
        return true;
    }

    /** Keys that are typed into a field are text, and on the map the Stem Tool has keys of its own. */
    private boolean isOurs(Component source, Stand shown) {
        ImagePlus image = shown.view.holder.image;
        if (source == null) return false;
        if (source == image.getCanvas() || source == image.getWindow()) return !StemTool.isChosen();
        boolean typing = source instanceof JTextComponent && ((JTextComponent) source).isEditable();
        return !typing && SwingUtilities.getRoot(source) == window;
    }
}
