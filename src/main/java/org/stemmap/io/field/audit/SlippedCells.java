package org.stemmap.io.field.audit;

import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stemmap.common.Progress;
import org.stemmap.io.field.findings.ImportFinding;
import org.stemmap.io.field.findings.Proposals;
import org.stemmap.io.table.CellNumbers;
import org.stemmap.io.table.FieldTable;
import org.stemmap.stand.Doubt;

/** Finds rows whose cells stand one column off, as where a cell was left out or a delimiter typed twice. */
final class SlippedCells {
    private static final int SAMPLE = 300;

    /** A column is of one kind where this share of its cells is. */
    private static final double MOSTLY = 0.85;

    /** What a cell holds. A column that has no usual kind is mixed. */
    private enum Content {
        NUMBER,
        WORD,
        EMPTY,
        MIXED
    }

    private SlippedCells() {}

    static Optional<ImportFinding> check(Evidence evidence) {
        int[] rows = evidence.slipped.stream().toArray();
        if (rows.length == 0) return Optional.empty();
        FieldTable table = evidence.reading.rows.table;
        return Optional.of(Proposals.skipping(
                ImportFinding.warning(
                                ImportFinding.Kind.CELLS,
                                "The cells of " + ImportFinding.listed(table.lines(rows))
                                        + " have slipped by a column: words stand under numbers, or numbers under"
                                        + " words.")
                        .doubting(Doubt.Kind.OTHER),
                table,
                -1,
                rows));
    }

    /** The rows with at least two cells of the wrong kind, each of which would be right one column to the same side. */
    static BitSet in(FieldTable table, Progress progress) {
        FieldTable sample = table.sample(SAMPLE);
        Content[] usual =
                table.columns().mapToObj(column -> usual(sample, column)).toArray(Content[]::new);
        BitSet slipped = new BitSet();
        int[] telling =
                table.columns().filter(column -> isTelling(usual[column])).toArray();
        if (table.size() < 8 || IntStream.of(telling).noneMatch(column -> usual[column] == Content.WORD))
            return slipped;
        for (int row = 0; row < table.size(); row++) {
            progress.check();
            if (hasSlipped(table, row, telling, usual, 1) || hasSlipped(table, row, telling, usual, -1))
                slipped.set(row);
        }
        return slipped.cardinality() > (1 - MOSTLY) * table.size() ? new BitSet() : slipped;
    }

    /** The step is 1 for cells that slipped to the left, so that each belongs one column further on. */
    private static boolean hasSlipped(FieldTable table, int row, int[] telling, Content[] usual, int step) {
        int wrong = 0;
        boolean emptied = false;
        for (int column : telling) {
            Content own = content(table.text(row, column));
            int home = column + step;
            // After a slip every further cell stands one column off, and not only two that happen to be swapped in
            // kind.
            boolean ownKindOnly = home >= 0 && home < usual.length && usual[home] != own && isTelling(usual[home]);
            if (own == usual[column] && wrong > 0 && ownKindOnly) return false;
            if (own == usual[column]) continue;
            if (own == Content.EMPTY) {
                // A cell that was left out empties the last column, and one too many empties its own.
                emptied |= table.cell(row, column).isEmpty() && (step < 0 || home == usual.length);
            } else if (home >= 0 && home < usual.length && usual[home] == own) wrong++;
            else return false;
        }
        return wrong >= 2 || wrong == 1 && emptied && step > 0;
    }

    private static boolean isTelling(Content usual) {
        return usual == Content.NUMBER || usual == Content.WORD;
    }

    private static Content usual(FieldTable sample, int column) {
        int[] counts = new int[Content.values().length];
        for (int row = 0; row < sample.size(); row++)
            counts[content(sample.text(row, column)).ordinal()]++;
        for (Content content : Content.values()) {
            if (counts[content.ordinal()] >= MOSTLY * sample.size()) return content;
        }
        return Content.MIXED;
    }

    private static Content content(String text) {
        if (text.isEmpty()) return Content.EMPTY;
        // Every cell of the file comes here, so the first and last signs settle what they can.
        char first = text.charAt(0);
        if (Character.isLetter(first)) return Content.WORD;
        boolean digits = Character.isDigit(first) && Character.isDigit(text.charAt(text.length() - 1));
        return digits || CellNumbers.isNumber(text) ? Content.NUMBER : Content.WORD;
    }
}
