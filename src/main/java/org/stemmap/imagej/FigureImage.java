package org.stemmap.imagej;

import ij.ImagePlus;
import ij.ImageStack;
import ij.io.FileInfo;
import ij.process.ColorProcessor;
import ij.process.ImageProcessor;
import ij.process.ImageStatistics;
import java.awt.Image;
import java.awt.image.BufferedImage;
import org.stemmap.figure.Page;

/**
 * A figure as an image that is painted when its pixels are first asked for. A macro in batch mode seldom asks, and
 * painting takes as long as the test of a small plot. The methods below are all those of {@link ImagePlus} that reach
 * the pixels without another of them.
 */
final class FigureImage extends ImagePlus {
    private final double dotsPerInch;
    private final int[] pixels;

    /** The page that is still to be painted, or null once it has been. */
    private volatile Page waiting;

    FigureImage(String title, Page page, double dotsPerInch) {
        super(title, new ColorProcessor(page.pixelsWide(dotsPerInch), page.pixelsTall(dotsPerInch)));
        this.dotsPerInch = dotsPerInch;
        pixels = (int[]) ip.getPixels();
        waiting = page;
    }

    boolean isPainted() {
        return waiting == null;
    }

    private void paint() {
        if (waiting == null) return;
        synchronized (pixels) {
            if (waiting != null) waiting.paint(pixels, dotsPerInch);
            waiting = null;
        }
    }

    @Override
    public ImageProcessor getProcessor() {
        paint();
        return super.getProcessor();
    }

    @Override
    public Image getImage() {
        paint();
        return super.getImage();
    }

    @Override
    public BufferedImage getBufferedImage() {
        paint();
        return super.getBufferedImage();
    }

    @Override
    public void updateImage() {
        paint();
        super.updateImage();
    }

    @Override
    public ImageStack getStack() {
        paint();
        return super.getStack();
    }

    @Override
    public ImageStack getImageStack() {
        paint();
        return super.getImageStack();
    }

    @Override
    public FileInfo getFileInfo() {
        paint();
        return super.getFileInfo();
    }

    @Override
    public int[] getPixel(int x, int y) {
        paint();
        return super.getPixel(x, y);
    }

    @Override
    public ImageStatistics getRawStatistics() {
        paint();
        return super.getRawStatistics();
    }

    @Override
    public ImageStatistics getStatistics(int options, int bins, double least, double most) {
        paint();
        return super.getStatistics(options, bins, least, most);
    }

    @Override
    public void copy(boolean cut) {
        paint();
        super.copy(cut);
    }

    @Override
    public void paste() {
        paint();
        super.paste();
    }

    @Override
    public void paste(int x, int y, String mode) {
        paint();
        super.paste(x, y, mode);
    }

    @Override
    public void setDisplayRange(double least, double most) {
        paint();
        super.setDisplayRange(least, most);
    }

    @Override
    public void setDisplayRange(double least, double most, int channels) {
        paint();
        super.setDisplayRange(least, most, channels);
    }

    @Override
    public void resetDisplayRange() {
        paint();
        super.resetDisplayRange();
    }
}
