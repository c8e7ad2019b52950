package org.stemmap.io.field.read;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.stemmap.common.Numbers;
import org.stemmap.common.Words;
import org.stemmap.io.field.PlotRequest;
import org.stemmap.io.field.columns.PositionColumns;
import org.stemmap.io.field.findings.ImportOption;
import org.stemmap.io.field.findings.Remedy;
import org.stemmap.io.geo.Crs;
import org.stemmap.io.table.SkippedRows;
import org.stemmap.io.table.TableFormat;
import org.stemmap.stand.Unit;

/**
 * What the user said of a field file. Values are kept as they were written, so that a remedy can change any. Immutable.
 */
public final class ImportOptions {
    /** Everything is left to the file. */
    public static final ImportOptions NONE =
            new ImportOptions(new EnumMap<>(ImportOption.class), PlotRequest.GUESS, Unit.METRE);

    public final PlotRequest plot;

    /** The unit of a file that states none. */
    final Unit usualUnit;

    private final Map<ImportOption, String> values;

    private ImportOptions(Map<ImportOption, String> values, PlotRequest plot, Unit usualUnit) {
        this.values = values;
        this.plot = plot;
        this.usualUnit = usualUnit;
    }

    /** The function gives the value of each option by its key: the empty text for none, and "true" for a switch. */
    public static ImportOptions of(UnaryOperator<String> valueOfKey, PlotRequest plot) {
        Map<ImportOption, String> values = new EnumMap<>(ImportOption.class);
        for (ImportOption option : ImportOption.values()) values.put(option, valueOfKey.apply(option.key()));
        return new ImportOptions(values, plot, Unit.METRE);
    }

    /** For a file that is in this unit unless it says otherwise. */
    public ImportOptions assuming(Unit unit) {
        return new ImportOptions(values, plot, unit);
    }

    public ImportOptions with(ImportOption option, String value) {
        return with(Remedy.of("", option, value).options);
    }

    /** With these values in the place of their own. */
    public ImportOptions with(Map<ImportOption, String> changes) {
        Map<ImportOption, String> changed = new EnumMap<>(ImportOption.class);
        changed.putAll(values);
        changed.putAll(changes);
        double x0 = changes.containsKey(ImportOption.X0) ? Numbers.parse(changes.get(ImportOption.X0)) : plot.x0;
        double y0 = changes.containsKey(ImportOption.Y0) ? Numbers.parse(changes.get(ImportOption.Y0)) : plot.y0;
        PlotRequest request = plot.at(x0, y0);
        if ("auto".equals(changes.get(ImportOption.PLOT))) request = PlotRequest.guess(x0, y0);
        if (changes.containsKey(ImportOption.RADIUS))
            request = PlotRequest.circle(x0, y0, Numbers.parse(changes.get(ImportOption.RADIUS)));
        return new ImportOptions(changed, request, usualUnit);
    }

    /** A proposal's options as the user must give them: its conditions and rows come after those already given. */
    public Map<ImportOption, String> completed(Remedy proposal) {
        Map<ImportOption, String> changes = new LinkedHashMap<>(proposal.options);
        if (has(ImportOption.WHERE))
            changes.computeIfPresent(
                    ImportOption.WHERE, (option, more) -> text(option).trim() + "; " + more);
        if (has(ImportOption.SKIP))
            changes.computeIfPresent(
                    ImportOption.SKIP, (option, more) -> text(option).trim() + ", " + more);
        return changes;
    }

    /** Its usual value where none was given. */
    public String text(ImportOption option) {
        String value = values.getOrDefault(option, "");
        return value.isEmpty() ? option.usual : value;
    }

    /** Whether it has another value than its usual one. */
    public boolean has(ImportOption option) {
        return !text(option).equals(option.usual);
    }

    public boolean is(ImportOption option, String value) {
        return text(option).equals(value);
    }

    /** NaN where none was given. */
    public double number(ImportOption option) {
        return Numbers.parse(text(option));
    }

    <E extends Enum<E>> E choice(ImportOption option, Class<E> type) {
        return Words.constant(type, text(option));
    }

    public Duplicates duplicates() {
        return choice(ImportOption.DUPLICATES, Duplicates.class);
    }

    /** The coordinate system that the user gave. Refuses one that is not known. */
    Optional<Crs> system() {
        return Crs.named(text(ImportOption.CRS), ImportOption.CRS.key());
    }

    /** The options that bear on how the file is cut into cells. */
    public TableFormat format() {
        return new TableFormat(
                        text(has(ImportOption.LAYER) ? ImportOption.LAYER : ImportOption.SHEET),
                        text(ImportOption.ENCODING),
                        choice(ImportOption.DELIMITER, TableFormat.Delimiter.class),
                        choice(ImportOption.DECIMAL, TableFormat.Decimal.class),
                        PositionColumns.header(Arrays.asList(
                                text(ImportOption.X),
                                text(ImportOption.Y),
                                text(ImportOption.AZIMUTH),
                                text(ImportOption.DISTANCE),
                                text(ImportOption.DISTANCE2))))
                .skipping(skipped());
    }

    SkippedRows skipped() {
        return new SkippedRows(text(ImportOption.SKIP));
    }
}
