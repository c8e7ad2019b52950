package org.stemmap.io.growth;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.stemmap.common.Progress;
import org.stemmap.io.OutputFile;
import org.stemmap.stand.MarkRole;

/** A growth model's tree list that is text: a head, and a line for each tree. */
public abstract class TreeListFormat {
    final TreeList trees;
    final double[] dbh;
    final double[] height;
    final String[] species;

    TreeListFormat(TreeList trees) {
        this.trees = trees;
        trees.require(MarkRole.DIAMETER, MarkRole.HEIGHT, MarkRole.SPECIES);
        dbh = trees.diameters();
        height = trees.heights();
        species = trees.species();
    }

    abstract String head(Consumer<String> notes);

    abstract String line(int stem);

    public final void save(Path file, Consumer<String> notes, Progress progress) {
        String head = head(notes);
        OutputFile.writeText(file, out -> {
            out.write(head + "\n");
            for (int i = 0; i < dbh.length; i++) {
                if (i % 1024 == 0) progress.report(i / (double) dbh.length);
                out.write(line(i) + "\n");
            }
        });
    }

    /** Six decimals, which hides the rounding of shifted UTM coordinates and never takes an exponent. */
    static String number(double value) {
        return BigDecimal.valueOf(Math.round(value * 1e6), 6)
                .stripTrailingZeros()
                .toPlainString();
    }
}
