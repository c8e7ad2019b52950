package org.stemmap.io.field.audit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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

/**
 * Turns a finding and its proposals into what the user is told: all the causes, and the remedies that were tried and
 * settle them together. For one thread.
 */
final class RemedyTrial {
    /** The values that a cause lists may have points in them, so a sentence is known by the word that opens it. */
    private static final Pattern LATER_SENTENCES = Pattern.compile(
            "(?s)\\. (Each|The|They|That|Those|About|No|Row|It|Its|A|Together|Such|Farthest|[\\d,]+) .*");

    private final String source;
    private final RemedySearch search;

    RemedyTrial(FieldFile file, Progress progress) {
        source = file.table.source;
        search = new RemedySearch(file, progress);
    }

    /**
     * The finding of this audit with those of its remedies that work, each with all the options that it takes. Another
     * finding takes its place where that one proves to be the true cause.
     */
    ImportFinding tried(ImportFinding finding, Audit audit) {
        if (finding.remedies.isEmpty()) return finding;
        Trial first = search.follow(finding, finding.remedies.get(0), audit);
        return simplified(first, audit).orElseGet(() -> told(finding, first, audit));
    }

    /**
     * A check names the first column that parts the rows, which may be a day or a site where a later step finds the
     * plot itself. Choosing a day can cut a plot in two, so the search is made again without such needless columns.
     */
    private Optional<ImportFinding> simplified(Trial trial, Audit audit) {
        Set<String> needless = needlessColumns(trial, audit);
        if (needless.isEmpty()) return Optional.empty();
        Audit again = search.audit(audit.options, needless);
        Optional<ImportFinding> leading = again.obstacle().filter(finding -> !finding.remedies.isEmpty());
        if (!leading.isPresent()) return Optional.empty();
        Trial shorter = search.follow(leading.get(), leading.get().remedies.get(0), again);
        if (!shorter.isRead()
                || shorter.steps.size() >= trial.steps.size()
                || shorter.success.compareTo(trial.success) > 0
                || !isOneStand(audit.options.with(shorter.options))) return Optional.empty();
        return Optional.of(told(leading.get().as(trial.steps.get(0).finding.severity), shorter, again));
    }

    /** The columns of those choices without which the other steps still leave one stand. */
    private Set<String> needlessColumns(Trial trial, Audit audit) {
        Set<String> needless = new HashSet<>();
        List<Step> choices = trial.steps.stream()
                .filter(step -> step.finding.isMixture() && step.way.options.containsKey(ImportOption.WHERE))
                .collect(Collectors.toList());
        // The last choice was made with all others in place, and so is needed.
        for (int choice = 0; trial.isRead() && choice < choices.size() - 1 && search.mayTry(); choice++) {
            Step without = choices.get(choice);
            // Only a finer plot can stand for a plot, and only a finer census for a census.
            boolean ofTime = without.finding.kind == Kind.REPEATS;
            if (choices.subList(choice + 1, choices.size()).stream()
                    .noneMatch(later -> ofTime == (later.finding.kind == Kind.REPEATS))) continue;
            ImportOptions options = audit.options;
            for (Step step : trial.steps) {
                if (step != without && !needless.contains(step.finding.column))
                    options = options.with(options.completed(step.way));
            }
            Audit rest = search.audit(options, Collections.emptySet());
            // Twice the stems are two plots or censuses, even where the audit of so few cannot show that.
            if (!rest.obstacle().isPresent() && rest.stems() < 1.5 * trial.stems) needless.add(without.finding.column);
        }
        return needless;
    }

    private boolean isOneStand(ImportOptions options) {
        return !search.audit(options, Collections.emptySet()).obstacle().isPresent();
    }

    /** The first proposal has been followed already. */
    private ImportFinding told(ImportFinding finding, Trial first, Audit audit) {
        List<Trial> trials = new ArrayList<>(Collections.singletonList(first));
        for (Remedy proposal : finding.remedies.subList(1, finding.remedies.size()))
            trials.add(search.follow(finding, proposal, audit));
        // The user's own import looks at every column, and each plot of a file is in the same units.
        trials.removeIf(trial -> trial != first
                && (!audit.passedOver.isEmpty() && !isOneStand(audit.options.with(trial.options))
                        || finding.isMixture()
                                && first.isRead()
                                && (!settings(trial).equals(settings(first)) || missesDoubt(trial, first))));
        List<Trial> offered = offered(trials, finding);
        ImportFinding told = finding.offering(Collections.emptyList());
        if (offered.isEmpty() && finding.kind == Kind.POSITIONS && finding.advice.isEmpty())
            return told.advising(failedColumns(trials));
        if (offered.isEmpty())
            return finding.advice.isEmpty() && finding.severity != Severity.NOTE
                    ? told.advising("No option was found that puts this right, so check the file.")
                    : told;
        Trial leading = offered.get(0);
        // Where no pair of columns proves to be the stems', the reason for that is the finding.
        if (finding.kind == Kind.POSITIONS
                && offered.stream().allMatch(trial -> !trial.isRead() && trial.remaining.get(0).kind == Kind.POSITIONS))
            return leading.remaining.get(0).offering(Collections.emptyList());
        for (Step step : leading.steps.subList(1, leading.steps.size())) {
            told = told.furthermore(furtherCause(step.finding));
            // Taking one point's stems is a last resort, so the user is also told how to have them all.
            if (step.finding.advice.equals(SightingPoints.TABLE_OF_POINTS)) told = told.advising(step.finding.advice);
        }
        // After further causes, "Choose one" would seem to speak of the last alone.
        boolean several = leading.steps.size() > 1 && finding.kind != Kind.POSITIONS;
        for (Trial trial : offered) {
            String purpose = trial.proposal().purpose;
            if (several && purpose.equals(leading.proposal().purpose))
                purpose = leading.isRead() ? "All of this is settled" : "That much is settled";
            told = told.proposing(Remedy.tried(
                    purpose, trial.options, trial.outcome, trial == leading ? sequel(trial) : Collections.emptyList()));
        }
        return finding.kind == Kind.POSITIONS && finding.advice.isEmpty() ? told.advising(failedColumns(trials)) : told;
    }

    /** A weak sign of piling may show in one plot and not in the next, whose remedy would then only seem complete. */
    private static boolean missesDoubt(Trial other, Trial first) {
        return first.steps.stream()
                .skip(1)
                .map(step -> step.finding)
                .filter(finding -> finding.kind == Kind.PLOTS && finding.severity == Severity.WARNING)
                .anyMatch(
                        finding -> other.steps.stream().noneMatch(step -> step.finding.column.equals(finding.column)));
    }

    /** The options that say how the whole file is written, and not which of its rows are taken. */
    private static List<String> settings(Trial trial) {
        return Stream.of(ImportOption.UNIT, ImportOption.DBHUNIT, ImportOption.STATIONX)
                .map(trial.options::get)
                .collect(Collectors.toList());
    }

    /** Those that did best, without repeats. */
    private static List<Trial> offered(List<Trial> trials, ImportFinding finding) {
        Success best = trials.stream()
                .map(trial -> trial.success)
                .min(Comparator.naturalOrder())
                .get();
        List<Trial> offered = new ArrayList<>();
        for (Trial trial : trials) {
            // Columns that lead on to another question may still be the right ones, and only those that make no forest
            // are not.
            boolean fit = finding.kind == Kind.POSITIONS
                    ? trial.success != Success.WARNED || best != Success.CLEAN
                    : trial.isRead() || best == Success.PARTIAL && offered.isEmpty();
            if (fit
                    && trial.success != Success.FAILED
                    && offered.stream().noneMatch(earlier -> earlier.options.equals(trial.options))) offered.add(trial);
        }
        return offered;
    }

    /** Columns that could not be brought to one stand may still be those that the user has in mind. */
    private static String failedColumns(List<Trial> trials) {
        String failed = trials.stream()
                .filter(trial -> trial.success == Success.FAILED)
                .map(trial -> trial.proposal().macro())
                .collect(Collectors.joining("; "));
        return failed.isEmpty() ? "" : "No single stand was found from " + failed + ".";
    }

    private String furtherCause(ImportFinding finding) {
        String sentence = firstSentence(finding);
        return sentence.startsWith(source + " ")
                ? "The file also" + sentence.substring(source.length()).replaceFirst("^ may hold", " seems to hold")
                : "Also, " + inLowerCase(sentence);
    }

    private List<String> sequel(Trial trial) {
        return trial.remaining.stream()
                .map(finding -> (trial.isRead() ? "A warning will then follow: " : "One more cause then remains: ")
                        + inLowerCase(firstSentence(finding).replace(source, "the file"))
                        + (trial.isRead() || finding.advice.isEmpty() ? "" : " " + finding.advice))
                .collect(Collectors.toList());
    }

    private static String firstSentence(ImportFinding finding) {
        return LATER_SENTENCES.matcher(finding.cause).replaceFirst(".");
    }

    private static String inLowerCase(String sentence) {
        return Character.toLowerCase(sentence.charAt(0)) + sentence.substring(1);
    }
}
