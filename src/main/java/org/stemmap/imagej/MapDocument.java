package org.stemmap.imagej;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.stemmap.common.Numbers;
import org.stemmap.common.StemMapException;
import org.stemmap.digitize.ConfidenceFilter;
import org.stemmap.digitize.Detection;
import org.stemmap.figure.MapStyle;
import org.stemmap.figure.Symbols;
import org.stemmap.fit.StandFit;
import org.stemmap.io.geo.Ground;
import org.stemmap.io.table.Table;
import org.stemmap.stand.Mark;
import org.stemmap.stand.MarkRole;
import org.stemmap.stand.Plot;
import org.stemmap.stand.Plots;
import org.stemmap.stand.PointFunction;
import org.stemmap.stand.Positions;
import org.stemmap.stand.StemMap;
import org.stemmap.stand.Stems;
import org.stemmap.stand.Survey;
import org.stemmap.stand.Unit;

/** Everything that an image stores of its stem map. Immutable. */
public final class MapDocument {
    /** The mark by which detections are set aside. */
    public static final String CONFIDENCE = ConfidenceFilter.MARK;

    /** The marks that are lengths on the image, and so change with its calibration. */
    private static final List<String> DRAWN_LENGTHS = Arrays.asList(Detection.CROWN_DIAMETER, MarkRole.SYMBOL_DIAMETER);

    private static final String BY_HAND =
            "// A selection was drawn by hand here. To repeat the analysis, start from the map's saved" + " TIFF.";

    public final StemMap map;
    public final MapStyle style;
    public final MapFrame frame;
    /** The macro lines that made the map. */
    public final List<String> history;

    /** Detections that are too uncertain to be on the map. They alone are not stored, and last while it is open. */
    public final Stems aside;

    private final StandFit fit;

    MapDocument(StemMap map, MapStyle style, MapFrame frame, List<String> history, StandFit fit) {
        this(map, style, frame, history, fit, Stems.NONE);
    }

    private MapDocument(StemMap map, MapStyle style, MapFrame frame, List<String> history, StandFit fit, Stems aside) {
        this.aside = aside;
        this.map = map;
        this.style = style;
        this.frame = frame;
        this.history = Collections.unmodifiableList(new ArrayList<>(history));
        this.fit = fit;
    }

    /** A map on a page of its own. */
    public static MapDocument onPage(StemMap map, MapStyle style) {
        return new MapDocument(map, style, MapFrame.page(map.plot(), style), Collections.emptyList(), null);
    }

    /** No stems yet on a user's image. Until a plot is set, the ground that the image shows stands in for it. */
    public static MapDocument blank(MapFrame frame, Survey survey) {
        return new MapDocument(
                new StemMap(Stems.NONE, frame.footprint(Positions.NONE), true, survey),
                MapStyle.USUAL,
                frame,
                Collections.emptyList(),
                null);
    }

    /** The model that was last fitted to these stems. */
    public Optional<StandFit> fit() {
        return Optional.ofNullable(fit);
    }

    public MapDocument with(StemMap other) {
        boolean sameStand = other.positions() == map.positions() && other.plot() == map.plot();
        // Stems that were read or drawn anew have nothing to do with the detections that were set aside.
        boolean sameDetections = other.survey() == map.survey()
                && other.stems().findMark(ConfidenceFilter.MARK).isPresent();
        return new MapDocument(
                other,
                style,
                frame.isPage() ? MapFrame.page(other.plot(), style) : frame,
                history,
                sameStand ? fit : null,
                sameDetections ? aside : Stems.NONE);
    }

    /** With these detections set aside, in the place of any that were. They have the mark of confidence. */
    public MapDocument settingAside(Stems weaker) {
        return new MapDocument(map, style, frame, history, fit, weaker);
    }

    /** Whether the stems are detections that can be filtered by their confidence. */
    public boolean hasConfidence() {
        return ConfidenceFilter.confidenceOf(map.stems()).isPresent();
    }

    /** With the detections of at least this confidence on the map, and the others set aside. */
    public MapDocument withLeastConfidence(double least) {
        StemMapException.require(
                hasConfidence(),
                "The stems have no mark named confidence with values from 0 to 1. Detect Stems gives them one.");
        ConfidenceFilter filter = new ConfidenceFilter(map, aside, least);
        return with(filter.shown).settingAside(filter.aside);
    }

    public MapDocument with(Stems stems) {
        return with(map.with(stems));
    }

    public MapDocument with(MapStyle other) {
        return new MapDocument(
                map, other, frame.isPage() ? MapFrame.page(map.plot(), other) : frame, history, fit, aside);
    }

    public MapDocument with(StandFit other) {
        return new MapDocument(map, style, frame, history, other, aside);
    }

    /**
     * The same stems on the same ground, on other pixels. With no stems and no plot yet, the plot is what these
     * show.
     */
    public MapDocument on(MapFrame other) {
        boolean blank = map.size() == 0 && map.plotGuessed() && !other.isAdrift();
        return new MapDocument(
                blank
                        ? new StemMap(
                                map.stems(),
                                Plots.within(map.plot(), other.footprint(Positions.NONE)),
                                true,
                                map.survey())
                        : map,
                style,
                other,
                history,
                fit,
                aside);
    }

    /** With a field map in the place of its own, in this one's coordinates. Refuses one that misses the picture. */
    public MapDocument laid(StemMap field, Consumer<String> notes) {
        StemMapException.require(
                !frame.isPage(), "The current image is a map's page. Open the picture with Open GeoTIFF first.");
        StemMap moved = Ground.moved(field, map.survey(), notes);
        int shown = moved.stems().inside(frame.footprint(moved.positions())).size();
        StemMapException.require(
                shown > 0, "No stem lies on this image. Check the coordinate system of each, or name it with crs=.");
        if (shown < moved.size())
            notes.accept(
                    Numbers.count(moved.size() - shown, "stem") + " lie outside the picture. They stay on the map.");
        return with(moved).settingAside(Stems.NONE);
    }

    public MapDocument madeBy(String macroLine) {
        List<String> lines = new ArrayList<>(history);
        lines.add(macroLine);
        return new MapDocument(map, style, frame, lines, fit, aside);
    }

    /** With a note in its history that no macro line repeats what came next. */
    public MapDocument byHand() {
        return !history.isEmpty() && history.get(history.size() - 1).equals(BY_HAND) ? this : madeBy(BY_HAND);
    }

    /** The stems and the plot stay on their pixels, and get the ground positions that the new frame gives those. */
    public MapDocument recalibrated(MapFrame other, Unit unit, Positions controls) {
        PointFunction move = (x, y) -> {
            double[] pixel = frame.mapping.toPixel(x, y);
            StemMapException.require(
                    other.mapping.nearness(pixel[0], pixel[1]) > 0,
                    "With these control points, part of the map would lie beyond the horizon. Check their"
                            + " coordinates.");
            return other.mapping.toGround(pixel[0], pixel[1]);
        };
        Stems stems = map.stems().at(map.positions().map(move));
        Positions pixels = pixels();
        for (Mark mark : map.stems().marks()) {
            if (mark.isNumeric() && DRAWN_LENGTHS.contains(mark.name()))
                stems = stems.with(Mark.ofNumbers(
                        mark.name(),
                        map.size(),
                        i -> mark.number(i)
                                * other.mapping.pixelSize(pixels.x(i), pixels.y(i))
                                / frame.mapping.pixelSize(pixels.x(i), pixels.y(i))));
        }
        Plot plot = map.plotGuessed() && !frame.isPage()
                ? other.footprint(controls.plus(stems.positions()))
                : Plots.map(map.plot(), move);
        double factor = map.size() == 0
                ? 1
                : other.mapping.pixelSize(pixels.x(0), pixels.y(0)) / frame.mapping.pixelSize(pixels.x(0), pixels.y(0));
        Plot holding = Plots.holding(plot, stems.positions());
        return new MapDocument(
                new StemMap(stems, holding, map.plotGuessed(), new Survey(unit, map.survey().diameterUnit, null))
                        .doubting(map.doubts().stream()
                                .map(doubt -> doubt.scaled(factor))
                                .collect(Collectors.toList())),
                style,
                other,
                history,
                null);
    }

    /** The stems' positions on the image. */
    public Positions pixels() {
        return map.positions().map(frame.mapping::toPixel);
    }

    /** A row per stem, with its pixel too on a user's image. */
    public Table table() {
        if (frame.isPage() || frame.isAdrift()) return Table.ofStems(map, Collections.emptyList());
        Positions pixels = pixels();
        return Table.ofStems(
                map, Arrays.asList(Mark.ofNumbers("pixel_x", pixels.xs()), Mark.ofNumbers("pixel_y", pixels.ys())));
    }

    /** What the style makes of each stem on this image. */
    Symbols symbols() {
        return new Symbols(
                map,
                style,
                frame.isPage(),
                frame.pixelSize(map.plot()),
                frame.isPage() ? style.zoom() : Math.max(0.6, Math.max(frame.width, frame.height) / 1000.0));
    }
}
