package org.stemmap.imagej;

import ij.ImagePlus;
import ij.gui.Overlay;
import ij.process.ByteProcessor;
import ij.process.ImageProcessor;
import java.awt.Image;

/**
 * The page of a new map, whose overlay is made when it is first asked for. A macro in batch mode seldom asks, and the
 * key alone makes Java load its fonts. The methods below are all those of {@link ImagePlus} that use the overlay
 * without another of them.
 */
final class PageImage extends ImagePlus {
    private final Object lock = new Object();

    /** The map whose overlay is still to be made, or null once that has been made or replaced. */
    private volatile MapDocument waiting;

    PageImage(String title, ImageProcessor page) {
        super(title, page);
    }

    /** Whether the image has an overlay that nobody has asked for yet. */
    static boolean isWaiting(ImagePlus image) {
        return image instanceof PageImage && ((PageImage) image).waiting != null;
    }

    /** Puts off drawing a map, if the image is such a page and has neither a window nor an overlay yet. */
    static boolean putsOff(ImagePlus image, MapDocument document) {
        if (!(image instanceof PageImage) || image.getWindow() != null || image.getOverlay() != null) return false;
        ((PageImage) image).waiting = document;
        return true;
    }

    private void makeOverlay() {
        if (waiting == null) return;
        synchronized (lock) {
            if (waiting != null)
                super.setOverlay(MapOverlay.replaced(null, MapOverlay.PREFIX, MapOverlay.of(waiting, stem -> true)));
            waiting = null;
        }
    }

    @Override
    public Overlay getOverlay() {
        makeOverlay();
        return super.getOverlay();
    }

    @Override
    public void setOverlay(Overlay overlay) {
        // An overlay that is being made must not replace this one afterwards.
        synchronized (lock) {
            waiting = null;
        }
        super.setOverlay(overlay);
    }

    /** ImageJ calls this just before it opens the image's window. */
    @Override
    public Image getImage() {
        makeOverlay();
        return super.getImage();
    }

    @Override
    public ByteProcessor createRoiMask() {
        makeOverlay();
        return super.createRoiMask();
    }

    @Override
    public void flush() {
        super.flush();
        synchronized (lock) {
            if (!isProcessor()) waiting = null;
        }
    }
}
