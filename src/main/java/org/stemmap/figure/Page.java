package org.stemmap.figure;

import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;

/** A figure laid out at one width, ready to be written in any format. Immutable. */
public final class Page {
    /** What a user should know of the layout, such as notes that did not fit. */
    public final List<String> warnings;

    final String title;

    /** In points of the layout. */
    final double width;

    final double height;

    /** Printed points for one of the layout. */
    final double scale;

    private final Drawing drawing;

    Page(String title, Drawing drawing, double width, double scale, List<String> warnings) {
        this.warnings = Collections.unmodifiableList(warnings);
        this.title = Typeface.clean(title);
        this.drawing = drawing;
        this.width = width;
        this.scale = scale;
        height = drawing.height;
    }

    /** The letters that no font of this computer has. They are boxes in every format but SVG. */
    public List<String> missingLetters() {
        return drawing.lacking.stream()
                .map(letter -> new String(Character.toChars(letter)))
                .collect(Collectors.toList());
    }

    /** As printed. */
    public double millimetresWide() {
        return width * scale / Panel.MILLIMETRE;
    }

    public double millimetresTall() {
        return height * scale / Panel.MILLIMETRE;
    }

    void replay(Pen pen) throws IOException {
        drawing.replay(pen, new AffineTransform(), scale);
    }

    /** An svg element, to stand in a file or in an HTML page. */
    public String svg() {
        return SvgPen.element(this);
    }

    public int pixelsWide(double dotsPerInch) {
        return (int) Math.round(width * pixelsAPoint(dotsPerInch));
    }

    public int pixelsTall(double dotsPerInch) {
        return (int) Math.round(height * pixelsAPoint(dotsPerInch));
    }

    double pixelsAPoint(double dotsPerInch) {
        return scale * dotsPerInch / 72;
    }

    public BufferedImage pixels(double dotsPerInch) {
        return PixelPen.picture(this, dotsPerInch);
    }

    /** Paints it into an array of its size, row by row, with each pixel's red, green and blue packed in an int. */
    public void paint(int[] pixels, double dotsPerInch) {
        System.arraycopy(
                ((DataBufferInt) pixels(dotsPerInch).getRaster().getDataBuffer()).getData(),
                0,
                pixels,
                0,
                pixels.length);
    }
}
