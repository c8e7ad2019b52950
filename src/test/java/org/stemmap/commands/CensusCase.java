package org.stemmap.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import ij.measure.ResultsTable;
import java.io.IOException;
import java.util.List;
import java.util.function.Predicate;
import org.stemmap.testing.Remeasured;
import org.stemmap.testing.Remeasured.Tree;

/** Compares made censuses, and holds the result against a plain count of their trees. */
abstract class CensusCase extends CommandCase {
    final Remeasured stand = new Remeasured(120, 0, 1);

    void open(String sheet, String options) throws IOException {
        write("first.csv", sheet);
        run(ImportStemMap.class, "open=[{}first.csv] " + options);
    }

    ResultsTable compare(String options) {
        return run(CompareCensuses.class, options).table;
    }

    /** With the current map as the earlier census. */
    ResultsTable compareWith(String later, String options) throws IOException {
        write("later.csv", later);
        return compare("later=[{}later.csv] years=8 " + options);
    }

    void assertRight(ResultsTable row) {
        assertRight(row, tree -> true);
    }

    void assertRightAndQuiet(ResultsTable row) {
        assertRight(row);
        assertFalse(log.contains("Warning"), log);
    }

    void assertRight(ResultsTable row, Predicate<Tree> counted) {
        List<Tree> trees = stand.trees.stream().filter(counted).toList();
        double before = trees.stream().filter(Tree::isOld).count();
        double after = trees.stream().filter(Tree::lives).count();
        List<Tree> survivors =
                trees.stream().filter(tree -> tree.isOld() && tree.lives()).toList();
        assertEquals(survivors.size(), row.getValue("survived", 0), log);
        assertEquals(before - survivors.size(), row.getValue("died", 0), log);
        assertEquals(after - survivors.size(), row.getValue("recruited", 0), log);
        assertEquals(survivors.size(), before * Math.pow(1 - row.getValue("mortality", 0), 8), 1e-9, log);
        assertEquals(survivors.size(), after * Math.pow(1 - row.getValue("recruitment", 0), 8), 1e-9, log);
        assertEquals(
                survivors.stream()
                                .mapToDouble(tree -> tree.after() - tree.before())
                                .sum()
                        / survivors.size()
                        / 8,
                row.getValue("growth", 0),
                1e-9,
                log);
    }
}
