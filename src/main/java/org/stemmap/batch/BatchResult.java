package org.stemmap.batch;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.stemmap.common.Numbers;
import org.stemmap.inference.PooledCurve;
import org.stemmap.io.table.Table;
import org.stemmap.report.Figures;
import org.stemmap.report.Result;
import org.stemmap.report.Summaries;
import org.stemmap.stand.Unit;

/** A batch's row for each plot, and the curve pooled over those that did not fail. Immutable. */
public final class BatchResult {
    public final Table table;
    public final List<String> notes = new ArrayList<>();

    /** Empty where no plot was analysed, or the plots are in different units. */
    public final Optional<Result> pooled;

    /** A plot's row. The curve and the unit are null where it failed. */
    static final class Outcome {
        final Table.Row row;
        final PooledCurve.Replicate curve;
        final Unit unit;

        Outcome(Table.Row row, PooledCurve.Replicate curve, Unit unit) {
            this.row = row;
            this.curve = curve;
            this.unit = unit;
        }
    }

    BatchResult(List<Outcome> outcomes) {
        table = Table.of(outcomes.stream().map(outcome -> outcome.row).collect(Collectors.toList()));
        List<Outcome> good =
                outcomes.stream().filter(outcome -> outcome.curve != null).collect(Collectors.toList());
        notes.add("Analysed " + good.size() + " of " + Numbers.count(outcomes.size(), "plot")
                + (good.size() < outcomes.size() ? ". The column error says why the others failed." : "."));
        if (good.stream().map(outcome -> outcome.unit).distinct().count() != 1) {
            notes.add("Warning: there is no pooled curve, since "
                    + (good.isEmpty() ? "no plot was analysed." : "the plots are in different units."));
            pooled = Optional.empty();
            return;
        }
        PooledCurve curve =
                new PooledCurve(good.stream().map(outcome -> outcome.curve).collect(Collectors.toList()));
        pooled = Optional.of(
                new Result(Figures.of("Pooled " + curve.function, curve, good.get(0).unit), Summaries.curve(curve)));
    }
}
