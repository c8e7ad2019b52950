package org.stemmap.window;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.stemmap.common.Numbers;
import org.stemmap.common.Words;
import org.stemmap.structure.StandTable;
import org.stemmap.structure.StandUnits;
import org.stemmap.structure.Tally;

/** A stand table in the words and units that a forester reads, with the whole stand first. Immutable. */
final class SummaryRows {
    /** A table of more rows than this is for a spreadsheet, and the window shows its beginning. */
    static final int MOST_ROWS = 300;

    final List<String> headings = new ArrayList<>();
    final List<List<String>> rows = new ArrayList<>();
    private final StandTable table;
    private final StandUnits units;
    private final boolean scaled;
    private final boolean withDead;

    SummaryRows(StandTable table) {
        this.table = table;
        units = table.units;
        scaled = table.tally.map.unit().isLength();
        withDead = table.total.dead.n > 0;
        headings.addAll(Arrays.asList("\n", withDead ? "Living\nstems" : "Stems\n"));
        if (scaled) headings.add("Stems\n/" + units.area);
        if (scaled && hasSizes()) headings.add("BA\n" + (units.imperial ? "ft" : "m") + "\u00b2/" + units.area);
        if (hasSizes()) headings.add("QMD\n" + units.diameter);
        if (scaled) table.tally.summed.forEach(mark -> headings.add(Words.shorten(mark.name()) + "\n/" + units.area));
        if (withDead) headings.add("Dead\nstems");
        add("All", table.total);
        table.rows.stream().limit(MOST_ROWS).forEach(row -> add(name(row), row));
    }

    private boolean hasSizes() {
        return table.tally.diameters.isPresent();
    }

    private String name(StandTable.Row row) {
        if (!table.hasClasses()) return row.type;
        String type = table.by.isPresent() ? row.type + ", " : "";
        if (Double.isNaN(row.classFrom)) return type + "no diameter";
        return type + Numbers.rounded(units.diameter(row.classFrom), 4) + "\u2013"
                + Numbers.rounded(units.diameter(row.classTo), 4);
    }

    private void add(String name, StandTable.Row row) {
        Tally.Totals stems = row.stems;
        List<String> cells = new ArrayList<>(Arrays.asList(name, Numbers.count(stems.n)));
        if (scaled) cells.add(FiguresTable.figure(units.perArea(stems.stemsPerHectare)));
        if (scaled && hasSizes()) cells.add(FiguresTable.figure(units.basalArea(stems.basalAreaPerHectare)));
        if (hasSizes()) cells.add(FiguresTable.figure(units.diameter(stems.qmd)));
        for (int mark = 0; scaled && mark < table.tally.summed.size(); mark++)
            cells.add(FiguresTable.figure(units.perArea(stems.sumPerHectare(mark))));
        if (withDead) cells.add(Numbers.count(row.dead.n));
        rows.add(cells);
    }
}
