package org.stemmap.io.field.audit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.stemmap.io.field.findings.ImportFinding;
import org.stemmap.io.field.findings.ImportOption;
import org.stemmap.io.field.findings.Remedy;

/** A proposal that was followed to its end: the findings that it met on the way, and what came of it. Immutable. */
final class Trial {
    /** What came of a proposal, from the best to the worst. */
    enum Success {
        /** The file is read as one stand. */
        CLEAN,
        /** It is read, but a warning doubts that it makes a forest. */
        WARNED,
        /** The finding is gone, but another remains that has no remedy. */
        PARTIAL,
        FAILED
    }

    /** One finding, and the proposal that settled it. */
    static final class Step {
        final ImportFinding finding;
        final Remedy way;

        Step(ImportFinding finding, Remedy way) {
            this.finding = finding;
            this.way = way;
        }
    }

    final Success success;
    final List<Step> steps;
    /** All options that the steps took, as the user must give them. */
    final Map<ImportOption, String> options;
    /** The figures of the stand that they give; empty where there are none. */
    final String outcome;
    /** How many stems they give; the largest number where the file was not read in the end. */
    final int stems;
    /** The findings that the user will still meet. */
    final List<ImportFinding> remaining;

    Trial(
            Success success,
            List<Step> steps,
            Map<ImportOption, String> options,
            String outcome,
            int stems,
            List<ImportFinding> remaining) {
        this.success = success;
        this.steps = Collections.unmodifiableList(new ArrayList<>(steps));
        this.options = Collections.unmodifiableMap(new LinkedHashMap<>(options));
        this.outcome = outcome;
        this.stems = stems;
        this.remaining = Collections.unmodifiableList(new ArrayList<>(remaining));
    }

    static Trial failed(Step step) {
        return new Trial(
                Success.FAILED, Collections.singletonList(step), step.way.options, "", 0, Collections.emptyList());
    }

    /** Whether the file is read in the end. */
    boolean isRead() {
        return success.compareTo(Success.PARTIAL) < 0;
    }

    /** Whether the file is read, and any warning that remains has a remedy of its own. */
    boolean isSound() {
        return isRead()
                && remaining.stream()
                        .noneMatch(finding -> finding.kind == ImportFinding.Kind.UNITS && finding.remedies.isEmpty());
    }

    /** This trial as the sequel of an earlier step, which made these changes. */
    Trial after(Step first, Map<ImportOption, String> changes) {
        List<Step> all = new ArrayList<>(steps);
        all.add(0, first);
        Map<ImportOption, String> joined = new LinkedHashMap<>(changes);
        joined.putAll(options);
        return new Trial(success, all, joined, outcome, stems, remaining);
    }

    /** The proposal that it began with. */
    Remedy proposal() {
        return steps.get(0).way;
    }
}
