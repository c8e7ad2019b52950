package org.stemmap.io.field.audit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.stemmap.common.Progress;
import org.stemmap.io.field.FieldFile;
import org.stemmap.io.field.audit.Trial.Step;
import org.stemmap.io.field.audit.Trial.Success;
import org.stemmap.io.field.findings.ImportFinding;
import org.stemmap.io.field.findings.ImportFinding.Kind;
import org.stemmap.io.field.findings.ImportFinding.Severity;
import org.stemmap.io.field.findings.ImportOption;
import org.stemmap.io.field.findings.Remedy;
import org.stemmap.io.field.read.ImportOptions;
import org.stemmap.stand.Unit;

/**
 * Follows a proposal by reading and auditing the file again with it. Where the next audit refuses the rows, finds them
 * still mixed, or is sure of another unit, the remedy of that is added and followed in turn, until one stand is left
 * that makes a forest. For one thread.
 */
final class RemedySearch {
    /** A file may hold sites, plots within them, censuses and quadrats, with angles in grads and diameters in mm. */
    private static final int LONGEST_CHAIN = 6;
    /** All trials together read no more rows than this, but for the least number of trials. */
    private static final long MOST_ROWS = 2_000_000;
    /** In a longer file the remedy of a mere note is tried on a sample, and is offered without its figures. */
    private static final int MOST_ROWS_FOR_NOTES = 100_000;

    private static final int FEWEST_STEMS = 5;
    private static final int FEWEST_TRIALS = 4;
    private static final int MOST_TRIALS = 70;

    private final FieldFile file;
    private final Progress progress;
    private int made;
    private long rows;

    RemedySearch(FieldFile file, Progress progress) {
        this.file = file;
        this.progress = progress;
    }

    boolean mayTry() {
        return made < FEWEST_TRIALS || made < MOST_TRIALS && rows < MOST_ROWS;
    }

    /** An audit that counts against the limits, and does not look at these columns as groups of rows. */
    Audit audit(ImportOptions options, Set<String> passedOver) {
        return audit(file, options, passedOver);
    }

    private Audit audit(FieldFile some, ImportOptions options, Set<String> passedOver) {
        Audit audit = new Audit(some, options, passedOver, progress);
        made++;
        rows += audit.stems() + file.table.size() / 10;
        return audit;
    }

    /** Follows a proposal for a finding of this audit. */
    Trial follow(ImportFinding finding, Remedy proposal, Audit audit) {
        return best(finding, proposal, audit, 1);
    }

    /** The first of a proposal and its fallbacks with which the file is read, or else the first that helps. */
    private Trial best(ImportFinding finding, Remedy proposal, Audit before, int depth) {
        List<Remedy> ways = new ArrayList<>(Collections.singletonList(proposal));
        ways.addAll(proposal.fallbacks);
        Trial best = Trial.failed(new Step(finding, proposal));
        for (Remedy way : ways) {
            // One plot of a file may be faulty where the next is not.
            if (best.isSound() || !mayTry()) break;
            Trial trial = attempt(new Step(finding, way), before, depth);
            if (trial.success.compareTo(best.success) < 0) best = trial;
            // Another plot would most likely stop for the same cause, and only the first step is worth varying.
            if (best.success == Success.PARTIAL && depth > 1) break;
        }
        return best;
    }

    private Trial attempt(Step step, Audit before, int depth) {
        ImportFinding finding = step.finding;
        Map<ImportOption, String> changes = before.options.completed(step.way);
        boolean inPart = finding.severity == Severity.NOTE && file.table.size() > MOST_ROWS_FOR_NOTES;
        FieldFile tried = inPart ? file.with(file.table.sample(MOST_ROWS_FOR_NOTES / 4)) : file;
        Audit audit = audit(tried, before.options.with(changes), before.passedOver);
        if (audit.findings.stream().anyMatch(again -> isSame(again, finding))) return Trial.failed(step);
        Optional<ImportFinding> obstacle = obstacle(finding, audit);
        if (obstacle.isPresent()) {
            if (obstacle.get().kind == Kind.FILE || finding.severity == Severity.NOTE) return Trial.failed(step);
            return onward(obstacle.get(), audit, changes, depth)
                    .map(rest -> rest.after(step, changes))
                    .orElseGet(() -> new Trial(
                            Success.PARTIAL,
                            Collections.singletonList(step),
                            changes,
                            "",
                            Integer.MAX_VALUE,
                            Collections.singletonList(obstacle.get())));
        }
        boolean leads = finding.severity == Severity.REFUSAL || finding.isMixture();
        List<ImportFinding> remaining = audit.findings.stream()
                .filter(other -> leads && other.severity == Severity.WARNING)
                .filter(other -> other.kind == Kind.UNITS || other.isMixture())
                .collect(Collectors.toList());
        // A unit is part of the remedy where only one fits. A choice between several is left to the user.
        Optional<Trial> inUnit = remaining.stream()
                .filter(other -> other.kind == Kind.UNITS && isSure(other))
                .findFirst()
                .flatMap(unit -> onward(unit, audit, changes, depth))
                .filter(Trial::isRead);
        if (inUnit.isPresent()) return inUnit.get().after(step, changes);
        return new Trial(
                remaining.isEmpty() || audit.mixture().isPresent() ? Success.CLEAN : Success.WARNED,
                Collections.singletonList(step),
                changes,
                inPart ? "" : Understanding.briefly(audit.reading.get()),
                audit.stems(),
                remaining);
    }

    /** Metric units differ tenfold, so one that fits is right. Feet and inches fit many an open stand in metres too. */
    private static boolean isSure(ImportFinding unit) {
        return unit.remedies.size() == 1
                && unit.remedies.get(0).options.values().stream().allMatch(value -> Unit.find(value)
                        .filter(found -> found.isLength() && found != Unit.FOOT && found != Unit.INCH)
                        .isPresent());
    }

    /** What still keeps the file from being one stand, after this finding has been settled. */
    private static Optional<ImportFinding> obstacle(ImportFinding settled, Audit audit) {
        if (audit.refusal().isPresent()) return audit.refusal();
        return audit.mixture()
                .filter(mixture -> settled.isMixture() || settled.severity == Severity.REFUSAL && audit.isOverfull());
    }

    /** The first remedy of a further finding that helps, and keeps what has been changed so far. */
    private Optional<Trial> onward(ImportFinding next, Audit audit, Map<ImportOption, String> changes, int depth) {
        for (Remedy further : depth < LONGEST_CHAIN ? next.remedies : Collections.<Remedy>emptyList()) {
            Trial rest = best(next, further, audit, depth + 1);
            // Step by step a stand can be whittled down to a few stems, which is no remedy unless the plots are that
            // small.
            boolean whittled =
                    next.kind != Kind.PLOTS && rest.stems < FEWEST_STEMS && audit.stems() >= 5 * FEWEST_STEMS;
            if (rest.success != Success.FAILED && !undoes(rest, changes) && !whittled) return Optional.of(rest);
        }
        return Optional.empty();
    }

    /** Conditions and rows add up, but a later value of any other option would take back the earlier one. */
    private static boolean undoes(Trial later, Map<ImportOption, String> earlier) {
        return later.options.entrySet().stream()
                .filter(option -> option.getKey() != ImportOption.WHERE && option.getKey() != ImportOption.SKIP)
                .anyMatch(option -> !earlier.getOrDefault(option.getKey(), option.getValue())
                        .equals(option.getValue()));
    }

    private static boolean isSame(ImportFinding again, ImportFinding finding) {
        boolean asGrave = again.severity != Severity.NOTE || finding.severity == Severity.NOTE;
        boolean sameSubject = again.column.equals(finding.column)
                || again.kind == Kind.UNITS
                        && (again.column.isEmpty() || finding.column.isEmpty())
                        && again.remedies.size() < 2;
        // Having told the dead from the felled, or one diameter from another, the audit rightly remarks on the rest.
        boolean remark = finding.severity == Severity.NOTE
                && again.severity == Severity.NOTE
                && !again.cause.equals(finding.cause);
        boolean lesser =
                finding.severity == Severity.REFUSAL && again.severity == Severity.WARNING && !again.kind.mixesStands();
        return again.kind == finding.kind && sameSubject && asGrave && !remark && !lesser;
    }
}
