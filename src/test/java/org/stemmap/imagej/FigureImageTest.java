package org.stemmap.imagej;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.ImagePlus;
import ij.io.FileSaver;
import ij.plugin.Duplicator;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.stemmap.figure.Figure;
import org.stemmap.figure.MapPanel;
import org.stemmap.figure.MapStyle;
import org.stemmap.figure.Page;
import org.stemmap.testing.Stands;

class FigureImageTest {
    private static final double DOTS = 40;

    private final Page page =
            new Figure("stand", MapPanel.of(Stands.random(Stands.square(20), 30, 1), MapStyle.USUAL, true)).onScreen();

    @Test
    void itIsNotPaintedForWhatNeedsNoPixels() {
        FigureImage image = new FigureImage("figure", page, DOTS);
        assertEquals(page.pixels(DOTS).getWidth(), image.getWidth());
        assertEquals(page.pixels(DOTS).getHeight(), image.getHeight());
        assertEquals(24, image.getBitDepth());
        assertEquals(1, image.getStackSize());
        assertFalse(image.isPainted());
    }

    @Test
    void everyWayToThePixelsFindsTheFigure() {
        List<Consumer<ImagePlus>> ways = List.of(
                ImagePlus::getProcessor,
                ImagePlus::getChannelProcessor,
                ImagePlus::getImage,
                ImagePlus::getBufferedImage,
                ImagePlus::getStack,
                ImagePlus::getImageStack,
                ImagePlus::getStatistics,
                ImagePlus::getRawStatistics,
                ImagePlus::getAllStatistics,
                ImagePlus::duplicate,
                ImagePlus::crop,
                ImagePlus::copy,
                image -> image.getPixel(1, 1),
                image -> image.resize(10, 10, "none"),
                image -> new Duplicator().run(image),
                image -> new FileSaver(image).serialize());
        int[] expected = colours(
                (int[]) new ImagePlus("", page.pixels(DOTS)).getProcessor().getPixels());
        for (int way = 0; way < ways.size(); way++) {
            FigureImage image = new FigureImage("figure", page, DOTS);
            ways.get(way).accept(image);
            assertTrue(image.isPainted(), "way " + way);
            assertArrayEquals(expected, colours((int[]) image.getProcessor().getPixels()));
        }
    }

    @Test
    void whatAMacroDrawsOnItStays() {
        FigureImage image = new FigureImage("figure", page, DOTS);
        image.getProcessor().set(0, 0, 0x123456);
        assertArrayEquals(new int[] {0x12, 0x34, 0x56, 0}, image.getPixel(0, 0));
    }

    private static int[] colours(int[] pixels) {
        return Arrays.stream(pixels).map(pixel -> pixel & 0xffffff).toArray();
    }
}
