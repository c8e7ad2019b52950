package org.stemmap.io.field.audit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.stemmap.common.Numbers;
import org.stemmap.common.Progress;
import org.stemmap.io.field.FieldFile;
import org.stemmap.io.field.PlotRequest;
import org.stemmap.io.field.findings.ImportFinding;
import org.stemmap.io.field.findings.ImportOption;
import org.stemmap.io.field.read.ImportOptions;
import org.stemmap.io.table.Cells;
import org.stemmap.io.table.ColumnNames;
import org.stemmap.io.table.FieldTable;
import org.stemmap.io.table.TableFormat;
import org.stemmap.stand.Mark;
import org.stemmap.stand.StemMap;
import org.stemmap.stand.Unit;

/** Audits a map again as if its stems were the rows of a file, to see whether an edit has put a finding right. */
public final class EditedStand {
    /** An audit of more stems would hold up each edit, so their findings stay. */
    private static final int MOST_STEMS = 5000;

    private EditedStand() {}

    /** Whether the audit has a finding of this kind in the one map, and finds the other to be one stand without it. */
    public static boolean settles(ImportFinding.Kind kind, StemMap before, StemMap after) {
        if (Math.max(before.size(), after.size()) > MOST_STEMS) return false;
        Audit edited = audit(after);
        return !edited.obstacle().isPresent() && !warns(edited, kind) && warns(audit(before), kind);
    }

    private static boolean warns(Audit audit, ImportFinding.Kind kind) {
        return audit.findings.stream()
                .anyMatch(finding -> finding.kind == kind && finding.severity != ImportFinding.Severity.NOTE);
    }

    private static Audit audit(StemMap map) {
        PlotRequest plot = map.plotGuessed() ? PlotRequest.GUESS : PlotRequest.of(map.plot(), Double.NaN, Double.NaN);
        ImportOptions options = ImportOptions.of(key -> "", plot)
                .with(ImportOption.X, "1")
                .with(ImportOption.Y, "2")
                .with(ImportOption.COORDINATES, "planar");
        // The usual units are left open, so that they are judged as they were on import.
        if (map.unit() != Unit.METRE)
            options = options.with(ImportOption.UNIT, map.unit().toString());
        if (map.survey().diameterUnit != Unit.CENTIMETRE)
            options =
                    options.with(ImportOption.DBHUNIT, map.survey().diameterUnit.toString());
        return new Audit(FieldFile.of(table(map)), options, Progress.NONE);
    }

    private static FieldTable table(StemMap map) {
        List<String> names = new ArrayList<>(Arrays.asList("x", "y"));
        names.addAll(map.stems().markNames());
        Cells cells = new Cells();
        for (int stem = 0; stem < map.size(); stem++) {
            List<String> row = new ArrayList<>(Arrays.asList(
                    Numbers.exact(map.positions().x(stem)),
                    Numbers.exact(map.positions().y(stem))));
            for (Mark mark : map.stems().marks()) row.add(mark.text(stem));
            cells.add(stem + 1, row);
        }
        return new FieldTable(
                "the map",
                new ColumnNames(names, Collections.emptyList(), true),
                cells,
                IntStream.range(0, map.size()).toArray(),
                TableFormat.Decimal.POINT);
    }
}
