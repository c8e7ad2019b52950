package org.stemmap.digitize;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.stemmap.common.Numbers;

/**
 * Prints the scores of docs/digitizing.md. Its arguments are a file of weights, and the sites that it was not
 * trained on.
 */
public final class CrownScores {
    private CrownScores() {}

    public static void main(String[] args) throws IOException {
        CrownNetwork network = new CrownNetwork(new ByteArrayInputStream(Files.readAllBytes(Path.of(args[0]))));
        List<LabelledImage> all = LabelledImage.all();
        List<String> sites = List.of(args).subList(1, args.length);
        System.out.println("| Site | Images | F1 | Given the size | With no scale or size | Error of the diameter |");
        for (String site : sites)
            print(
                    site,
                    network,
                    all.stream().filter(image -> image.site().equals(site)).toList());
        print(
                "NEON",
                network,
                all.stream()
                        .filter(image ->
                                sites.contains(image.site()) && image.source().startsWith("neon"))
                        .toList());
    }

    private static void print(String name, CrownNetwork network, List<LabelledImage> images) {
        List<double[]> plain =
                images.stream().map(image -> image.score(network, true, false)).toList();
        DoubleStream more = Double.isNaN(images.get(0).size())
                ? DoubleStream.empty()
                : DoubleStream.of(
                        LabelledImage.f1(images.stream()
                                .map(image -> image.score(network, true, true))
                                .toList()),
                        LabelledImage.f1(images.stream()
                                .map(image -> image.score(network, false, false))
                                .toList()),
                        LabelledImage.diameterError(plain));
        System.out.println(DoubleStream.concat(DoubleStream.of(LabelledImage.f1(plain)), more)
                .mapToObj(value -> Numbers.rounded(value, 3))
                .collect(Collectors.joining(" | ", "| " + name + " | " + images.size() + " | ", " |")));
    }
}
