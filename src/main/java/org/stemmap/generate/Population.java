package org.stemmap.generate;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stemmap.common.Randoms;
import org.stemmap.common.StemMapException;
import org.stemmap.stand.Mark;

/** A source of marks for generated stems, such as diameters and species. */
public interface Population {
    List<Mark> draw(int count, SplittableRandom random);

    /** One numeric mark, from a distribution's quantile function. */
    static Population of(String name, DoubleUnaryOperator quantile) {
        return (count, random) -> Collections.singletonList(
                Mark.ofNumbers(name, count, i -> quantile.applyAsDouble(random.nextDouble())));
    }

    /**
     * Whole rows of measured marks. Each row is used once before any is used again, so the stand keeps its
     * make-up.
     */
    static Population resampled(List<Mark> marks) {
        return (count, random) -> {
            if (marks.isEmpty()) return marks;
            int[] order = Randoms.permutation(marks.get(0).size(), random);
            int[] rows = Arrays.stream(Randoms.permutation(count, random))
                    .map(i -> order[i % order.length])
                    .toArray();
            return marks.stream().map(mark -> mark.select(rows)).collect(Collectors.toList());
        };
    }

    /** Species in the given proportions, which need not add up to 1. */
    static Population species(Map<String, Double> shares) {
        double total = StemMapException.positive(
                "The sum of the species' shares",
                shares.values().stream().mapToDouble(share -> share).sum());
        return (count, random) -> {
            int[] order = Randoms.permutation(count, random);
            String[] names = new String[count];
            double sum = 0;
            int i = 0;
            for (Map.Entry<String, Double> share : shares.entrySet()) {
                sum += share.getValue();
                for (; i < Math.min(count, Math.round(count * sum / total)); i++) names[order[i]] = share.getKey();
            }
            return Collections.singletonList(Mark.ofTexts("species", names));
        };
    }

    /** These marks and, independently, the other's. */
    default Population and(Population other) {
        return (count, random) -> Stream.concat(draw(count, random).stream(), other.draw(count, random).stream())
                .collect(Collectors.toList());
    }
}
