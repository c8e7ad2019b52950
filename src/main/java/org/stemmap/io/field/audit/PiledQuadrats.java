package org.stemmap.io.field.audit;

import java.util.Collections;
import java.util.Optional;
import org.stemmap.common.Numbers;
import org.stemmap.io.field.columns.ColumnValues;
import org.stemmap.io.field.columns.Heading;
import org.stemmap.io.field.findings.ImportFinding;
import org.stemmap.io.field.findings.ImportFinding.Kind;
import org.stemmap.io.field.findings.ImportOption;
import org.stemmap.io.field.findings.Remedy;
import org.stemmap.io.field.read.ImportOptions;
import org.stemmap.io.field.read.Reading;
import org.stemmap.stand.Doubt;

/** Notices that x and y are offsets in quadrats which were not put in their places, or were given the wrong size. */
final class PiledQuadrats {
    private PiledQuadrats() {}

    static Optional<ImportFinding> check(Evidence evidence) {
        Reading reading = evidence.reading;
        if (reading.columns.areMeasured() || evidence.isOnGlobe() && reading.fromOneOrigin) return Optional.empty();
        if (reading.options.is(ImportOption.LAYOUT, "quadrats")) {
            Optional<ImportFinding> size = wrongSize(evidence);
            if (size.isPresent()) return size;
        }
        return evidence.groupings().stream()
                .filter(grouping -> grouping.is(Heading.QUADRAT) && !evidence.isInLayout(grouping.column))
                .filter(grouping ->
                        grouping.isSubstantial() && grouping.isOverlaid() && !isWithinOthers(evidence, grouping))
                .findFirst()
                .map(quadrats -> piled(evidence, quadrats));
    }

    /** Subquadrats that are numbered anew in each quadrat cover the whole plot, though none lies on another. */
    private static boolean isWithinOthers(Evidence evidence, Grouping grouping) {
        return grouping.groups.count >= 4
                        && grouping.isPatchy()
                        && evidence.forest().isNotOverfull()
                || isWithinSideBySide(evidence, grouping);
    }

    /** Whether the groups are patches within those of another column, which lie side by side. */
    static boolean isWithinSideBySide(Evidence evidence, Grouping grouping) {
        return grouping.isPatchy()
                && evidence.groupings().stream().anyMatch(other -> other.groups.count >= 4 && other.isContiguous());
    }

    private static ImportFinding piled(Evidence evidence, Grouping quadrats) {
        Optional<Remedy> layout = evidence.layouts().with(quadrats);
        ImportFinding finding = ImportFinding.of(
                        evidence.sure(),
                        Kind.QUADRATS,
                        evidence.table.source + " holds several quadrats that overlap: " + quadrats.values()
                                + ". Each covers the same ground"
                                + (layout.isPresent()
                                        ? ", so " + evidence.reading.columns.options(evidence.table)
                                                + " are offsets within them."
                                        : "."))
                .about(quadrats.name)
                .doubting(Doubt.Kind.PILED);
        if (layout.isPresent()) return finding.proposing(layout.get());
        return finding.proposing(quadrats.choice("Choose one"))
                .advising("If the values of " + quadrats.name
                        + " are parts of one plot, a table of their corners, named with stations=, puts them"
                        + " side by side.");
    }

    /** Offsets that reach far beyond the given side make quadrats overlap, and those that fall short leave gaps. */
    private static Optional<ImportFinding> wrongSize(Evidence evidence) {
        Reading reading = evidence.reading;
        ImportOptions options = reading.options;
        boolean nested = options.has(ImportOption.SUBQUADRAT) || options.has(ImportOption.SUBQUADRATX);
        double size = options.number(nested ? ImportOption.SUBQUADRATSIZE : ImportOption.QUADRATSIZE);
        double reach = Math.max(
                new ColumnValues(evidence.table, reading.columns.first).quantile(0.95),
                new ColumnValues(evidence.table, reading.columns.second).quantile(0.95));
        boolean beyond = reach > 1.3 * size;
        if (evidence.sound.size() < 20 || !beyond && !(reach < 0.6 * size)) return Optional.empty();
        ImportFinding finding = ImportFinding.warning(
                        Kind.QUADRATS,
                        "The offsets " + reading.columns.options(evidence.table) + " reach about "
                                + reading.survey.unit.length(reach) + ", but the quadrats were given a side of "
                                + Numbers.exact(size) + ", so they " + (beyond ? "overlap." : "leave gaps."))
                .doubting(Doubt.Kind.OTHER);
        QuadratLayouts layouts = evidence.layouts();
        Optional<Remedy> layout = layouts.first(false).flatMap(layouts::with);
        if (layout.isPresent()) return Optional.of(finding.proposing(layout.get()));
        return Optional.of(finding.proposing(Remedy.of(
                "If they are coordinates in the whole plot, read them",
                QuadratLayouts.cleared(evidence, Collections.singletonMap(ImportOption.LAYOUT, "single")))));
    }
}
