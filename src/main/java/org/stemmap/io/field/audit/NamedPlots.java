package org.stemmap.io.field.audit;

import java.util.Arrays;
import java.util.Optional;
import org.stemmap.common.Words;
import org.stemmap.io.field.columns.Heading;
import org.stemmap.io.field.findings.ImportFinding;
import org.stemmap.io.field.findings.ImportFinding.Kind;
import org.stemmap.io.field.findings.ImportFinding.Severity;
import org.stemmap.io.field.findings.Remedy;
import org.stemmap.io.table.FieldTable;
import org.stemmap.stand.Doubt;

/** Looks at how the groups of a column that is named for plots lie: on top of each other, apart, or side by side. */
final class NamedPlots {
    static final String POOL = "To put all rows in one map, give the option pool.";

    private static final String BATCH_OR_POOL = "Batch Stem Maps runs them all. " + POOL;

    /** Groups with fewer stems than this on average, in one grid of coordinates, are the parts of one plot. */
    private static final int FEWEST_IN_PLOT = 6;

    /** In a larger table, a column with a value for nearly every row names the spots of single trees. */
    private static final int SMALL_TABLE = 12;

    private NamedPlots() {}

    static Optional<ImportFinding> check(Evidence evidence) {
        Optional<ImportFinding> remark = Optional.empty();
        for (Grouping plots : evidence.groupings()) {
            boolean sure = plots.is(Heading.PLOT);
            int rows = plots.groups.rows();
            if (!sure
                            && (!plots.is(Heading.PLOT_LIKE)
                                    || plots.is(Heading.QUADRAT)
                                    || evidence.isInLayout(plots.column))
                    || !plots.isSubstantial()
                    || rows > SMALL_TABLE && plots.groups.count > 0.7 * rows) continue;
            if (plots.isOverlaid()) {
                boolean borneOut = sure || plots.groups.areBlocks() && !plots.describesTrees() && !plots.isPatchy();
                if (borneOut && !evidence.isOnGlobe())
                    return Optional.of(
                            piled(evidence, finest(evidence, plots), evidence.sure(), "Each covers the same ground."));
            } else if (plots.isContiguous() || areParts(evidence, plots)) {
                if (sure && !remark.isPresent()) remark = Optional.of(sideBySide(plots));
            } else if (!evidence.isPooled()
                    && (sure
                            || FarPlots.matter(evidence)
                                    && evidence.islands().size() == 1
                                    && !isWithinPlot(evidence))) {
                return Optional.of(apart(evidence, plots, sure ? Severity.REFUSAL : Severity.WARNING, ""));
            }
        }
        return remark;
    }

    /** The finding of plots on top of each other, with a sentence on what shows it. */
    static ImportFinding piled(Evidence evidence, Grouping plots, Severity severity, String sign) {
        boolean sure = severity == evidence.sure();
        ImportFinding finding = ImportFinding.of(
                        severity,
                        Kind.PLOTS,
                        evidence.table.source + (sure ? " holds" : " may hold")
                                + " several plots on top of each other: " + plots.values() + ". " + sign)
                .about(plots.name)
                .advising(severity == Severity.REFUSAL ? BATCH_OR_POOL : "")
                .doubting(sure ? Doubt.Kind.PILED : Doubt.Kind.OTHER);
        Optional<Remedy> layout = evidence.layouts().with(plots);
        if (!layout.isPresent()) return finding.proposing(plots.choices("Choose one"));
        return plots.is(Heading.PLOT)
                ? finding.proposing(plots.choices("Choose one")).proposing(layout.get())
                : finding.proposing(layout.get()).proposing(plots.choice("If they are plots, choose one"));
    }

    /**
     * The finding of plots that each have their own ground. The sign is empty, or a sentence with a space before it.
     */
    static ImportFinding apart(Evidence evidence, Grouping plots, Severity severity, String sign) {
        return ImportFinding.of(
                        severity,
                        Kind.PLOTS,
                        evidence.table.source
                                + (plots.isNamedAsPlace()
                                        ? " holds several plots: "
                                        : " holds separate groups of stems: ")
                                + plots.values() + "." + sign)
                .about(plots.name)
                .proposing(plots.choices("Choose one"))
                .advising(severity == Severity.REFUSAL ? BATCH_OR_POOL : "All are in this map.")
                .doubting(Doubt.Kind.OTHER);
    }

    private static ImportFinding sideBySide(Grouping plots) {
        return ImportFinding.note(
                        Kind.PLOTS,
                        Words.capitalized(plots.values()) + ". These lie side by side, and were read as one stand.")
                .about(plots.name)
                .proposing(plots.choice("Choose one"));
    }

    /** Where a few plots of different regions share a number, another column may tell them all apart. */
    private static Grouping finest(Evidence evidence, Grouping plots) {
        return evidence.groupings().stream()
                .filter(other -> other.is(Heading.PLOT_LIKE)
                        && other.groups.count > plots.groups.count
                        && other.groups.count < 1.5 * plots.groups.count)
                .filter(other -> Arrays.stream(other.groups.members())
                        .allMatch(rows -> Arrays.stream(rows)
                                        .map(plots.groups::of)
                                        .distinct()
                                        .count()
                                == 1))
                .findFirst()
                .orElse(plots);
    }

    /** Whether one plot was chosen, so that groups that lie apart within it are its subplots. */
    private static boolean isWithinPlot(Evidence evidence) {
        FieldTable whole = evidence.reading.file.whole;
        return Heading.PLOT
                .varyingIn(whole)
                .anyMatch(column -> evidence.table.values(column, 2).size() == 1);
    }

    private static boolean areParts(Evidence evidence, Grouping plots) {
        int rows = plots.groups.rows();
        return rows > SMALL_TABLE
                && rows < FEWEST_IN_PLOT * plots.groups.count
                && !evidence.isOnGlobe()
                && isWithinPlot(evidence);
    }
}
