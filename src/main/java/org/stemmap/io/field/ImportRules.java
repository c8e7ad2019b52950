package org.stemmap.io.field;

import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.stemmap.common.StemMapException;
import org.stemmap.io.geo.Ground;
import org.stemmap.io.table.FieldTable;
import org.stemmap.stand.Survey;
import org.stemmap.stand.Unit;

/** What an import assumes about units, and what it does with odd rows. Immutable. */
public final class ImportRules {

    final boolean pool;
    final boolean dropOutside;
    final Duplicates duplicates;

    private final String unit;
    private final String diameterUnit;
    private final Unit usualUnit;

    /**
     * An empty unit is the one that the file states, or else m and cm. With {@code pool}, all plots and censuses go
     * into one map.
     */
    public ImportRules(String unit, String diameterUnit, boolean pool, boolean dropOutside, Duplicates duplicates) {
        this(unit, diameterUnit, pool, dropOutside, duplicates, Unit.METRE);
    }

    /** The usual rules, for a file that is in this unit unless it says otherwise. */
    public static ImportRules assuming(Unit unit) {
        return new ImportRules("", "", false, false, Duplicates.KEEP, unit);
    }

    private ImportRules(
            String unit,
            String diameterUnit,
            boolean pool,
            boolean dropOutside,
            Duplicates duplicates,
            Unit usualUnit) {
        this.usualUnit = usualUnit;
        this.unit = unit;
        this.diameterUnit = diameterUnit;
        this.pool = pool;
        this.dropOutside = dropOutside;
        this.duplicates = duplicates;
    }

    Survey survey(FieldFile file, PositionColumns columns, boolean imperial, Consumer<String> notes) {
        Survey usual = file.exported()
                .survey()
                .orElse(imperial ? new Survey(Unit.FOOT, Unit.INCH, null) : new Survey(usualUnit));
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
        return new Survey(choose(unit, file.table, lengths, usual.unit, notes), diameter, null);
    }

    /** Whether the user or the heading gave the unit of diameters. */
    boolean statesDiameters(FieldTable table) {
        OptionalInt column = StemImport.diameterColumn(table);
        return !diameterUnit.isEmpty()
                || column.isPresent()
                        && Unit.find(table.header.unit(column.getAsInt())).isPresent();
    }

    /** A survey on this ground. Refuses a unit that contradicts it. */
    Survey placed(Survey survey, Ground ground) {
        StemMapException.require(
                unit.isEmpty() || ground.isLocal() || Unit.named(unit) == ground.unit(),
                "The coordinate system " + ground.system + " is in " + ground.unit() + ", but unit= says " + unit
                        + ". Leave one of them out.");
        return new Survey(ground.unit(), survey.diameterUnit, ground);
    }

    /** Whether the user or the heading gave the unit of a column of lengths. */
    boolean statesLengths(FieldTable table, int column) {
        return !unit.isEmpty() || Unit.find(table.header.unit(column)).isPresent();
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
