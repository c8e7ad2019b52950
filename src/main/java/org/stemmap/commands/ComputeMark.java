package org.stemmap.commands;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.stemmap.common.Numbers;
import org.stemmap.common.StemMapException;
import org.stemmap.forms.About;
import org.stemmap.forms.Job;
import org.stemmap.forms.Preview;
import org.stemmap.forms.Shown;
import org.stemmap.imagej.MapDocument;
import org.stemmap.imagej.MapImage;
import org.stemmap.io.table.Table;
import org.stemmap.report.MarkReport;
import org.stemmap.report.Result;
import org.stemmap.stand.Mark;
import org.stemmap.stand.StemMap;
import org.stemmap.structure.ComputedMark;
import org.stemmap.structure.DiameterUnits;
import org.stemmap.structure.Formula;

/** Gives stems a mark by a formula. */
@Plugin(type = Command.class, headless = true)
@About(
        title = "Compute Mark...",
        first = "formula name where",
        help = "Gives each stem a value by a formula over its columns and its x and y, such as a volume or a biomass."
                + " A formula has + - * / ^ and brackets, and functions such as sqrt, exp, ln, log10, min and max."
                + " For an equation that holds for one species, choose its stems with a condition, and run the"
                + " command again for the next. Undo takes it back.",
        hidden = {"save", "seed"})
public final class ComputeMark extends StemCommand {
    private static final int PREVIEWED_ROWS = 20;
    private static final int PREVIEWED_DIGITS = 6;

    @Parameter(
            label = "Formula",
            description = "Such as 0.00004 * dbh^2 * height. Write an odd name between quotes, as in 'dbh-2019'.")
    @Shown(on = "Formula")
    String formula = "";

    @Parameter(label = "Column to compute", description = "A name such as volume. A new name adds a column.")
    String name = "";

    @Parameter(
            label = "Stems where",
            description = "Conditions such as species=pine|spruce; dbh>=30. The other stems stay as they were.")
    String where = "";

    @Parameter(
            label = "New unit of diameters",
            description = "Only for a formula that gives the map's diameters in another unit: cm, mm, in or m.")
    String dbhunit = "";

    @Override
    protected Map<String, String> startingValues(Job job) {
        return blank("where", "dbhunit");
    }

    @Override
    protected boolean hasRows() {
        return true;
    }

    /** Until there is a formula that can be read, the rows show the columns that it may use. */
    @Override
    protected void preview(Job job, Preview preview) {
        MapDocument document = job.document();
        BitSet chosen = ChosenStems.meeting(document, where);
        preview.rows = firstRows(document.table().columns(), chosen);
        if (formula.trim().isEmpty()) {
            preview.text = "Type a formula of these columns, such as 0.00004 * dbh^2 * height.";
            return;
        }
        Formula parsed = new Formula(formula, document.table().columns());
        ComputedMark computed = compute(job, name.trim().isEmpty() ? "result" : name.trim(), parsed, chosen);
        List<Mark> columns = new ArrayList<>(parsed.inputs);
        columns.add(0, computed.mark);
        preview.rows = firstRows(columns, chosen);
    }

    private static Table firstRows(List<Mark> columns, BitSet chosen) {
        int[] rows = chosen.stream().limit(PREVIEWED_ROWS).toArray();
        return Table.of(columns.stream()
                .map(column -> Mark.ofTexts(
                        column.name(),
                        rows.length,
                        k -> Double.isNaN(column.number(rows[k]))
                                ? column.text(rows[k])
                                : Numbers.rounded(column.number(rows[k]), PREVIEWED_DIGITS)))
                .toArray(Mark[]::new));
    }

    @Override
    protected void execute(Job job) {
        MapDocument document = job.document();
        Formula parsed = new Formula(formula, document.table().columns());
        ComputedMark computed = compute(job, name.trim(), parsed, ChosenStems.meeting(document, where));
        MapDocument marked =
                document.with(inItsUnit(job).with(document.map.stems().with(computed.mark)));
        change(job, marked);
        offerStems(job, marked);
        if (computed.computed.length == 0) return;
        MapImage holder = job.holder();
        Result found = MarkReport.of(name.trim() + " of " + holder.title(), computed, formula);
        job.show(() -> holder.keep(found, macroLine(), marked.map));
    }

    private StemMap inItsUnit(Job job) {
        return DiameterUnits.in(dbhunit, job.map(), true);
    }

    private ComputedMark compute(Job job, String markName, Formula parsed, BitSet chosen) {
        ComputedMark computed = new ComputedMark(inItsUnit(job), markName, parsed, chosen, job.progress);
        StemMapException.require(
                dbhunit.isEmpty()
                        || computed.givesDiameters
                                && chosen.cardinality() == job.map().size(),
                "A new unit of diameters needs a formula for the map's own column of diameters, and for all stems.");
        if (chosen.isEmpty() && job.map().size() > 0) job.note("Warning: no stem meets " + where + ".");
        else job.note(MarkReport.sentence(computed) + ".");
        computed.notes.forEach(job::note);
        return computed;
    }
}
