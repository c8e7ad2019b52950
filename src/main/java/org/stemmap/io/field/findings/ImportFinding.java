package org.stemmap.io.field.findings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stemmap.common.StemMapException;
import org.stemmap.common.Words;
import org.stemmap.io.table.TableQuestion;
import org.stemmap.stand.Doubt;

/**
 * Something that an import found: its cause, the rows and stems that it concerns, and its remedies. The log, the
 * dialog, a batch's notes and a verdict's caveats all show its {@link #text}. Immutable.
 */
public final class ImportFinding {
    /** What becomes of the import. */
    public enum Severity {
        NOTE,
        WARNING,
        REFUSAL
    }

    /** What was found. */
    public enum Kind {
        /** A remark on the file or its format. */
        FILE,
        /** It is not clear how the file is to be cut into cells and numbers. */
        FORMAT,
        /** It is not clear which columns give the positions, or what they are measured from. */
        POSITIONS,
        ANGLES,
        /** Cells cannot be read, or stand in the wrong column. */
        CELLS,
        /** Numbers are codes for missing. */
        CODES,
        SYSTEM,
        PLOTS,
        /** The same trees come more than once. */
        REPEATS,
        QUADRATS,
        STRAYS,
        /** The stems do not fit the plot that was given. */
        PLOT,
        /** In the units that were used, the stems make no forest. */
        UNITS,
        SIZES,
        NESTED,
        DEAD,
        DUPLICATES;

        /** Whether a map with such a finding is not one stand, so that its density and basal area mean nothing. */
        public boolean mixesStands() {
            return this == PLOTS || this == REPEATS || this == QUADRATS;
        }
    }

    public final Kind kind;
    public final Severity severity;

    /** What was found, in whole sentences. */
    public final String cause;

    /** The column that it is about; empty for none. */
    public final String column;

    public final List<Remedy> remedies;

    /** What else the user can do, in whole sentences; empty for nothing. */
    public final String advice;

    private final int[] rows;
    private final int[] stems;

    /** Null where the finding does not bear on a verdict. Its text is left to {@link #doubt}. */
    private final Doubt doubt;

    private ImportFinding(Draft draft) {
        kind = draft.kind;
        severity = draft.severity;
        cause = draft.cause;
        column = draft.column;
        remedies = Collections.unmodifiableList(new ArrayList<>(draft.remedies));
        advice = draft.advice;
        rows = draft.rows.clone();
        stems = draft.stems.clone();
        doubt = draft.doubt;
    }

    public static ImportFinding of(Severity severity, Kind kind, String cause) {
        Draft draft = new Draft();
        draft.severity = severity;
        draft.kind = kind;
        draft.cause = cause;
        return new ImportFinding(draft);
    }

    public static ImportFinding note(Kind kind, String cause) {
        return of(Severity.NOTE, kind, cause);
    }

    public static ImportFinding warning(Kind kind, String cause) {
        return of(Severity.WARNING, kind, cause);
    }

    public static ImportFinding refusal(Kind kind, String cause) {
        return of(Severity.REFUSAL, kind, cause);
    }

    /** The finding that an exception was made from; for any other refusal, one with its message. */
    public static ImportFinding behind(StemMapException refused) {
        if (refused.getCause() instanceof Carrier) return ((Carrier) refused.getCause()).finding;
        if (!(refused.getCause() instanceof TableQuestion)) return refusal(Kind.FILE, refused.getMessage());
        TableQuestion question = (TableQuestion) refused.getCause();
        ImportOption option = Words.constant(ImportOption.class, question.option);
        return refusal(Kind.FORMAT, question.getMessage())
                .proposing(question.answers.stream()
                        .map(answer -> Remedy.of(question.purpose, option, answer))
                        .collect(Collectors.toList()));
    }

    /** Such as "row 8, 29". */
    public static String listed(int[] rows) {
        return "row " + Words.list(Arrays.stream(rows).boxed().collect(Collectors.toList()));
    }

    /** Whether it warns or refuses because the rows are not one stand. */
    public boolean isMixture() {
        return kind.mixesStands() && severity != Severity.NOTE;
    }

    /** The same finding, with another outcome for the import. */
    public ImportFinding as(Severity other) {
        return changed(draft -> draft.severity = other);
    }

    /** With one more sentence in its cause. */
    public ImportFinding furthermore(String sentence) {
        return changed(draft -> draft.cause = cause.trim() + " " + sentence);
    }

    public ImportFinding about(String name) {
        return changed(draft -> draft.column = name);
    }

    public ImportFinding inRows(int... numbers) {
        return changed(draft -> draft.rows = numbers);
    }

    public ImportFinding atStems(int... indices) {
        return changed(draft -> draft.stems = indices);
    }

    public ImportFinding proposing(Remedy remedy) {
        return changed(draft -> draft.remedies.add(remedy));
    }

    public ImportFinding proposing(List<Remedy> several) {
        return changed(draft -> draft.remedies.addAll(several));
    }

    /** With these remedies in the place of its own. */
    public ImportFinding offering(List<Remedy> others) {
        return changed(draft -> draft.remedies = new ArrayList<>(others));
    }

    public ImportFinding advising(String sentences) {
        return changed(draft -> draft.advice = sentences);
    }

    /** As a finding that stays with the map, and shows beside its verdicts. */
    public ImportFinding doubting(Doubt.Kind doubted) {
        return doubting(doubted, Double.NaN);
    }

    public ImportFinding doubting(Doubt.Kind doubted, double value) {
        return changed(draft -> draft.doubt = new Doubt(doubted, "", value));
    }

    /** As a doubt about nested circles, which are given as {@link Doubt#circles}. */
    public ImportFinding doubtingCircles(SortedMap<Double, Double> circles) {
        return changed(
                draft -> draft.doubt = new Doubt(Doubt.Kind.NESTED, "", circles.get(circles.firstKey()), circles));
    }

    /** The rows that it concerns, numbered as an editor shows them; none where it concerns the whole file. */
    public int[] rows() {
        return rows.clone();
    }

    /** The stems of the imported map that came from those rows, counted from 0. */
    public int[] stems() {
        return stems.clone();
    }

    public Optional<Doubt> doubt() {
        return Optional.ofNullable(doubt).map(own -> new Doubt(own.kind, text(), own.value, own.circles));
    }

    /** The cause, the remedies, what those leave, and the advice. Remedies of one purpose share a sentence. */
    public String text() {
        StringBuilder text = new StringBuilder(cause);
        for (int i = 0; i < remedies.size(); i++) {
            Remedy remedy = remedies.get(i);
            boolean goesOn = i > 0 && remedies.get(i - 1).purpose.equals(remedy.purpose);
            text.append(goesOn ? ", or " : " " + remedy.purpose + " with ").append(remedy.macro());
            if (!remedy.outcome.isEmpty()) text.append(" (" + remedy.outcome + ")");
            if (i == remedies.size() - 1 || !remedy.purpose.equals(remedies.get(i + 1).purpose)) text.append('.');
        }
        Stream.concat(
                        remedies.stream()
                                .flatMap(remedy -> remedy.sequel.stream())
                                .distinct(),
                        Stream.of(advice))
                .filter(sentence -> !sentence.isEmpty())
                .forEach(sentence -> text.append(' ').append(sentence));
        return text.toString();
    }

    /** Its line in the log. */
    public String line() {
        return severity == Severity.WARNING ? "Warning: " + text() : text();
    }

    /** The exception that stops an import for this finding. {@link #behind} gives the finding back. */
    public StemMapException stop() {
        return new StemMapException(text(), new Carrier(this));
    }

    private ImportFinding changed(Consumer<Draft> change) {
        Draft draft = new Draft();
        draft.kind = kind;
        draft.severity = severity;
        draft.cause = cause;
        draft.column = column;
        draft.remedies = new ArrayList<>(remedies);
        draft.advice = advice;
        draft.rows = rows;
        draft.stems = stems;
        draft.doubt = doubt;
        change.accept(draft);
        return new ImportFinding(draft);
    }

    /** The parts of a finding while it is being made. */
    private static final class Draft {
        Kind kind;
        Severity severity;
        String cause;
        String column = "";
        List<Remedy> remedies = new ArrayList<>();
        String advice = "";
        int[] rows = {};
        int[] stems = {};
        Doubt doubt;
    }

    /** Takes a finding along with the refusal that was made from it. */
    private static final class Carrier extends RuntimeException {
        private static final long serialVersionUID = 1L;
        private final transient ImportFinding finding;

        Carrier(ImportFinding finding) {
            super(finding.cause, null, false, false);
            this.finding = finding;
        }
    }
}
