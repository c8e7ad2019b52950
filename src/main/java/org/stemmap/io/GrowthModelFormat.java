package org.stemmap.io;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.stemmap.common.Numbers;
import org.stemmap.common.Progress;
import org.stemmap.common.StemMapException;
import org.stemmap.common.Words;
import org.stemmap.stand.CirclePlot;
import org.stemmap.stand.Mark;
import org.stemmap.stand.MarkRole;
import org.stemmap.stand.Plot;

/** The tree lists of iLand, SORTIE-ND and the Stand Visualization System. */
public enum GrowthModelFormat {
    ILAND("iLand"),
    SORTIE("SORTIE-ND"),
    SVS("SVS");

    /** SORTIE-ND's height at which a seedling becomes a sapling, and its usual least dbh of an adult. */
    private static final double BREAST_HEIGHT = 1.35;

    private static final double ADULT_DBH = 10;
    /** SVS needs a crown for every tree. Without a measured one it gets this share of the height as its radius. */
    private static final double CROWN_RADIUS_SHARE = 0.12;

    private static final String CROWN_RATIO = "0.5";

    public final String title;

    GrowthModelFormat(String title) {
        this.title = title;
    }

    public void save(TreeList trees, Path file, Consumer<String> notes, Progress progress) {
        trees.require(MarkRole.DIAMETER, MarkRole.HEIGHT, MarkRole.SPECIES);
        Row row = new Row(trees);
        String head = this == ILAND
                ? row.ilandHead(notes)
                : this == SORTIE ? "X\tY\tSpecies\tType\tDiam\tHeight" : row.svsHead(notes);
        OutputFile.writeText(file, out -> {
            out.write(head + "\n");
            for (int i = 0; i < trees.map.size(); i++) {
                if (i % 1024 == 0) progress.report(i / (double) trees.map.size());
                out.write((this == ILAND ? row.iland(i) : this == SORTIE ? row.sortie(i) : row.svs(i)) + "\n");
            }
        });
    }

    /** Six decimals, which hides the rounding of shifted UTM coordinates and never takes an exponent. */
    private static String number(double value) {
        return BigDecimal.valueOf(Math.round(value * 1e6), 6)
                .stripTrailingZeros()
                .toPlainString();
    }

    private static final class Row {
        private final TreeList trees;
        private final double[] dbh;
        private final double[] height;
        private final String[] species;
        private final Optional<Mark> age;
        private final Optional<Mark> stage;
        private final Optional<Mark> crownDiameter;
        private final Optional<Mark> crownArea;

        Row(TreeList trees) {
            this.trees = trees;
            dbh = trees.diameters();
            height = trees.heights();
            species = trees.species();
            age = trees.find(MarkRole.AGE)
                    .filter(mark -> Arrays.stream(mark.numbers()).allMatch(Double::isFinite));
            stage = trees.find(MarkRole.TYPE);
            crownDiameter = trees.find(MarkRole.CROWN_DIAMETER);
            crownArea = trees.find(MarkRole.CROWN_AREA);
        }

        String ilandHead(Consumer<String> notes) {
            if (Arrays.stream(species).anyMatch(GrowthModelFormat::isCode))
                notes.accept(
                        "Warning: iLand takes a numeric species for a Picus code, so such species are written as sp131"
                                + " and so on. Rename them to iLand's own.");
            return "id;x;y;dbh;height;species" + (age.isPresent() ? ";age" : "");
        }

        String iland(int i) {
            return String.join(
                            ";",
                            Integer.toString(i + 1),
                            number(trees.x(i)),
                            number(trees.y(i)),
                            number(dbh[i]),
                            number(height[i]),
                            isCode(species[i]) ? "sp" + species[i] : species[i])
                    + age.map(mark -> ";" + Math.round(mark.number(i))).orElse("");
        }

        String sortie(int i) {
            String type = stage.map(mark -> Words.capitalized(mark.text(i).toLowerCase(Locale.ROOT)))
                    .filter(text -> text.matches("Seedling|Sapling|Adult|Snag"))
                    .orElse(height[i] < BREAST_HEIGHT ? "Seedling" : dbh[i] < ADULT_DBH ? "Sapling" : "Adult");
            return String.join(
                    "\t", number(trees.x(i)), number(trees.y(i)), species[i], type, number(dbh[i]), number(height[i]));
        }

        String svsHead(Consumer<String> notes) {
            long shortened = Arrays.stream(species)
                    .distinct()
                    .map(GrowthModelFormat::svsSpecies)
                    .distinct()
                    .count();
            StemMapException.require(
                    shortened == Arrays.stream(species).distinct().count(),
                    "SVS keeps 15 characters of a species, and two species agree in those. Name a mark of short codes"
                            + " with species=.");
            if (!crownDiameter.isPresent() && !crownArea.isPresent())
                notes.accept("The map has no crown sizes, so SVS gets crown radii of 12% of the height.");
            Plot plot = trees.map.plot();
            return "#FORMAT 2\n#UNITS METRIC\n#PLOTORIGIN 0 0\n"
                    + (plot instanceof CirclePlot
                            ? "#ROUNDPLOT " + number(((CirclePlot) plot).radius * trees.metres)
                            : "#PLOTSIZE " + number(plot.bounds().width() * trees.metres) + " "
                                    + number(plot.bounds().height() * trees.metres));
        }

        String svs(int i) {
            double measured = trees.metres
                    * crownDiameter
                            .map(mark -> mark.number(i) / 2)
                            .orElse(crownArea
                                    .map(mark -> Math.sqrt(mark.number(i) / Math.PI))
                                    .orElse(Double.NaN));
            String crown = number(measured >= 0 ? measured : CROWN_RADIUS_SHARE * height[i]) + " " + CROWN_RATIO;
            return String.join(
                    " ",
                    svsSpecies(species[i]),
                    Integer.toString(i + 1),
                    "0 0 1",
                    number(dbh[i]),
                    number(height[i]),
                    "0 0 0",
                    crown,
                    crown,
                    crown,
                    crown,
                    "1 0",
                    number(trees.x(i)),
                    number(trees.y(i)),
                    "0");
        }
    }

    private static boolean isCode(String species) {
        return !Double.isNaN(Numbers.parse(species));
    }

    /** A line that begins with # would be a command. */
    private static String svsSpecies(String species) {
        return String.format("%-15.15s", species.replaceFirst("^#", "_"));
    }
}
