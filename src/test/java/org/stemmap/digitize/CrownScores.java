package org.stemmap.digitize;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.stemmap.common.Numbers;

/**
 * Prints the scores of docs/digitizing.md. Its arguments are a file of weights, and the sites that it was not
 * trained on.
 */
public final class CrownScores {
    private CrownScores() {}

    /** An image's scores with its scale, with its size too, and with neither. Points have only the first. */
    private record Scored(List<double[]> runs) {
        static Scored of(LabelledImage image, CrownNetwork network) {
            double[] plain = image.score(network, true, false);
            return new Scored(
                    image.source().startsWith("neon")
                            ? List.of(plain, image.score(network, true, true), image.score(network, false, false))
                            : List.of(plain));
        }
    }

    public static void main(String[] args) throws IOException {
        CrownNetwork network = new CrownNetwork(new ByteArrayInputStream(Files.readAllBytes(Path.of(args[0]))));
        List<LabelledImage> all = LabelledImage.all();
        List<Scored> boxed = new ArrayList<>();
        System.out.println("| Site | Images | F1 | Given the size | With no scale or size | Error of the diameter |");
        for (String site : List.of(args).subList(1, args.length)) {
            List<Scored> own = all.stream()
                    .filter(image -> image.site().equals(site))
                    .map(image -> Scored.of(image, network))
                    .toList();
            print(site, own);
            own.stream().filter(one -> one.runs().size() > 1).forEach(boxed::add);
        }
        if (!boxed.isEmpty()) print("NEON", boxed);
    }

    private static void print(String name, List<Scored> images) {
        List<List<double[]>> runs = IntStream.range(0, images.get(0).runs().size())
                .mapToObj(k -> images.stream().map(one -> one.runs().get(k)).toList())
                .toList();
        System.out.println(DoubleStream.concat(
                        runs.stream().mapToDouble(LabelledImage::f1),
                        runs.size() > 1
                                ? DoubleStream.of(LabelledImage.diameterError(runs.get(0)))
                                : DoubleStream.empty())
                .mapToObj(value -> Numbers.rounded(value, 3))
                .collect(Collectors.joining(" | ", "| " + name + " | " + images.size() + " | ", " |")));
    }
}
