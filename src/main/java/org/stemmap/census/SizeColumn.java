package org.stemmap.census;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stemmap.common.Words;
import org.stemmap.io.field.columns.DiameterColumn;
import org.stemmap.io.table.CellNumbers;
import org.stemmap.io.table.Cells;
import org.stemmap.io.table.ColumnNames;
import org.stemmap.io.table.FieldTable;
import org.stemmap.io.table.TableFormat;
import org.stemmap.stand.Mark;
import org.stemmap.stand.MarkRole;
import org.stemmap.stand.Unit;

/** A mark that holds the diameters of one census. Its name may tell which census, as DBH_89 does. Immutable. */
final class SizeColumn {
    /** The last number in a name. */
    private static final Pattern NUMBER = Pattern.compile("(?s)(.*?)(\\d{1,8})(\\D*)");

    /** What a mark holds is judged from at most so many of its values. */
    private static final int PROBES = 300;

    /** Years in two digits that are farther apart than this lie on either side of a century's turn. */
    private static final int HALF_CENTURY = 50;

    final Mark mark;

    /** The number in its name, as written; empty for none. */
    final String number;

    private final boolean girth;
    private final Unit unit;

    SizeColumn(StemList list, Mark mark) {
        this.mark = mark;
        number = numberIn(mark.name());
        FieldTable sample = sample(mark);
        Optional<DiameterColumn> column =
                DiameterColumn.candidates(sample, taken -> false).stream().findFirst();
        girth = column.filter(own -> own.girth).isPresent();
        // The import has settled the unit of the map's own diameters, whatever their heading says.
        boolean settled = MarkRole.DIAMETER.find(list.stems).orElse(null) == mark;
        unit = column.filter(own -> !settled)
                .flatMap(own -> own.statedUnit(sample))
                .orElse(list.survey.diameterUnit);
    }

    private SizeColumn(SizeColumn column, Unit unit) {
        mark = column.mark;
        number = column.number;
        girth = column.girth;
        this.unit = unit;
    }

    /** The same values, read in another unit. */
    SizeColumn readIn(Unit other) {
        return new SizeColumn(this, other);
    }

    static String numberIn(String name) {
        Matcher parts = NUMBER.matcher(Words.shorten(name));
        return parts.matches() ? parts.group(2) : "";
    }

    /** The name without the number of its census. */
    static String stem(String name) {
        Matcher parts = NUMBER.matcher(Words.shorten(name));
        return parts.matches() ? parts.group(1) + parts.group(3) : name;
    }

    /** Some values of a mark as a table, which is what the import's rules for diameters read. */
    private static FieldTable sample(Mark mark) {
        Cells cells = new Cells();
        IntStream.range(0, mark.size())
                .filter(stem -> !mark.isMissing(stem))
                .limit(PROBES)
                .forEach(stem -> cells.add(stem + 1, Collections.singletonList(mark.text(stem))));
        return new FieldTable(
                "the map",
                new ColumnNames(Collections.singletonList(mark.name()), Collections.emptyList(), true),
                cells,
                IntStream.range(0, cells.rows()).toArray(),
                TableFormat.Decimal.POINT);
    }

    /** The diameter columns whose names differ only in a number, earliest first; none unless there are two. */
    static List<SizeColumn> series(StemList list) {
        Map<String, List<SizeColumn>> families = new LinkedHashMap<>();
        for (Mark mark : list.stems.marks()) {
            if (numberIn(mark.name()).isEmpty() || !DiameterColumn.isNamedSo(mark.name())) continue;
            String family = Words.bare(stem(mark.name())).replaceFirst("(cm|mm|in)$", "");
            families.computeIfAbsent(family, key -> new ArrayList<>()).add(new SizeColumn(list, mark));
        }
        List<SizeColumn> series = families.values().stream()
                .filter(family -> family.size() > 1)
                .max(Comparator.comparingInt(List::size))
                .orElse(Collections.emptyList());
        int highest = series.stream().mapToInt(SizeColumn::value).max().orElse(0);
        return series.stream()
                .sorted(Comparator.comparingInt(column -> highest < 100 && highest - column.value() > HALF_CENTURY
                        ? column.value() + 100
                        : column.value()))
                .collect(Collectors.toList());
    }

    /** The named mark, or else the map's diameters. Empty where it has none. */
    static Optional<SizeColumn> of(StemList list, String name) {
        Optional<SizeColumn> own = MarkRole.DIAMETER.find(list.stems, name).map(mark -> new SizeColumn(list, mark));
        if (!own.isPresent() || !name.isEmpty()) return own;
        // The import may have copied a column under the name dbh. The original tells which census it is.
        Unit unit = list.survey.diameterUnit;
        double[] sizes = own.get().diameters(unit);
        return Optional.of(series(list).stream()
                .filter(column -> Arrays.equals(column.diameters(unit), sizes))
                .findFirst()
                .orElse(own.get()));
    }

    private int value() {
        return Integer.parseInt(number);
    }

    /** The year in its name, of four digits or of two; NaN where it has none. */
    double year() {
        if (number.matches("(19|20)\\d\\d")) return value();
        // A diameter at 1.3 m is called d13.
        if (number.length() != 2 || Words.bare(mark.name()).startsWith("d13")) return Double.NaN;
        return value() + (value() < HALF_CENTURY ? 2000 : 1900);
    }

    /** Per stem, its diameter in a unit; NaN where it has none, and for a code such as 0 or -9. */
    double[] diameters(Unit in) {
        double factor = (unit == in ? 1 : unit.metres() / in.metres()) / (girth ? Math.PI : 1);
        return IntStream.range(0, mark.size())
                .mapToDouble(stem -> mark.isNumeric() ? mark.number(stem) : CellNumbers.loosely(mark.text(stem)))
                .map(size -> size > 0 && !isCode(size) ? factor * size : Double.NaN)
                .toArray();
    }

    /** A tree of 999 mm is real, and one of 999 cm is not. */
    private boolean isCode(double size) {
        return size == 9999 || (size == 999 || size == 999.9) && unit != Unit.MILLIMETRE;
    }
}
