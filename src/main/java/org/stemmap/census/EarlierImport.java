package org.stemmap.census;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.stemmap.common.Numbers;
import org.stemmap.io.field.FieldFile;
import org.stemmap.io.field.PlotRequest;
import org.stemmap.io.field.columns.DiameterColumn;
import org.stemmap.io.field.columns.PositionColumns;
import org.stemmap.io.field.findings.ImportOption;
import org.stemmap.io.field.read.ImportOptions;
import org.stemmap.io.table.ColumnNames;
import org.stemmap.io.table.FieldTable;
import org.stemmap.io.table.RowFilter;
import org.stemmap.stand.Survey;
import org.stemmap.stand.Vitality;

/**
 * How the earlier census was imported. A later file is read in the same way, as far as it has the same columns and
 * does not say otherwise, so that a plot chosen with where= or a declination holds for both. Immutable.
 */
public final class EarlierImport {
    /** These options name a column, and carry over where the later file has it. */
    private static final List<String> COLUMNS = Arrays.asList(
            ("x y azimuth distance distance2 side dbh girth from station station2 stationx stationy quadrat quadratx"
                            + " quadraty subquadrat subquadratx subquadraty slope")
                    .split(" "));

    /** These carry over where the later file has every column that was named. */
    private static final List<String> LAYOUT = Arrays.asList(
            ("layout posts stations stationcrs quadratsize quadratbase subquadratsize angles declination north"
                            + " slopeunit bark backsight x0 y0 pool")
                    .split(" "));

    final Survey survey;
    private final Map<String, String> given;
    private final String where;
    private final String crs;

    /**
     * @param given the macro options of the earlier import; none for a map that was not imported
     * @param where the user's conditions on the later file
     * @param crs the user's coordinate system for it
     */
    public EarlierImport(Map<String, String> given, Survey survey, String where, String crs) {
        this.given = new HashMap<>(given);
        this.survey = survey;
        this.where = where;
        this.crs = crs;
    }

    ImportOptions optionsFor(FieldFile file, String censusColumn, Consumer<String> notes) {
        FieldTable table = file.table;
        Map<String, String> carried = new TreeMap<>();
        boolean sameColumns = true;
        for (String key : COLUMNS) {
            if (!given.containsKey(key)) continue;
            if (ColumnNames.indexOf(table.names(), given.get(key)) >= 0) carried.put(key, given.get(key));
            else if (!key.matches("dbh|girth")) sameColumns = false;
        }
        if (sameColumns) LAYOUT.stream().filter(given::containsKey).forEach(key -> carried.put(key, given.get(key)));
        boolean unitStated = DiameterColumn.candidates(table, column -> false).stream()
                .anyMatch(column -> column.statedUnit(table).isPresent());
        if (!unitStated && !file.exported().survey().isPresent())
            carried.put("dbhunit", survey.diameterUnit.toString());
        boolean degrees = PositionColumns.candidates(table).stream()
                .anyMatch(pair -> pair.form == PositionColumns.Form.GEOGRAPHIC);
        if (!crs.isEmpty()) carried.put("crs", crs);
        else if (given.containsKey("crs") && !file.isLayer() && !degrees) carried.put("crs", given.get("crs"));
        String conditions = conditions(table, censusColumn, notes);
        if (!conditions.isEmpty()) carried.put("where", conditions);
        // The words are not those of a remedy, since this command has no such options.
        List<String> told = carried.entrySet().stream()
                .filter(option -> !"dbhunit".equals(option.getKey()) || given.containsKey("dbhunit"))
                .filter(option -> !isUsual(option.getKey(), option.getValue()))
                .map(option -> option.getKey() + " " + option.getValue())
                .collect(Collectors.toList());
        if (!told.isEmpty())
            notes.accept(table.source + " was read by these settings: " + String.join(", ", told) + ".");
        PlotRequest origin = PlotRequest.guess(
                Numbers.parse(carried.getOrDefault("x0", "")), Numbers.parse(carried.getOrDefault("y0", "")));
        return ImportOptions.of(key -> carried.getOrDefault(key, ""), origin).assuming(survey.unit);
    }

    private static boolean isUsual(String key, String value) {
        return Arrays.stream(ImportOption.values())
                .anyMatch(option -> option.key().equals(key) && option.usual.equals(value));
    }

    /**
     * The user's conditions, and the earlier ones that chose a plot or a kind of tree and not a census or the living.
     */
    private String conditions(FieldTable table, String censusColumn, Consumer<String> notes) {
        List<String> kept = new ArrayList<>();
        Set<Integer> chosen = RowFilter.parse(where).stream()
                .map(condition -> condition.column(table))
                .collect(Collectors.toSet());
        if (!where.trim().isEmpty()) kept.add(where.trim());
        for (String condition :
                given.getOrDefault("where", "").split("(?i);|(?:,|&&?|\\sand\\s)(?=[^,&;<>=!]+[<>=!])")) {
            int column = ColumnNames.indexOf(
                    table.names(), condition.replaceFirst("(?s)[<>=!].*", "").trim());
            if (column < 0 || chosen.contains(column)) continue;
            String name = table.name(column);
            boolean ofOneCensus = Rounds.isNamedSo(name)
                    || name.equalsIgnoreCase(censusColumn)
                    || DiameterColumn.isNamedSo(name)
                            && !SizeColumn.numberIn(name).isEmpty();
            if (ofOneCensus || Vitality.befalls(name, table.values(column, Vitality.MOST_STATES))) continue;
            kept.add(condition.trim());
            int blank = table.filter(row -> table.text(row, column).isEmpty()).size();
            // The dead have no diameter, and count as died with a row or without.
            if (blank > 0 && !DiameterColumn.isNamedSo(name))
                notes.accept("Warning: the earlier stems were chosen by their " + name + ", which "
                        + Numbers.count(blank, "row")
                        + " of the later file lack. Those are left out, so their stems count as died.");
        }
        return String.join("; ", kept);
    }
}
