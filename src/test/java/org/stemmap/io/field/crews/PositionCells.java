package org.stemmap.io.field.crews;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.stemmap.io.field.crews.Crew.Form;
import org.stemmap.io.field.crews.Language.Column;
import org.stemmap.io.field.crews.Sheet.Row;
import org.stemmap.io.field.findings.ImportOption;
import org.stemmap.stand.Unit;

/** Writes the positions of a sheet in its crew's form, by formulas of its own, and knows the options that read them. */
final class PositionCells {
    private static final double QUADRAT = 20;
    private static final double EQUATOR = 6_378_137;
    private static final double ECCENTRICITY_SQUARED = 0.00669438;

    /** What the crew would answer if it were asked how the positions are given. */
    final Map<ImportOption, String> answers = new EnumMap<>(ImportOption.class);

    /** Longitude and latitude of forests on every continent but North America, where the import asks about inches. */
    private static final double[][] FORESTS = {
        {26.6, 67.4},
        {23.8, 52.7},
        {-3.2, 40.9},
        {8.2, 48.1},
        {-60, -2.9},
        {-52.9, 5.3},
        {-73, -40.1},
        {11.6, -0.2},
        {24.5, 0.8},
        {48.4, -18.9},
        {76.6, 11.6},
        {102.3, 3},
        {128.1, 42.4},
        {92.9, 58.4},
        {146.7, -43.1},
        {169.9, -43.6}
    };

    private final Sheet sheet;
    private final Crew crew;
    private final double longitude;
    private final double latitude;

    /** The way from one plot to the next, for plots on the globe. */
    private final double apart;

    private final double subquadrat;

    /** The heading of the azimuths; null until the first is written. */
    private String azimuths;

    PositionCells(Sheet sheet) {
        this.sheet = sheet;
        crew = sheet.crew;
        double[] forest = FORESTS[(int) crew.random.nextDouble(0, FORESTS.length)];
        double offset = crew.random.nextDouble(-0.5, 0.5);
        longitude = forest[0] + offset;
        latitude = forest[1] - offset;
        apart = sheet.stand.side * crew.one(12, 50, 400);
        subquadrat = crew.one(5, 10);
    }

    /** Crews number the trees as they walk: quadrat by quadrat, or round the circle. */
    void order(List<Tree> trees) {
        if (crew.form == Form.POLAR && crew.random.nextBoolean())
            trees.sort(Comparator.comparingDouble(tree -> azimuth(tree.x(), tree.y())));
        if (crew.hasQuadrats())
            trees.sort(
                    Comparator.comparingInt(tree -> 10_000 * (100 * cell(tree.x(), QUADRAT) + cell(tree.y(), QUADRAT))
                            + 100 * cell(tree.x() % QUADRAT, subquadrat)
                            + cell(tree.y() % QUADRAT, subquadrat)));
    }

    private static int cell(double length, double side) {
        return (int) (length / side);
    }

    private static double azimuth(double east, double north) {
        return (Math.toDegrees(Math.atan2(east, north)) + 360) % 360;
    }

    /** Writes the quadrat, and the subquadrat within it. */
    void writePlace(Row row) {
        if (!crew.hasQuadrats()) return;
        Tree tree = row.tree;
        if (crew.form == Form.QUADRATS) {
            grid(row, sheet.name(Column.QUADRAT), cell(tree.x(), QUADRAT), cell(tree.y(), QUADRAT));
            return;
        }
        grid(row, sheet.name(Column.SUBPLOT), cell(tree.x(), QUADRAT), cell(tree.y(), QUADRAT));
        grid(
                row,
                sheet.name(Column.QUADRAT),
                cell(tree.x() % QUADRAT, subquadrat),
                cell(tree.y() % QUADRAT, subquadrat));
    }

    private void grid(Row row, String name, int east, int north) {
        int column = east + crew.base;
        int line = north + crew.base;
        if (crew.labels == 0) row.cells.put(name, String.format("%02d%02d", column, line));
        if (crew.labels == 1) row.cells.put(name, (char) ('A' + east) + "" + (north + 1));
        if (crew.labels == 2) row.cells.put(name, column + "-" + line);
        if (crew.labels != 3) return;
        row.cells.put(name + "_col", Integer.toString(column));
        row.cells.put(name + "_row", Integer.toString(line));
    }

    void write(Row row) {
        Tree tree = row.tree;
        double side = sheet.stand.side;
        switch (crew.form) {
            case MAP -> planar(
                    row, 412_300 + tree.x() + apart * row.plot, 5_203_400 + tree.y() + apart * (row.plot % 2));
            case GEOGRAPHIC -> degrees(row, tree.x() + apart * row.plot, tree.y() + apart * (row.plot % 2));
            case POLAR -> sighting(row, tree.x(), tree.y());
            case QUADRATS -> planar(row, tree.x() % QUADRAT, tree.y() % QUADRAT);
            case SUBQUADRATS -> planar(row, tree.x() % subquadrat, tree.y() % subquadrat);
            case BOXES -> box(row);
            case TREE_TO_TREE -> fromTree(row);
            case TWO_POSTS -> {
                put(
                        row,
                        ImportOption.DISTANCE,
                        sheet.name(Column.DISTANCE) + "_A",
                        Math.hypot(tree.x(), tree.y() + side / 4));
                put(
                        row,
                        ImportOption.DISTANCE2,
                        sheet.name(Column.DISTANCE) + "_B",
                        Math.hypot(tree.x() - side, tree.y() + side / 4));
                answers.put(ImportOption.POSTS, "0, " + -side / 4 + "; " + side + ", " + -side / 4);
            }
            default -> planar(row, tree.x(), tree.y());
        }
    }

    private void put(Row row, ImportOption option, String name, double metres) {
        String heading = sheet.heading(name, crew.lengths);
        boolean whole = crew.lengths == Unit.CENTIMETRE || crew.lengths == Unit.DECIMETRE;
        row.cells.put(heading, sheet.length(metres, crew.lengths, whole ? 0 : 2));
        if (option != null) answers.put(option, heading);
    }

    private void planar(Row row, double x, double y) {
        put(row, ImportOption.X, sheet.name(Column.X), x);
        put(row, ImportOption.Y, sheet.name(Column.Y), y);
    }

    /** By the radii of the ellipsoid at the plot's own latitude, which is exact to a centimetre within a plot. */
    private void degrees(Row row, double east, double north) {
        double w = 1 - ECCENTRICITY_SQUARED * Math.pow(Math.sin(Math.toRadians(latitude)), 2);
        double own = latitude + Math.toDegrees(north / (EQUATOR * (1 - ECCENTRICITY_SQUARED) / Math.pow(w, 1.5)));
        double plotLatitude = latitude + (own - latitude) * (north - row.tree.y()) / north;
        double parallel = EQUATOR / Math.sqrt(w) * Math.cos(Math.toRadians(plotLatitude));
        answers.put(ImportOption.X, sheet.name(Column.LONGITUDE));
        answers.put(ImportOption.Y, sheet.name(Column.LATITUDE));
        row.cells.put(sheet.name(Column.LONGITUDE), sheet.number(longitude + Math.toDegrees(east / parallel), 7));
        row.cells.put(sheet.name(Column.LATITUDE), sheet.number(own, 7));
    }

    private void sighting(Row row, double east, double north) {
        // Nobody could tell grads from degrees if none were above 360, so the crew then says so in the heading.
        if (azimuths == null)
            azimuths = sheet.name(Column.AZIMUTH)
                    + (crew.grads
                                    && sheet.rows.stream()
                                                    .filter(other -> azimuth(other.tree.x(), other.tree.y()) > 325)
                                                    .count()
                                            < 2
                            ? " (gon)"
                            : "");
        answers.put(ImportOption.AZIMUTH, azimuths);
        row.cells.put(azimuths, sheet.number(azimuth(east, north) * (crew.grads ? 400 / 360.0 : 1), 1));
        put(row, ImportOption.DISTANCE, sheet.name(Column.DISTANCE), Math.hypot(east, north));
    }

    private void box(Row row) {
        Tree tree = row.tree;
        double half = 1 + tree.dbh() / 25;
        put(row, null, "xmin", tree.x() - half);
        put(row, null, "ymin", tree.y() - 1.1 * half);
        put(row, null, "xmax", tree.x() + half);
        put(row, null, "ymax", tree.y() + 1.1 * half);
    }

    /** Each tree but the first is sighted from the nearest of those before it. */
    private void fromTree(Row row) {
        Tree tree = row.tree;
        Row from = sheet.rows.stream()
                .takeWhile(other -> other != row)
                .min(Comparator.comparingDouble(
                        other -> Math.hypot(other.tree.x() - tree.x(), other.tree.y() - tree.y())))
                .orElse(null);
        String name = crew.groupLanguage.isKnown() ? "from_tree" : "kutoka";
        row.cells.put(name, from == null ? "stake" : Integer.toString(from.tag));
        sighting(row, tree.x() - (from == null ? 0 : from.tree.x()), tree.y() - (from == null ? 0 : from.tree.y()));
    }

    /** Writes a code for missing, or drops the decimal sign or a digit. False where that would not show in this row. */
    boolean spoil(Row row) {
        String first = answers.getOrDefault(ImportOption.X, answers.get(ImportOption.AZIMUTH));
        String second = answers.getOrDefault(ImportOption.Y, answers.get(ImportOption.DISTANCE));
        if (crew.slip == Crew.Slip.POSITION_CODE) {
            String code = crew.isOnGlobe() ? crew.one("0", "-9999") : crew.one("-9999", "99999");
            row.cells.put(first, code);
            row.cells.put(second, code);
            return true;
        }
        String cell = row.cells.get(second);
        double value = Double.parseDouble(cell.replace(',', '.').replaceAll(" .*", ""));
        if (crew.form == Form.MAP) row.cells.put(second, cell.substring(0, 2) + cell.substring(3));
        else if (crew.form == Form.GEOGRAPHIC && Math.abs(value) > 1)
            row.cells.put(second, cell.replaceAll("[.,]", ""));
        else if (cell.matches(".*[.,].*") && 100 * value * crew.lengths.metres() > 5 * sheet.stand.side)
            row.cells.put(second, cell.replaceAll("[.,]", ""));
        else return false;
        return true;
    }
}
