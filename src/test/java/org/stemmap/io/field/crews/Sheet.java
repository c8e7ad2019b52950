package org.stemmap.io.field.crews;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.stemmap.io.field.crews.Crew.Form;
import org.stemmap.io.field.crews.Crew.Slip;
import org.stemmap.io.field.crews.Crew.UnitPlace;
import org.stemmap.io.field.crews.Language.Column;
import org.stemmap.stand.Unit;

/** A known stand as one crew writes it down, with the truth of every row. */
final class Sheet {
    /** A row with its truth: the tree, its plot and census, and whether a slip has spoilt its position or its size. */
    static final class Row {
        final Tree tree;
        final int plot;
        final int census;
        final int tag;
        final Map<String, String> cells = new LinkedHashMap<>();
        boolean lostPosition;
        boolean lostSize;

        Row(Tree tree, int plot, int census, int tag) {
            this.tree = tree;
            this.plot = plot;
            this.census = census;
            this.tag = tag;
        }
    }

    final Crew crew;
    final TrueStand stand;
    final List<Row> rows = new ArrayList<>();
    final PositionCells positions;

    /** The unit of each column that has one, by its heading. */
    private final Map<String, Unit> units = new LinkedHashMap<>();

    Sheet(long seed) {
        crew = new Crew(seed);
        double side = crew.hasQuadrats() ? crew.one(40, 60) : 0;
        stand = new TrueStand(crew.random, crew.form == Form.POLAR, side);
        positions = new PositionCells(this);
        int firstTag = 1;
        for (int plot = 0; plot < crew.plots; plot++) {
            List<Tree> trees = new ArrayList<>(stand.plot());
            positions.order(trees);
            for (int census = 0; census < crew.censuses; census++) add(trees, plot, census, firstTag);
            if (!crew.tagsRestart) firstTag += trees.size();
        }
        if (crew.random.nextBoolean())
            rows.sort(Comparator.<Row>comparingInt(row -> row.plot).thenComparingInt(row -> row.tag));
        if (crew.decoy == 1 && crew.plots == 1 && crew.form != Form.TREE_TO_TREE)
            rows.sort(Comparator.comparingInt(row -> row.tree.species()));
        rows.forEach(this::write);
        addSlips();
    }

    /** Some trees are missing from each census but the first. */
    private void add(List<Tree> trees, int plot, int census, int firstTag) {
        for (int i = 0; i < trees.size(); i++) {
            Tree tree = trees.get(i).grown(census * trees.get(i).dbh() * crew.random.nextDouble(0.01, 0.08));
            if (census > 0 && crew.remapped)
                tree = tree.moved(0.15 * crew.random.nextGaussian(), 0.15 * crew.random.nextGaussian());
            if (census == 0 || crew.random.nextInt(8) > 0) rows.add(new Row(tree, plot, census, firstTag + i));
        }
    }

    String name(Column column) {
        boolean group = List.of(Column.PLOT, Column.CENSUS, Column.QUADRAT, Column.SUBPLOT)
                .contains(column);
        return (group ? crew.groupLanguage : crew.language).name(column);
    }

    /** The heading of a column of lengths. */
    String heading(String name, Unit unit) {
        String heading = name;
        if (crew.unitPlace == UnitPlace.HEADING)
            heading = crew.labels % 2 == 0 ? name + " (" + unit + ")" : name + "_" + unit;
        units.put(heading, unit);
        return heading;
    }

    String diameterHeading() {
        return heading(name(crew.girth ? Column.GIRTH : Column.DBH), crew.diameters);
    }

    private void write(Row row) {
        if (crew.plots > 1 || crew.decoy == 2) row.cells.put(name(Column.PLOT), plotLabel(row.plot));
        if (crew.censuses > 1) row.cells.put(name(Column.CENSUS), censusLabel(row.census));
        addDecoy(row);
        positions.writePlace(row);
        row.cells.put(name(Column.TAG), Integer.toString(row.tag));
        positions.write(row);
        row.cells.put(name(Column.SPECIES), crew.language.species.get(row.tree.species()));
        double size = row.tree.dbh() * (crew.girth ? Math.PI : 1) / 100;
        int decimals = crew.diameters == Unit.MILLIMETRE ? 0 : 1;
        row.cells.put(diameterHeading(), length(size, crew.diameters, crew.diameters == Unit.METRE ? 3 : decimals));
        Unit tall = crew.diameters == Unit.INCH ? Unit.FOOT : Unit.METRE;
        if (crew.heights) row.cells.put(heading(name(Column.HEIGHT), tall), length(row.tree.height(), tall, 1));
        row.cells.put(name(Column.STATUS), crew.language.states.get(row.tree.dead() ? 1 : 0));
    }

    private String plotLabel(int plot) {
        return List.of(
                        "" + (plot + 1),
                        "P" + (plot + 11),
                        "" + (char) ('A' + plot),
                        List.of("Ridge", "Creek", "Saddle", "Bench", "Hollow", "Spur")
                                .get(plot))
                .get(crew.labels);
    }

    private String censusLabel(int census) {
        return List.of(
                        "" + (2004 + 6 * census),
                        (2004 + 6 * census) + "-07-1" + crew.random.nextInt(3),
                        "" + (census + 1),
                        List.of("first", "second", "third").get(census))
                .get(crew.labels);
    }

    /** Columns that a careless check would take for plots or censuses. */
    private void addDecoy(Row row) {
        Tree tree = row.tree;
        if (crew.decoy == 3) row.cells.put("kraft", Integer.toString(1 + (row.tag * 7 + row.plot) % 5));
        if (crew.decoy == 4) row.cells.put("date", "2021-06-" + (10 + Math.min(3, row.tag / 40)));
        if (crew.decoy == 5 && crew.form == Form.CARTESIAN && crew.plots == 1)
            row.cells.put(
                    "subplot",
                    Integer.toString((tree.x() < stand.side / 2 ? 1 : 2) + (tree.y() < stand.side / 2 ? 0 : 2)));
        if (crew.decoy == 6 && crew.censuses == 1)
            row.cells.put("year", Integer.toString(row.tag % 9 == 0 ? 2009 : 1998));
        if (crew.decoy == 8) row.cells.put("increment", row.tag % 3 == 0 ? number(tree.dbh() / 17, 2) : "0");
        if (crew.decoy == 9) row.cells.put("recorder", List.of("AB", "CD", "EF").get(row.tag / 25 % 3));
        if (crew.decoy == 10)
            row.cells.put(
                    "plot remarks",
                    row.tag % 13 < 2 ? List.of("leaning", "scar").get(row.tag % 13) : "");
    }

    /** A length in metres as the crew writes it. */
    String length(double metres, Unit unit, int decimals) {
        return number(metres / unit.metres(), decimals) + (crew.unitPlace == UnitPlace.CELLS ? " " + unit : "");
    }

    String number(double value, int decimals) {
        String text = String.format(Locale.ROOT, "%." + decimals + "f", value);
        return crew.decimalComma ? text.replace('.', ',') : text;
    }

    /** A slip that leaves a possible value cannot be found by anyone, so the crew slips only where it shows. */
    private void addSlips() {
        List<Row> order = new ArrayList<>(rows);
        Collections.shuffle(order, new Random(crew.random.nextLong()));
        double thickest = rows.stream().mapToDouble(row -> row.tree.dbh()).max().orElseThrow();
        int wanted = 1 + crew.random.nextInt(Math.max(1, Math.min(3, rows.size() / crew.plots / crew.censuses / 20)));
        for (Row row : order) {
            if (crew.slip == Slip.POSITION_CODE || crew.slip == Slip.POSITION_DIGIT)
                row.lostPosition = positions.spoil(row);
            if (crew.slip == Slip.SIZE_CODE) {
                row.cells.put(diameterHeading(), crew.one("-999", "-9", "9999"));
                row.lostSize = true;
            }
            boolean decimals = crew.diameters != Unit.MILLIMETRE && crew.diameters != Unit.METRE;
            if (crew.slip == Slip.SIZE_DIGIT && decimals && 10 * row.tree.dbh() > 4 * thickest) {
                row.cells.computeIfPresent(diameterHeading(), (heading, cell) -> cell.replaceAll("[.,]", ""));
                row.lostSize = true;
            }
            if ((row.lostPosition || row.lostSize) && --wanted == 0) return;
        }
    }

    /** The number of the first row of trees, as an editor shows it. */
    int firstLine() {
        return crew.unitPlace == UnitPlace.ROW ? 3 : 2;
    }

    String text() {
        String delimiter =
                crew.decimalComma ? ";" : List.of(",", "\t", ";", ",").get(crew.labels);
        List<String> headings = new ArrayList<>(rows.get(0).cells.keySet());
        StringBuilder text = new StringBuilder(String.join(delimiter, headings)).append('\n');
        if (crew.unitPlace == UnitPlace.ROW)
            text.append(headings.stream()
                            .map(heading -> units.containsKey(heading)
                                    ? units.get(heading).toString()
                                    : "")
                            .collect(Collectors.joining(delimiter)))
                    .append('\n');
        for (Row row : rows)
            text.append(String.join(delimiter, row.cells.values())).append('\n');
        return text.toString();
    }
}
