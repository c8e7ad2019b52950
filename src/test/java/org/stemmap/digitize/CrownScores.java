package org.stemmap.digitize;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.stemmap.common.Numbers;
import org.stemmap.common.Progress;
import org.stemmap.imagej.Rasters;
import org.stemmap.stand.RectanglePlot;
import org.stemmap.stand.Stems;

/**
 * Prints the scores of docs/digitizing.md. Its arguments are a file of weights, a folder of labelled images that they
 * were not trained on, and perhaps the only sites of that folder to score.
 */
public final class CrownScores {
    private CrownScores() {}

    /** An image's score, and whether it drew the warning that it is unlike what the detector knows. */
    private record Scored(LabelledImage image, double[] score, boolean warned) {
        static Scored of(LabelledImage image, CrownNetwork network) {
            Raster raster = Rasters.of(LabelledImage.open(image.file()));
            RectanglePlot plot = new RectanglePlot(0, 0, image.pixel() * raster.width, image.pixel() * raster.height);
            List<String> notes = new ArrayList<>();
            Stems found = LabelledImage.detection(raster, image.pixel(), plot, notes::add, Progress.NONE)
                    .crowns(Double.NaN)
                    .find(network, 1)
                    .found;
            return new Scored(
                    image, image.score(found, image.pixel()), notes.toString().contains("unlike"));
        }
    }

    public static void main(String[] args) throws IOException {
        byte[] weights = Files.readAllBytes(Path.of(args[0]));
        CrownNetwork network = CrownNetwork.read(new DataInputStream(new ByteArrayInputStream(weights)), 3);
        List<String> sites = List.of(args).subList(2, args.length);
        List<String> trainedOn =
                LabelledImage.all().stream().map(LabelledImage::site).toList();
        Map<String, List<Scored>> groups = new TreeMap<>();
        for (LabelledImage image : LabelledImage.in(Path.of(args[1]))) {
            if (!sites.isEmpty() && !sites.contains(image.site())) continue;
            Scored scored = Scored.of(image, network);
            String kind = image.source().startsWith("neon") ? "NEON" : "NAIP";
            String novelty = trainedOn.contains(image.site()) ? ", sites of data/crowns" : ", other sites";
            List<String> own = new ArrayList<>(List.of(kind, kind + novelty, kind + ": " + image.site()));
            if ("NEON".equals(kind) && !hasFlawedLabels(image))
                own.addAll(List.of("NEON, sound labels", "NEON, sound labels" + novelty));
            for (String group : own)
                groups.computeIfAbsent(group, key -> new ArrayList<>()).add(scored);
        }
        System.out.println("| Group | Images | Trees | F1 | Error of the diameter | Warnings |");
        groups.forEach(CrownScores::print);
    }

    /** The data's README says that these were labelled on another flight, or leave much green cover unlabelled. */
    private static boolean hasFlawedLabels(LabelledImage image) {
        return "neon_other_year".equals(image.source()) || image.file().endsWith("SOAP_061.jpg");
    }

    private static void print(String name, List<Scored> images) {
        List<double[]> scores = images.stream().map(Scored::score).toList();
        System.out.printf(
                "| %s | %d | %d | %s | %s | %d |%n",
                name,
                images.size(),
                images.stream().mapToInt(one -> one.image().boxes().size()).sum(),
                Numbers.rounded(LabelledImage.f1(scores), 3),
                name.startsWith("NEON") ? Numbers.rounded(LabelledImage.diameterError(scores), 2) : "",
                images.stream().filter(Scored::warned).count());
    }
}
