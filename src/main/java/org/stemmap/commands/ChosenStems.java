package org.stemmap.commands;

import java.util.BitSet;
import java.util.Optional;
import org.stemmap.common.StemMapException;
import org.stemmap.imagej.MapDocument;
import org.stemmap.io.table.RowRanges;
import org.stemmap.io.table.StemFilter;
import org.stemmap.stand.CensusMarks;
import org.stemmap.stand.Mark;
import org.stemmap.stand.MarkRole;
import org.stemmap.stand.Stems;

/** The stems of a map that the options where= and stems= stand for. */
final class ChosenStems {
    private ChosenStems() {}

    /** Those that meet the conditions, which are all where there are none. */
    static BitSet meeting(MapDocument document, String where) {
        StemMapException.require(
                where.trim().isEmpty() || where.matches("(?s).*[<>=].*"),
                "where= takes conditions, such as dbh>=30 or species=pine.");
        return StemFilter.rows(document.table(), where);
    }

    /** The column that dbh= names. Else a condition on the columns of one census is about the stand as it was then. */
    static Optional<Mark> diameters(Stems all, String dbh, String where) {
        Optional<Mark> usual = MarkRole.DIAMETER.find(all, dbh);
        if (!dbh.isEmpty() || where.isEmpty()) return usual;
        return usual.map(
                own -> new CensusMarks(all, own).diametersNamedIn(where).orElse(own));
    }

    /** Those that meet the conditions and are among the numbers. At least one of the two must be given. */
    static BitSet of(MapDocument document, String where, String numbers) {
        StemMapException.require(
                !where.trim().isEmpty() || !numbers.trim().isEmpty(), "Choose the stems with where= or with stems=.");
        BitSet chosen = meeting(document, where);
        if (!numbers.trim().isEmpty()) chosen.and(RowRanges.parse(numbers, document.map.size()));
        return chosen;
    }
}
