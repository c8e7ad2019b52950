package org.stemmap.io.field.audit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.stemmap.common.Numbers;
import org.stemmap.common.Progress;
import org.stemmap.common.StemMapException;
import org.stemmap.io.InputFile;
import org.stemmap.io.field.FieldFile;
import org.stemmap.io.field.columns.DiameterColumn;
import org.stemmap.io.field.findings.ImportFinding;
import org.stemmap.io.field.findings.ImportOption;
import org.stemmap.io.field.findings.Remedy;
import org.stemmap.io.field.read.ImportOptions;

/** Tries the answers to a question that kept a file from being opened, such as which sheet holds the stems. */
final class FormatTrial {
    private static final int MOST_TRIED = 6;
    private static final int OFFERED = 4;
    /** In bytes. A larger file is not opened again for each answer. */
    private static final long LARGEST_FILE = 20 << 20;

    private final Path path;
    private final ImportOptions options;
    private final Progress progress;

    /** An answer with which the file opens. */
    private static final class Answer {
        final Remedy remedy;
        /**
         * Whether it gives stems with diameters, as the sheet of trees does and those of plots and landmarks do not.
         */
        final boolean sized;

        final int rows;

        Answer(Remedy remedy, boolean sized, int rows) {
            this.rows = rows;
            this.remedy = remedy;
            this.sized = sized;
        }
    }

    FormatTrial(Path path, ImportOptions options, Progress progress) {
        this.path = path;
        this.options = options;
        this.progress = progress;
    }

    /** The question with the answers that open the file, the likeliest first. */
    ImportFinding tried(ImportFinding question) {
        List<Answer> answers = new ArrayList<>();
        int tried = path.toFile().length() > LARGEST_FILE ? 0 : Math.min(MOST_TRIED, question.remedies.size());
        for (Remedy proposal : question.remedies.subList(0, tried))
            answer(proposal).ifPresent(answers::add);
        int most = answers.stream().mapToInt(answer -> answer.rows).max().orElse(0);
        List<Remedy> offered = answers.stream()
                .sorted(Comparator.comparing((Answer answer) -> !answer.sized)
                        .thenComparing(answer -> 20 * answer.rows < most))
                .limit(OFFERED)
                .map(answer -> answer.remedy)
                .collect(Collectors.toList());
        boolean further = offered.size() < question.remedies.size()
                && question.remedies.get(0).options.containsKey(ImportOption.SHEET);
        return question.offering(offered).advising(further ? "Any sheet can be named with sheet=." : "");
    }

    private Optional<Answer> answer(Remedy proposal) {
        ImportOptions changed = options.with(options.completed(proposal));
        try {
            FieldFile file = FieldFile.read(new InputFile(path), changed.format(), progress);
            Audit audit = new Audit(file, changed, progress);
            // The figures of rows that are not yet one stand would mislead.
            boolean stand = !audit.obstacle().isPresent()
                    && !Forest.of(audit.reading.get()).isImpossible();
            String outcome =
                    stand ? Understanding.briefly(audit.reading.get()) : Numbers.count(file.table.size(), "row");
            boolean sized =
                    !DiameterColumn.candidates(file.table, column -> false).isEmpty();
            return Optional.of(new Answer(
                    Remedy.tried(proposal.purpose, options.completed(proposal), outcome, Collections.emptyList()),
                    sized,
                    file.table.size()));
        } catch (StemMapException e) {
            // An answer that does not open the file is not offered.
            return Optional.empty();
        }
    }
}
