package org.stemmap.digitize;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.IJ;
import ij.ImagePlus;
import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stemmap.common.Numbers;
import org.stemmap.common.Progress;
import org.stemmap.figure.MapStyle;
import org.stemmap.generate.Population;
import org.stemmap.generate.RegularModel;
import org.stemmap.imagej.MapDocument;
import org.stemmap.imagej.Pictures;
import org.stemmap.imagej.Rasters;
import org.stemmap.stand.Positions;
import org.stemmap.stand.RectanglePlot;
import org.stemmap.stand.StemMap;
import org.stemmap.stand.Stems;
import org.stemmap.stand.Unit;
import org.stemmap.testing.Scenes;
import org.stemmap.testing.Stands;

class SymbolDetectorTest {
    /** From the photograph's pixels to the page's: turned by 12 degrees, enlarged, and in perspective. */
    private static final Homography VIEW = new Homography(0.8, 0.17, -150, -0.17, 0.8, -10, 6e-5, -4e-5, 1, 0, 0);
    /** Symbols are 10 pixels or 0.9 m wide on the page, so with a hard core of 0.5 m many overlap. */
    @ParameterizedTest
    @CsvSource({
        "1, 0.5, 1, none",
        "2, 0.5, 1, none",
        "3, 0.9, 1.5, none",
        "4, 1.2, 1, dbh",
        "5, 0.01, 1, none",
        "6, 0.01, 0.7, dbh"
    })
    void aMapThatTheProductDrewComesBack(long seed, double hardCore, double blur, String size) throws IOException {
        StemMap map = Stands.of(
                new RegularModel(hardCore, 0, 0)
                        .marked(Population.of("type", u -> u < 0.5 ? 1 : 2)
                                .and(Population.of("dbh", u -> 10 + 30 * u))),
                Stands.square(50),
                250,
                seed);
        MapDocument page = MapDocument.onPage(map, new MapStyle("type", MapStyle.NONE, size, 0, true, 560));
        ImagePlus photo = Scenes.photographed(Pictures.of(page), VIEW, 1100, blur);
        Positions corners = Stands.at(0, 0, 50, 0, 50, 50, 0, 50);
        Homography mapping =
                new ControlPoints(corners.map(page.frame.mapping::toPixel).map(VIEW::toPixel), corners).mapping;
        Stems found = new Detection(
                        Rasters.of(photo),
                        mapping,
                        new RectanglePlot(-0.2, -0.2, 50.4, 50.4),
                        Unit.METRE,
                        note -> {},
                        Progress.silent(2))
                .symbols(Double.NaN, 1);
        Positions seen = found.positions().map(mapping::toPixel);
        Positions truth = map.positions().map(mapping::toPixel);
        Matching matching = Matching.within(seen, truth, 2, Progress.NONE);
        int[] matched = IntStream.range(0, found.size())
                .filter(i -> matching.partner(i) >= 0)
                .toArray();
        double error = Arrays.stream(matched)
                .mapToDouble(i -> Stands.distance(seen, i, truth, matching.partner(i)))
                .average()
                .orElseThrow();
        long wrong = Arrays.stream(matched)
                .filter(i -> "open".equals(found.mark("type").text(i))
                        != (map.stems().mark("type").number(matching.partner(i)) == 2))
                .count();
        System.out.println("hard core " + hardCore + " m: recall " + matching.recall() + ", precision "
                + Numbers.brief(matching.precision()) + ", wrong types " + wrong + ", mean error "
                + Numbers.brief(error) + " px");
        assertTrue(matching.recall() >= 0.98 && matching.precision() >= 0.98);
        assertTrue(wrong <= (hardCore < 0.1 ? 3 : 0));
        assertTrue(error < 0.5);
    }

    @Test
    void blankPaperHasNoSymbols() {
        assertEquals(
                0,
                DetectionScoresTest.inPixels(Rasters.of(IJ.createImage("blank", "8-bit white", 300, 200, 1)))
                        .symbols(Double.NaN, 1)
                        .size());
    }
}
