package org.stemmap.testing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** A made stand that is measured twice, eight years apart, so that the fate of every tree is known. */
public final class Remeasured {
    public static final double YEARS = 8;

    /** A diameter is NaN where the tree did not live. The later position is measured anew. */
    public record Tree(
            int tag, String species, double x, double y, double laterX, double laterY, double before, double after) {
        public boolean isOld() {
            return !Double.isNaN(before);
        }

        public boolean lives() {
            return !Double.isNaN(after);
        }

        public String fate() {
            if (!isOld()) return "recruited";
            return lives() ? "survived" : "died";
        }
    }

    public final List<Tree> trees = new ArrayList<>();

    /** Of the square plot, in metres. It has 500 trees a hectare. */
    public final double side;

    /** A sixth of the trees die, and an eighth as many come in. The scatter is that of the later positions. */
    public Remeasured(int stems, double scatter, long seed) {
        side = Math.ceil(Math.sqrt(20.0 * stems));
        Random random = new Random(seed);
        for (int tag = 1; tag <= stems + stems / 8; tag++) {
            double x = rounded(side * random.nextDouble(), 100);
            double y = rounded(side * random.nextDouble(), 100);
            double before = tag > stems ? Double.NaN : rounded(10 + 45 * Math.pow(random.nextDouble(), 2), 10);
            double after = rounded((tag > stems ? 10 : before) + 0.2 + 3 * random.nextDouble(), 10);
            if (tag <= stems && random.nextInt(6) == 0) after = Double.NaN;
            trees.add(new Tree(
                    tag,
                    List.of("oak", "beech", "pine").get(random.nextInt(3)),
                    x,
                    y,
                    rounded(Math.min(side, Math.abs(x + scatter * random.nextGaussian())), 100),
                    rounded(Math.min(side, Math.abs(y + scatter * random.nextGaussian())), 100),
                    before,
                    after));
        }
    }

    private static double rounded(double value, int parts) {
        return Math.rint(value * parts) / parts;
    }

    /** A sheet with a row for each chosen tree. NaN is written as NA. */
    public String sheet(String header, Predicate<Tree> chosen, Function<Tree, List<?>> cells) {
        return header + "\n"
                + trees.stream()
                        .filter(chosen)
                        .map(tree ->
                                cells.apply(tree).stream().map(Remeasured::cell).collect(Collectors.joining(","))
                                        + "\n")
                        .collect(Collectors.joining());
    }

    private static String cell(Object value) {
        if (!(value instanceof Double number)) return value.toString();
        return number.isNaN() ? "NA" : BigDecimal.valueOf(number).toPlainString();
    }

    public String earlier() {
        return sheet("tag,species,x,y,dbh", Tree::isOld, t -> List.of(t.tag, t.species, t.x, t.y, t.before));
    }

    public String later() {
        return sheet("tag,species,x,y,dbh", Tree::lives, t -> List.of(t.tag, t.species, t.laterX, t.laterY, t.after));
    }
}
