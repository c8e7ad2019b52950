package org.stemmap.imagej;

import java.awt.Color;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.stemmap.common.Progress;
import org.stemmap.generate.SitePotential;

/** Paints a site potential on the page under a map: green where it attracts, brown where it repels. */
public final class SiteShading {
    private static final Color ATTRACTS = new Color(0xB8DDC9);
    private static final Color REPELS = new Color(0xE3C08C);

    private SiteShading() {}

    public static void paint(MapImage page, SitePotential site, Progress progress) {
        MapDocument document = page.document();
        int width = document.frame.width;
        int[] pixels = (int[]) page.image.getProcessor().getPixels();
        double[] values = new double[pixels.length];
        for (int i = 0; i < values.length; i++) {
            if (i % width == 0) progress.check();
            double[] at = document.frame.mapping.toGround(i % width + 0.5, i / width + 0.5);
            values[i] = document.map.plot().contains(at[0], at[1]) ? site.at(at[0], at[1]) : 0;
        }
        DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
        for (int i = 0; i < values.length; i++) {
            if (values[i] == 0) continue;
            Color full = values[i] < 0 ? ATTRACTS : REPELS;
            double share = values[i] / (values[i] < 0 ? range.getMin() : range.getMax());
            pixels[i] = new Color(tint(full.getRed(), share), tint(full.getGreen(), share), tint(full.getBlue(), share))
                    .getRGB();
        }
        page.image.updateAndDraw();
    }

    private static int tint(int channel, double share) {
        return (int) Math.round(255 + share * (channel - 255));
    }
}
