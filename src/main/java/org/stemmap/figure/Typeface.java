package org.stemmap.figure;

import java.awt.Font;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.pdmodel.PDDocument;

/**
 * The one typeface of figures: Liberation Sans, which has the widths of Arial and comes with PDFBox. So a figure is
 * laid out alike everywhere, also on a server with no fonts.
 */
final class Typeface {
    /** Bold type is this much wider at most. */
    private static final double BOLD = 1.08;

    private static final Map<Integer, Glyph> GLYPHS = new ConcurrentHashMap<>();
    private static final Glyph BOX = new Glyph(new Rectangle2D.Double(0.2, -0.6, 0.6, 0.6), 1, false);

    /** A number stays on one line with its sign and its unit. */
    private static final Pattern BREAK = Pattern.compile("(?<![=<]) (?![=<]|(?:m|ft|cm)\\b)");

    /** The font's units to a size of 1. */
    private static final double EM = 2048;

    /** The font's advances from the space to the tilde, so that most figures are laid out without reading it. */
    private static final int[] ASCII_ADVANCES = {
        569, 569, 727, 1139, 1139, 1821, 1366, 391, 682, 682, 797, 1196, 569, 682, 569, 569, 1139, 1139, 1139, 1139,
        1139, 1139, 1139, 1139, 1139, 1139, 569, 569, 1196, 1196, 1196, 1139, 2079, 1366, 1366, 1479, 1479, 1366, 1251,
        1593, 1479, 569, 1024, 1366, 1139, 1706, 1479, 1593, 1366, 1593, 1479, 1366, 1251, 1479, 1366, 1933, 1366, 1366,
        1251, 569, 569, 569, 961, 1139, 682, 1139, 1139, 1024, 1139, 1139, 569, 1139, 1139, 455, 455, 1024, 455, 1706,
        1139, 1139, 1139, 1139, 682, 1024, 569, 1139, 1024, 1479, 1024, 1024, 1024, 684, 532, 684, 1196
    };

    /** The minus sign, which is as wide as the plus. */
    private static final int MINUS = 0x2212;

    /** Read when the first glyph is needed. */
    private static TrueTypeFont font;

    /** A character's outline and advance at a size of 1, with y down. */
    private static final class Glyph {
        final Shape outline;
        final double advance;
        final boolean own;

        Glyph(Shape outline, double advance, boolean own) {
            this.outline = outline;
            this.advance = advance;
            this.own = own;
        }
    }

    private Typeface() {}

    static InputStream open() {
        return PDDocument.class.getResourceAsStream("/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf");
    }

    private static TrueTypeFont load() {
        try (InputStream in = open()) {
            // Only the tables that are asked for are parsed.
            return new TTFParser(true, true).parse(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Glyph glyph(int character) {
        return GLYPHS.computeIfAbsent(character, Typeface::read);
    }

    private static boolean isTabled(int character) {
        return character >= ' ' && character <= '~' || character == MINUS;
    }

    private static double advance(int character) {
        if (!isTabled(character)) return advanceInFont(character);
        return ASCII_ADVANCES[(character == MINUS ? '+' : character) - ' '] / EM;
    }

    static double advanceInFont(int character) {
        return glyph(character).advance;
    }

    private static synchronized Glyph read(int character) {
        if (font == null) font = load();
        try {
            int id = font.getUnicodeCmapLookup().getGlyphId(character);
            if (id == 0) return borrowed(character);
            double unit = 1 / EM;
            GlyphData data = font.getGlyph().getGlyph(id);
            return new Glyph(
                    AffineTransform.getScaleInstance(unit, -unit)
                            .createTransformedShape(data == null ? new Path2D.Float() : data.getPath()),
                    unit * font.getAdvanceWidth(id),
                    true);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** From the system's fonts, as for Chinese; a box where Java has none. */
    private static Glyph borrowed(int character) {
        try {
            Font system = new Font(Font.SANS_SERIF, Font.PLAIN, 100);
            if (!system.canDisplay(character)) return BOX;
            GlyphVector vector =
                    system.createGlyphVector(new FontRenderContext(null, true, true), Character.toChars(character));
            return new Glyph(
                    AffineTransform.getScaleInstance(0.01, 0.01).createTransformedShape(vector.getOutline()),
                    vector.getLogicalBounds().getWidth() / 100,
                    false);
        } catch (RuntimeException | LinkageError | InternalError e) {
            return BOX;
        }
    }

    static boolean has(int character) {
        return glyph(character).own;
    }

    /** Whether no font has it, so that it is drawn as a box. */
    static boolean lacks(int character) {
        return !isTabled(character) && glyph(character) == BOX;
    }

    static double width(String text, double size, boolean bold) {
        double advance = 0;
        for (int at = 0; at < text.length(); at += Character.charCount(text.codePointAt(at)))
            advance += advance(text.codePointAt(at));
        return size * (bold ? BOLD : 1) * advance;
    }

    /** The text at a size of 1, from the start of its baseline. */
    static Path2D outline(String text) {
        Path2D outline = new Path2D.Double();
        double x = 0;
        for (int character : text.codePoints().toArray()) {
            outline.append(glyph(character).outline.getPathIterator(AffineTransform.getTranslateInstance(x, 0)), false);
            x += glyph(character).advance;
        }
        return outline;
    }

    /** One line, without the characters that XML cannot hold. */
    static String clean(String text) {
        StringBuilder line = new StringBuilder(text.length());
        boolean gap = false;
        for (int at = 0; at < text.length(); at += Character.charCount(text.codePointAt(at))) {
            int character = text.codePointAt(at);
            boolean blank = isBlank(character);
            if (!blank && gap && line.length() > 0) line.append(' ');
            if (!blank) line.appendCodePoint(character);
            gap = blank;
        }
        return line.toString();
    }

    /** A space, a control character, half of a surrogate pair, or one of the two codes that are no characters. */
    private static boolean isBlank(int character) {
        return character == ' '
                || Character.isISOControl(character)
                || character >= Character.MIN_SURROGATE && character <= Character.MAX_SURROGATE
                || character == 0xfffe
                || character == 0xffff;
    }

    /** The text cut short, with an ellipsis, where it is wider. */
    static String fitted(String text, double size, boolean bold, double most) {
        String whole = clean(text);
        if (width(whole, size, bold) <= most) return whole;
        return whole.substring(0, reach(whole, size, bold, most - size)) + "\u2026";
    }

    /** How much of the text's start is no wider than the width. That is at least one character, if it has any. */
    private static int reach(String text, double size, boolean bold, double most) {
        int end = 0;
        double used = 0;
        while (end < text.length()) {
            int next = end + Character.charCount(text.codePointAt(end));
            used += size * (bold ? BOLD : 1) * advance(text.codePointAt(end));
            if (used > most && end > 0) break;
            end = next;
        }
        return end;
    }

    /**
     * The text broken at spaces into lines no wider than the width. A number stays with its sign and its unit, and a
     * word that is wider than a line is broken anywhere.
     */
    static List<String> wrap(String text, double size, boolean bold, double most) {
        List<String> lines = new ArrayList<>();
        String line = "";
        for (String word : BREAK.split(clean(text))) {
            if (!line.isEmpty() && width(line + " " + word, size, bold) > most) {
                lines.add(line);
                line = "";
            }
            line += line.isEmpty() ? word : " " + word;
            for (int end = reach(line, size, bold, most + 1e-6);
                    end < line.length();
                    end = reach(line, size, bold, most)) {
                lines.add(line.substring(0, end));
                line = line.substring(end);
            }
        }
        if (!line.isEmpty()) lines.add(line);
        return lines;
    }
}
