package org.stemmap.io.field;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.stemmap.common.Numbers;
import org.stemmap.common.Progress;
import org.stemmap.common.StemMapException;
import org.stemmap.common.Words;
import org.stemmap.io.InputFile;
import org.stemmap.io.table.FieldTable;
import org.stemmap.stand.Unit;

/** A table's column of distances from sample points to plants. Immutable. */
public final class FieldDistances {
    private static final Pattern NAMES = Pattern.compile("(?i).*dist.*|d|r|abstand");

    public final Unit unit;
    private final double[] values;

    /**
     * An empty name takes the column that is named like a distance, or the only one. Without a unit it is the
     * column's, or metres.
     */
    public FieldDistances(
            InputFile file, String name, Optional<Unit> given, Consumer<String> notes, Progress progress) {
        FieldTable table = FieldFile.read(file, FieldFile.DETECT, notes, progress).table;
        int[] alike = table.names().size() == 1 ? new int[] {0} : table.columnsLike(NAMES);
        StemMapException.require(
                !name.isEmpty() || alike.length == 1,
                "Name the column of distances with distance=. The columns are " + Words.list(table.names()) + ".");
        int column = name.isEmpty() ? alike[0] : table.column(name);
        unit = given.orElse(
                Unit.find(table.header.unit(column)).filter(Unit::isLength).orElse(Unit.METRE));
        // One column of numbers alone has its first taken for a name.
        values = DoubleStream.concat(
                        DoubleStream.of(Numbers.parse(table.names().get(column))), Arrays.stream(table.numbers(column)))
                .filter(Double::isFinite)
                .toArray();
        if (values.length < table.size())
            notes.accept("Warning: " + Numbers.count(table.size() - values.length, "row")
                    + " without a distance were left out.");
    }

    public double[] values() {
        return values.clone();
    }
}
