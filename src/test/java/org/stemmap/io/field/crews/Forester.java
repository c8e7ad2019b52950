package org.stemmap.io.field.crews;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stemmap.common.Progress;
import org.stemmap.io.field.audit.AuditedImport;
import org.stemmap.io.field.audit.ImportResult;
import org.stemmap.io.field.crews.Crew.Form;
import org.stemmap.io.field.crews.Language.Column;
import org.stemmap.io.field.crews.Sheet.Row;
import org.stemmap.io.field.findings.ImportFinding;
import org.stemmap.io.field.findings.ImportFinding.Kind;
import org.stemmap.io.field.findings.ImportFinding.Severity;
import org.stemmap.io.field.findings.ImportOption;
import org.stemmap.io.field.findings.Remedy;
import org.stemmap.io.field.read.ImportOptions;
import org.stemmap.stand.Mark;
import org.stemmap.stand.MarkRole;
import org.stemmap.stand.StemMap;

/**
 * Imports a sheet as its own crew would: first with no option, and then with what the import advises, as far as the
 * crew knows that advice to be true. It volunteers nothing that it is not asked.
 */
final class Forester {
    /** How an import ended. */
    enum Outcome {
        /** The stand came back at the first try. */
        RIGHT,
        /** It came back after refusals or warnings that named true causes. */
        ASKED,
        /** It came back, but one cause was named only in a note, since the file cannot prove it. */
        NOTED,
        /** A refusal or warning named a cause that the file does not have. */
        FALSE_ALARM,
        /** A true cause was named, but no remedy led to the stand. */
        STUCK,
        /** The map is wrong, and nothing says so. */
        SILENT
    }

    private static final int MOST_TRIES = 8;

    /** In metres: what rounding to a decimetre, and angles along a traverse, may add up to. */
    private static final double TOLERANCE = 0.25;

    final List<String> story = new ArrayList<>();

    private final Sheet sheet;
    private final Crew crew;
    private final Path file;

    Forester(Sheet sheet, Path file) {
        this.sheet = sheet;
        this.file = file;
        crew = sheet.crew;
    }

    Outcome imports() {
        ImportOptions options = ImportOptions.NONE;
        Outcome best = Outcome.RIGHT;
        for (int attempt = 0; attempt < MOST_TRIES; attempt++) {
            AuditedImport reading = new AuditedImport(options);
            ImportResult result = reading.of(reading.open(file, Progress.NONE), () -> 1, Progress.NONE);
            story.addAll(result.understood);
            result.findings.forEach(finding -> story.add(finding.severity + " " + finding.text()));
            List<ImportFinding> alarms = result.findings.stream()
                    .filter(finding -> finding.severity != Severity.NOTE)
                    .toList();
            if (alarms.stream().anyMatch(alarm -> !isTrue(alarm))) return Outcome.FALSE_ALARM;
            if (!result.isRefused() && isTheStand(result)) return best;
            Optional<Map<ImportOption, String>> answer = answer(alarms, options).or(() -> diameterColumn(result));
            boolean noted = answer.isEmpty();
            if (noted)
                answer = answer(result.findings.stream().filter(this::isTrue).toList(), options);
            if (answer.isEmpty())
                return alarms.stream().allMatch(alarm -> alarm.kind == Kind.CODES) ? Outcome.SILENT : Outcome.STUCK;
            best = noted || best == Outcome.NOTED ? Outcome.NOTED : Outcome.ASKED;
            story.add("--> " + answer.get());
            options = options.with(answer.get());
        }
        return Outcome.STUCK;
    }

    /** Whether the file has a fault of the kind that the finding names. */
    private boolean isTrue(ImportFinding finding) {
        Set<Kind> kinds = EnumSet.noneOf(Kind.class);
        if (!crew.language.isKnown() || crew.form == Form.TWO_POSTS || crew.form == Form.TREE_TO_TREE)
            kinds.add(Kind.POSITIONS);
        if (crew.grads) kinds.addAll(Set.of(Kind.ANGLES, Kind.CELLS));
        if (crew.hidesUnits()) kinds.add(Kind.UNITS);
        if (crew.hasQuadrats()) kinds.addAll(Set.of(Kind.QUADRATS, Kind.PLOTS));
        if (crew.plots > 1) kinds.add(Kind.PLOTS);
        if (crew.censuses > 1) kinds.add(Kind.REPEATS);
        if (sheet.rows.stream().anyMatch(row -> row.lostPosition))
            kinds.addAll(Set.of(Kind.CODES, Kind.STRAYS, Kind.CELLS));
        if (sheet.rows.stream().anyMatch(row -> row.lostSize)) kinds.addAll(Set.of(Kind.CODES, Kind.SIZES));
        boolean parts = finding.kind.mixesStands() && !finding.column.isEmpty();
        return kinds.contains(finding.kind) && (!parts || partsRows(finding.column));
    }

    private boolean partsRows(String column) {
        return crew.plots > 1 && column.equals(sheet.name(Column.PLOT))
                || crew.censuses > 1 && column.equals(sheet.name(Column.CENSUS))
                || crew.hasQuadrats()
                        && (column.startsWith(sheet.name(Column.QUADRAT))
                                || column.startsWith(sheet.name(Column.SUBPLOT)));
    }

    /** The first remedy that agrees with what the crew knows, or its own columns where it is asked for them. */
    private Optional<Map<ImportOption, String>> answer(List<ImportFinding> findings, ImportOptions options) {
        for (ImportFinding finding : findings) {
            Optional<Remedy> remedy =
                    finding.remedies.stream().filter(this::agrees).findFirst();
            if (remedy.isPresent()) return Optional.of(remedy.get().options);
            boolean asked = finding.kind == Kind.POSITIONS && finding.severity == Severity.REFUSAL;
            if (asked && sheet.positions.answers.keySet().stream().noneMatch(options::has))
                return Optional.of(sheet.positions.answers);
        }
        return Optional.empty();
    }

    private boolean agrees(Remedy remedy) {
        Map<ImportOption, String> known = new EnumMap<>(sheet.positions.answers);
        known.put(ImportOption.UNIT, crew.lengths.toString());
        known.put(ImportOption.DBHUNIT, crew.diameters.toString());
        known.put(ImportOption.ANGLES, crew.grads ? "grads" : "degrees");
        for (ImportOption option : List.of(ImportOption.X, ImportOption.AZIMUTH)) known.putIfAbsent(option, "");
        if (!crew.hasQuadrats()) known.put(ImportOption.LAYOUT, "single");
        String where = remedy.options.getOrDefault(ImportOption.WHERE, "");
        boolean losesQuadrats = crew.hasQuadrats()
                && (where.contains(sheet.name(Column.QUADRAT)) || where.contains(sheet.name(Column.SUBPLOT)));
        boolean skipsSound = remedy.options.containsKey(ImportOption.SKIP)
                && Arrays.stream(remedy.options.get(ImportOption.SKIP).split(", "))
                        .map(line -> sheet.rows.get(Integer.parseInt(line) - sheet.firstLine()))
                        .anyMatch(row -> !row.lostPosition && !row.lostSize);
        return !losesQuadrats
                && !skipsSound
                && remedy.options.entrySet().stream()
                        .allMatch(option -> known.getOrDefault(option.getKey(), option.getValue())
                                .equals(option.getValue()));
    }

    /** The import says in so many words that it found no diameter, and how to name the column. */
    private Optional<Map<ImportOption, String>> diameterColumn(ImportResult result) {
        ImportOption size = crew.girth ? ImportOption.GIRTH : ImportOption.DBH;
        return !crew.language.isKnown()
                        && result.understood.stream().anyMatch(line -> line.startsWith("No diameter was found"))
                ? Optional.of(Map.of(size, sheet.diameterHeading()))
                : Optional.empty();
    }

    /** Whether the map has all sound trees of one plot in one census, each in its place and with its size. */
    private boolean isTheStand(ImportResult result) {
        Set<Integer> left = result.decisions.stream()
                .flatMap(decision -> Arrays.stream(decision.rows()).boxed())
                .collect(Collectors.toSet());
        List<Row> rows = IntStream.range(0, sheet.rows.size())
                .filter(row -> !left.contains(row + sheet.firstLine()))
                .mapToObj(sheet.rows::get)
                .toList();
        StemMap map = result.map();
        Row first = rows.get(0);
        List<Row> wanted = sheet.rows.stream()
                .filter(row -> row.plot == first.plot && row.census == first.census && !row.lostPosition)
                .toList();
        Optional<Mark> diameters = MarkRole.DIAMETER.find(map.stems());
        if (rows.size() != map.size()
                || diameters.isEmpty()
                || !wanted.containsAll(rows)
                || wanted.stream().anyMatch(row -> !row.lostSize && !rows.contains(row))) return false;
        double metres = map.unit().metres();
        return IntStream.range(0, rows.size()).allMatch(stem -> {
            Tree tree = rows.get(stem).tree;
            double east = (map.positions().x(stem) - map.positions().x(0)) * metres - (tree.x() - first.tree.x());
            double north = (map.positions().y(stem) - map.positions().y(0)) * metres - (tree.y() - first.tree.y());
            double dbh =
                    diameters.get().number(stem) * map.survey().diameterUnit.metres() * 100;
            return Math.hypot(east, north) < TOLERANCE
                    && (rows.get(stem).lostSize ? Double.isNaN(dbh) : Math.abs(dbh - tree.dbh()) < 0.15);
        });
    }
}
