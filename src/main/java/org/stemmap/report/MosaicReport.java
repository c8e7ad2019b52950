package org.stemmap.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import org.stemmap.common.Numbers;
import org.stemmap.common.Progress;
import org.stemmap.figure.BarChart;
import org.stemmap.figure.Figure;
import org.stemmap.figure.GroundLayer;
import org.stemmap.figure.MapPanel;
import org.stemmap.figure.MapStyle;
import org.stemmap.figure.Panel;
import org.stemmap.io.geo.Areas;
import org.stemmap.io.table.Table;
import org.stemmap.stand.Mark;
import org.stemmap.stand.StemMap;
import org.stemmap.stand.Stems;
import org.stemmap.structure.ClumpSize;
import org.stemmap.structure.Clumps;
import org.stemmap.structure.Mosaic;
import org.stemmap.structure.NestedDesign;
import org.stemmap.structure.Openings;
import org.stemmap.structure.StandUnits;
import org.stemmap.structure.Tally;

/** A stand's clumps and openings as sentences, tables, a figure and a GIS layer. */
public final class MosaicReport {
    private static final String SIZE = "Trees in the clump";

    private MosaicReport() {}

    public static Result of(String title, Mosaic mosaic) {
        return new Result(figure(title, mosaic), row(mosaic));
    }

    public static String sentence(Mosaic mosaic) {
        Clumps clumps = mosaic.clumps;
        StemMap map = mosaic.map;
        int openings = mosaic.openings.count();
        return "At " + map.unit().length(mosaic.spacing.distance) + ", " + Numbers.count(clumps.stems(), "stem")
                + (clumps.stems() == 1 ? " stands" : " stand") + " in " + Numbers.count(clumps.count(), "clump")
                + ", counting " + Numbers.count(clumps.singles(), "single tree") + ", and the largest has "
                + Numbers.count(clumps.largest()) + "; "
                + (openings == 0 ? "none" : percent(mosaic.openings.share())) + " of the plot is over "
                + map.unit().length(mosaic.spacing.opening) + " from every stem"
                + (openings == 0 ? "" : ", in " + Numbers.count(openings, "opening"));
    }

    /** Such as "The trees stand 15% alone, 85% in clumps of 2 to 4.". */
    public static String shares(Mosaic mosaic) {
        return Arrays.stream(ClumpSize.values())
                .filter(size -> size.shareOf(mosaic.clumps) > 0)
                .map(size -> percent(size.shareOf(mosaic.clumps))
                        + (size == ClumpSize.SINGLE ? " alone" : " in clumps of " + size.label))
                .collect(Collectors.joining(", ", "The trees stand ", "."));
    }

    static String percent(double share) {
        return Numbers.brief(100 * share) + "%";
    }

    private static Table row(Mosaic mosaic) {
        Clumps clumps = mosaic.clumps;
        Openings openings = mosaic.openings;
        Table.Row row = new Table.Row()
                .put("clumps", clumps.count())
                .put("singles", clumps.singles())
                .put("largest", clumps.largest())
                .put("open_share", openings.share())
                .put("openings", openings.count())
                .put("largest_opening", openings.count() == 0 ? 0 : openings.area(0))
                .put("n", clumps.stems())
                .put("distance", mosaic.spacing.distance)
                .put("opening", mosaic.spacing.opening);
        for (ClumpSize size : ClumpSize.values()) row.put(size.column, size.shareOf(clumps));
        return row.table();
    }

    /** A row for each class of clump size. */
    public static Table bySize(Mosaic mosaic) {
        StemMap map = mosaic.map;
        Tally tally = new Tally(map, mosaic.diameters, NestedDesign.found(map), Collections.emptyList());
        StandUnits units = new StandUnits(map.survey());
        double basalArea = tally.of(mosaic.stems()).basalAreaPerHectare;
        List<Table.Row> rows = new ArrayList<>();
        for (ClumpSize size : ClumpSize.values()) {
            Tally.Totals stems = tally.of(mosaic.stemsIn(size));
            long count = size.among(mosaic.clumps).count();
            Table.Row row = new Table.Row()
                    .put("clump_size", size.label)
                    .put("clumps", count)
                    .put("n", stems.n)
                    .put("share", size.shareOf(mosaic.clumps))
                    .put("basal_area_share", stems.basalAreaPerHectare / basalArea)
                    .put("qmd", stems.qmd);
            double perHectare = count / (map.plot().area() * map.unit().hectares());
            row.put("clumps_per_ha", perHectare);
            rows.add(units.imperial ? row.put("clumps_per_acre", units.perArea(perHectare)) : row);
        }
        return Table.of(rows);
    }

    /** The map alone, for a preview. */
    public static Figure map(Mosaic mosaic) {
        return new Figure("", map("", mosaic, new ArrayList<>()));
    }

    private static Panel map(String headline, Mosaic mosaic, List<String> notes) {
        GroundLayer layer = GroundLayers.of(
                mosaic.openings, mosaic.spacing.opening, mosaic.spacing.distance / 2, mosaic.map, notes);
        Stems stems = mosaic.map.stems().select(mosaic.stems());
        // A key sorts its labels as text, so those of one digit get a space before them.
        Mark sizes = Mark.ofTexts(SIZE, stems.size(), stem -> {
            ClumpSize size = ClumpSize.of(mosaic.clumps.size(mosaic.clumps.clumpOf(stem)));
            return (size.compareTo(ClumpSize.LARGE) < 0 ? " " : "") + size.label;
        });
        return new MapPanel(
                headline,
                mosaic.map.with(stems.with(sizes)),
                new MapStyle(MapStyle.NONE, SIZE, MapStyle.NONE, 0, true, MapStyle.USUAL_PIXELS),
                true,
                layer);
    }

    private static Figure figure(String title, Mosaic mosaic) {
        List<String> notes = new ArrayList<>(mosaic.notes);
        Panel map = map("Clumps and openings", mosaic, notes);
        Panel shares = new BarChart(
                "Trees by the size of their clump",
                "Share of the trees (%)",
                SIZE,
                Arrays.stream(ClumpSize.values()).map(size -> size.label).collect(Collectors.toList()),
                Arrays.stream(ClumpSize.values())
                        .mapToDouble(size -> 100 * size.shareOf(mosaic.clumps))
                        .toArray());
        notes.add(0, sentence(mosaic) + ".");
        return new Figure(title, Arrays.asList(map, shares), notes).summarized(sentence(mosaic));
    }

    /** The openings, and then the clumps with the numbers that their stems have. */
    public static Areas areas(Mosaic mosaic, Progress progress) {
        int openings = mosaic.openings.count();
        List<Geometry> shapes = IntStream.range(0, openings)
                .mapToObj(mosaic.openings::outline)
                .collect(Collectors.toCollection(ArrayList::new));
        shapes.addAll(mosaic.clumps.outlines(progress));
        int count = shapes.size();
        return new Areas(
                mosaic.map.survey(),
                Arrays.asList("opening", "clump"),
                shapes,
                Arrays.asList(
                        Mark.ofTexts("kind", count, k -> k < openings ? "opening" : "clump"),
                        Mark.ofNumbers("number", count, k -> 1 + (k < openings ? k : k - openings)),
                        Mark.ofNumbers("stems", count, k -> k < openings ? 0 : mosaic.clumps.size(k - openings)),
                        Mark.ofNumbers(
                                "area",
                                count,
                                k -> k < openings
                                        ? mosaic.openings.area(k)
                                        : shapes.get(k).getArea())));
    }
}
