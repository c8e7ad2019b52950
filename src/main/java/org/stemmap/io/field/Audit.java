package org.stemmap.io.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.stemmap.common.Words;
import org.stemmap.io.table.FieldTable;
import org.stemmap.stand.Doubt;

/** Gathers what an import finds in its rows: for the log, and where it bears on a verdict, for the map. */
final class Audit {
    final Consumer<String> notes;
    final List<Doubt> doubts = new ArrayList<>();

    Audit(Consumer<String> notes) {
        this.notes = notes;
    }

    void warn(Doubt doubt) {
        notes.accept("Warning: " + doubt.text);
        doubts.add(doubt);
    }

    void note(Doubt doubt) {
        notes.accept(doubt.text);
        doubts.add(doubt);
    }

    /** Such as "row 8, 29". */
    static String rows(FieldTable table, int[] rows) {
        return "row " + Words.list(Arrays.stream(rows).mapToObj(table::line).collect(Collectors.toList()));
    }
}
