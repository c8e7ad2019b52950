package org.stemmap.imagej;

import ij.ImagePlus;
import ij.VirtualStack;
import ij.process.ColorProcessor;
import ij.process.ImageProcessor;
import java.util.Arrays;
import org.stemmap.generate.Recruitment;
import org.stemmap.stand.Mark;

/**
 * A run of recruitment as a stack with a slice per step. Slices are drawn when shown, so their number costs nothing.
 */
public final class RecruitMovie extends VirtualStack {
    private final MapDocument page;
    private final Mark step;

    private RecruitMovie(MapDocument page, Mark step) {
        super(
                page.frame.width,
                page.frame.height,
                1
                        + (int) Arrays.stream(step.numbers())
                                .filter(Double::isFinite)
                                .max()
                                .orElse(0));
        this.page = page;
        this.step = step;
        setBitDepth(24);
    }

    public static ImagePlus of(String title, MapDocument document) {
        return new ImagePlus(
                title,
                new RecruitMovie(
                        MapDocument.onPage(document.map, document.style),
                        document.map.stems().mark(Recruitment.STEP)));
    }

    @Override
    public ImageProcessor getProcessor(int slice) {
        return new ColorProcessor(Pictures.paint(
                MapImage.blankPage(page.frame).createImage(),
                page.frame,
                MapOverlay.of(page, stem -> !(step.number(stem) >= slice)),
                1));
    }

    @Override
    public String getSliceLabel(int slice) {
        return "step " + (slice - 1);
    }
}
