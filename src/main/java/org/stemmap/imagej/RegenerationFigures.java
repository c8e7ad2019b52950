package org.stemmap.imagej;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.stemmap.fit.Regeneration;
import org.stemmap.generate.TwoCohortModel;
import org.stemmap.inference.CheckedCurve;
import org.stemmap.report.Summaries;
import org.stemmap.stand.StemMap;

/** Nigh's two five-panel figures: a map and four curves, first as tested and then against the fitted model. */
public final class RegenerationFigures {
    private static final int FRAME_WIDTH = 330;
    private static final int FRAME_HEIGHT = 250;

    private RegenerationFigures() {}

    public static BufferedImage observed(Regeneration result) {
        return figure(
                result.observed,
                result::test,
                "The observed stand",
                Arrays.asList(
                        "K11, K22 and K1+2 are tested against complete randomness. K12 is tested against ingrowth that"
                                + " follows its own model, laid over the initial trees as observed.",
                        key(result)));
    }

    public static BufferedImage simulated(Regeneration result) {
        return figure(
                result.simulated,
                result::check,
                "A simulated stand, and the model's check",
                Arrays.asList(Summaries.sentence(result), key(result)));
    }

    private static String key(Regeneration result) {
        return "Black: observed. Grey: "
                + result.test(Regeneration.Curve.K11).curve.test.bandLabel()
                + ". Blue: mean of the simulations. Orange: complete randomness.";
    }

    private static BufferedImage figure(
            StemMap map, Function<Regeneration.Curve, CheckedCurve> tests, String heading, List<String> caption) {
        List<BufferedImage> panels = Arrays.stream(Regeneration.Curve.values())
                .map(curve -> Charts.panel(
                        curve.symbol() + ": " + curve.subject,
                        tests.apply(curve),
                        map.unit(),
                        FRAME_WIDTH,
                        FRAME_HEIGHT))
                .collect(Collectors.toList());
        int width = panels.get(0).getWidth();
        int height = panels.stream().mapToInt(BufferedImage::getHeight).max().getAsInt();
        BufferedImage page = Pictures.fitted(
                Pictures.of(MapDocument.onPage(
                        map,
                        new MapStyle(
                                TwoCohortModel.MARK, MapStyle.NONE, MapStyle.NONE, 0, true, MapStyle.USUAL_PIXELS))),
                520,
                2 * height - 170);
        BufferedImage figure = Pictures.blank(520 + 2 * width, 2 * height);
        Graphics2D g = Pictures.smooth(figure.createGraphics());
        g.drawImage(page, 0, 0, null);
        for (int i = 0; i < panels.size(); i++) g.drawImage(panels.get(i), 520 + i % 2 * width, i / 2 * height, null);
        g.setColor(Color.BLACK);
        g.setFont(new Font(Font.SANS_SERIF, Font.BOLD, 14));
        int y = page.getHeight() + 16;
        g.drawString(heading, 20, y);
        g.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 12));
        for (String paragraph : caption) {
            y += 5;
            for (String line : Pictures.wrap(paragraph, g.getFont(), 490)) {
                y += 16;
                g.drawString(line, 20, y);
            }
        }
        g.dispose();
        return figure;
    }
}
