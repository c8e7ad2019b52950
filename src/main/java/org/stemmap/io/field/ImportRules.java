package org.stemmap.io.field;

import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.stemmap.io.table.FieldTable;
import org.stemmap.stand.Survey;
import org.stemmap.stand.Unit;

/** What an import assumes about units, and what it does with odd rows. Immutable. */
public final class ImportRules {
    public static final ImportRules USUAL = new ImportRules("", "", false, false, Duplicates.KEEP);

    final boolean pool;
    final boolean dropOutside;
    final Duplicates duplicates;

    private final String unit;
    private final String diameterUnit;

    /**
     * An empty unit is the one that the file states, or else m and cm. With {@code pool}, all plots and censuses go
     * into one map.
     */
    public ImportRules(String unit, String diameterUnit, boolean pool, boolean dropOutside, Duplicates duplicates) {
        this.unit = unit;
        this.diameterUnit = diameterUnit;
        this.pool = pool;
        this.dropOutside = dropOutside;
        this.duplicates = duplicates;
    }

    Survey survey(FieldFile file, PositionColumns columns, boolean imperial, Consumer<String> notes) {
        Survey usual =
                file.facts.survey().orElse(imperial ? new Survey(Unit.FOOT, Unit.INCH, null) : new Survey(Unit.METRE));
        OptionalInt diameters = StemImport.diameterColumn(file.table);
        Unit diameter = choose(diameterUnit, file.table, diameters.orElse(-1), usual.diameterUnit, notes);
        diameter.requireMetres("A diameter");
        // Where x and y differ in their units, the map takes the larger.
        int lengths = IntStream.of(columns.second, columns.polar ? columns.second : columns.first)
                .boxed()
                .max(Comparator.comparingDouble(column -> Unit.find(file.table.header.unit(column))
                        .filter(Unit::isLength)
                        .map(Unit::metres)
                        .orElse(0.0)))
                .get();
        return new Survey(
                choose(unit, file.table, lengths, usual.unit, notes),
                diameter,
                usual.projection().orElse(null));
    }

    /** Whether the user or the heading gave the unit of diameters. */
    boolean statesDiameters(FieldTable table) {
        OptionalInt column = StemImport.diameterColumn(table);
        return !diameterUnit.isEmpty()
                || column.isPresent()
                        && Unit.find(table.header.unit(column.getAsInt())).isPresent();
    }

    private static Unit choose(String given, FieldTable table, int column, Unit usual, Consumer<String> notes) {
        Optional<Unit> stated = column < 0 ? Optional.empty() : Unit.find(table.header.unit(column));
        Unit unit = given.isEmpty() ? stated.orElse(usual) : Unit.named(given);
        if (stated.isPresent() && stated.get() != unit)
            notes.accept("Warning: the column " + table.names().get(column) + " says " + stated.get()
                    + ", but was read as " + unit + ".");
        else if (given.isEmpty() && unit != usual)
            notes.accept("The column " + table.names().get(column) + " is in " + unit + ", as its heading says.");
        return unit;
    }
}
