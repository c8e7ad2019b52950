package org.stemmap.imagej;

import ij.ImagePlus;
import ij.gui.Line;
import ij.gui.OvalRoi;
import ij.gui.PointRoi;
import ij.gui.PolygonRoi;
import ij.gui.Roi;
import ij.gui.ShapeRoi;
import ij.macro.Interpreter;
import ij.measure.Calibration;
import ij.measure.ResultsTable;
import ij.plugin.frame.RoiManager;
import ij.process.FloatPolygon;
import java.awt.GraphicsEnvironment;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stemmap.common.StemMapException;
import org.stemmap.figure.MapPanel;
import org.stemmap.figure.Symbols;
import org.stemmap.generate.SitePotential;
import org.stemmap.stand.CirclePlot;
import org.stemmap.stand.Mark;
import org.stemmap.stand.MarkRole;
import org.stemmap.stand.Plot;
import org.stemmap.stand.Plots;
import org.stemmap.stand.PolygonPlot;
import org.stemmap.stand.Positions;
import org.stemmap.stand.RectanglePlot;
import org.stemmap.stand.Stems;

/** Between ImageJ's ROIs, which are in pixels, and plots and stems, which are on the ground. */
public final class Selections {
    /** ImageJ draws a point at the middle of the pixel that its coordinates name. */
    private static final double POINT_OFFSET = 0.5;

    private Selections() {}

    /** The ground inside an area selection. A round one stays an exact circle. */
    public static Plot plot(Roi area, MapFrame frame) {
        StemMapException.require(
                area != null && area.isArea(),
                "The image has no area selection. Draw the plot with the rectangle, oval, polygon or freehand tool"
                        + " first.");
        Rectangle2D box = area.getFloatBounds();
        Plot drawn;
        if (area.getType() == Roi.OVAL && Math.abs(box.getWidth() - box.getHeight()) < 1e-6)
            drawn = new CirclePlot(box.getCenterX(), box.getCenterY(), box.getWidth() / 2);
        else if (area.getType() == Roi.OVAL)
            drawn = Plots.map(new CirclePlot(0, 0, 0.5), (x, y) ->
                    new double[] {box.getCenterX() + x * box.getWidth(), box.getCenterY() + y * box.getHeight()});
        else if (area.getType() == Roi.RECTANGLE && area.getCornerDiameter() == 0)
            drawn = new RectanglePlot(box.getX(), box.getY(), box.getWidth(), box.getHeight());
        else if (area.getType() == Roi.POLYGON) drawn = PolygonPlot.of(vertices(area, 0));
        else
            drawn = Plots.of(Plots.traced(
                    area instanceof ShapeRoi ? rings((ShapeRoi) area) : Collections.singletonList(vertices(area, 0))));
        return Plots.map(drawn, frame.mapping::toGround);
    }

    /** The pixels that a point or line selection runs through. */
    public static Positions points(Roi roi) {
        return vertices(roi, POINT_OFFSET);
    }

    /**
     * A stem for each point, with its counter as the mark type where several were used; any other ROI gives its centre.
     */
    public static Stems stems(List<Roi> rois) {
        List<double[]> found = new ArrayList<>();
        List<String> names = new ArrayList<>();
        for (Roi roi : rois) {
            Positions at = roi instanceof PointRoi
                    ? points(roi)
                    : Positions.of(Collections.singletonList(roi.getContourCentroid()));
            for (int i = 0; i < at.size(); i++) {
                found.add(new double[] {
                    at.x(i), at.y(i), roi instanceof PointRoi ? ((PointRoi) roi).getCounter(i) : 0, roi.getGroup()
                });
                names.add(roi.getName() == null ? "" : roi.getName());
            }
        }
        Stems stems = new Stems(Positions.of(found));
        for (int field : new int[] {3, 2}) {
            if (found.stream().anyMatch(row -> row[field] != found.get(0)[field]))
                stems = stems.with(Mark.ofNumbers("type", found.size(), i -> found.get(i)[field]));
        }
        return rois.size() > 1 ? stems.with(Mark.ofTexts("roi", names.toArray(new String[0]))) : stems;
    }

    /**
     * The centres in a table of Analyze Particles, which are in the image's calibrated units, with its other columns.
     */
    public static Stems stems(ResultsTable table, ImagePlus image) {
        String[] centre = table.columnExists("X") && table.columnExists("Y")
                ? new String[] {"X", "Y"}
                : new String[] {"XM", "YM"};
        StemMapException.require(
                table.size() > 0 && table.columnExists(centre[0]) && table.columnExists(centre[1]),
                "The Results table has no X and Y. Tick Centroid under Analyze > Set Measurements, and measure again.");
        Calibration scale = image.getCalibration();
        Positions pixels = new Positions(table.getColumn(centre[0]), table.getColumn(centre[1]))
                .map((x, y) -> new double[] {scale.getRawX(x), scale.getRawY(y, image.getHeight())});
        return new Stems(
                pixels,
                Arrays.stream(table.getHeadings())
                        .filter(name -> !Arrays.asList(centre).contains(name) && !"Label".equals(name))
                        .map(name -> Mark.ofNumbers(name, table.getColumn(name)))
                        .collect(Collectors.toList()));
    }

    /** The stems as one point selection. Types, or else species, take a counter each where there are few enough. */
    public static PointRoi pointRoi(MapDocument document) {
        Positions pixels = document.pixels();
        float[] x = new float[pixels.size()];
        float[] y = new float[pixels.size()];
        for (int i = 0; i < x.length; i++) {
            x[i] = (float) (pixels.x(i) - POINT_OFFSET);
            y[i] = (float) (pixels.y(i) - POINT_OFFSET);
        }
        PointRoi points = new PointRoi(x, y);
        points.setShowLabels(false);
        points.promptBeforeDeleting(false);
        Symbols symbols = document.symbols();
        (symbols.type.isPresent() ? symbols.type : MarkRole.SPECIES.find(document.map.stems())).ifPresent(mark -> {
            List<String> levels = mark.levels(99);
            if (levels.size() > 1)
                points.setCounters(IntStream.range(0, x.length)
                        .map(i -> mark.isMissing(i) ? levels.size() : levels.indexOf(mark.text(i)))
                        .toArray());
        });
        return points;
    }

    /** An oval for each stem, as the map draws it, named by its tag or its number. */
    public static List<Roi> ovals(MapDocument document) {
        StemMapException.require(
                document.map.size() <= MapOverlay.MOST_ROIS,
                "The ROI Manager is too slow for more than 10,000 ovals. Use rois=points.");
        Symbols symbols = document.symbols();
        Positions pixels = document.pixels();
        Optional<Mark> tags = MarkRole.TAG.find(document.map.stems());
        return IntStream.range(0, pixels.size())
                .mapToObj(i -> {
                    double diameter = symbols.diameter(i);
                    Roi oval = new OvalRoi(pixels.x(i) - diameter / 2, pixels.y(i) - diameter / 2, diameter, diameter);
                    oval.setName(tags.filter(mark -> !mark.isMissing(i))
                            .map(mark -> mark.text(i))
                            .orElse("stem " + (i + 1)));
                    return oval;
                })
                .collect(Collectors.toList());
    }

    public static Roi outline(Plot plot, MapFrame frame) {
        return new ShapeRoi(new Path2D.Float(MapPanel.outline(plot, frame.mapping::toPixel)));
    }

    /** What an ROI adds to a site: an area its ground, a line a band, and each point a spot, of the given width. */
    public static SitePotential site(Roi roi, MapFrame frame, double width, double potential) {
        if (roi.isArea()) return SitePotential.area(plot(roi, frame), potential);
        Positions at = points(roi instanceof Line ? new PolygonRoi(((Line) roi).getFloatPoints(), Roi.POLYLINE) : roi)
                .map(frame.mapping::toGround);
        int step = roi instanceof PointRoi ? 0 : 1;
        List<SitePotential> parts = IntStream.range(step, at.size())
                .mapToObj(i -> SitePotential.line(at.x(i - step), at.y(i - step), at.x(i), at.y(i), width, potential))
                .collect(Collectors.toList());
        return (x, y) -> parts.stream().anyMatch(part -> part.at(x, y) != 0) ? potential : 0;
    }

    /** The ROIs of the ROI Manager, or of its stand-in in batch mode; none where neither is open. */
    public static List<Roi> managed() {
        RoiManager manager = openManager();
        return manager == null ? Collections.emptyList() : Arrays.asList(manager.getRoisAsArray());
    }

    /** The ROI Manager, which is opened if need be. Refuses where there is no display. */
    public static RoiManager manager() {
        StemMapException.require(
                !GraphicsEnvironment.isHeadless(), "The ROI Manager needs a display. Use rois=points.");
        RoiManager open = openManager();
        return open != null ? open : RoiManager.getRoiManager();
    }

    private static RoiManager openManager() {
        if (GraphicsEnvironment.isHeadless()) return null;
        return RoiManager.getInstance() != null ? RoiManager.getInstance() : Interpreter.getBatchModeRoiManager();
    }

    private static Positions vertices(Roi roi, double offset) {
        FloatPolygon polygon = roi.getFloatPolygon();
        return Positions.of(IntStream.range(0, polygon.npoints)
                .mapToObj(i -> new double[] {polygon.xpoints[i] + offset, polygon.ypoints[i] + offset})
                .collect(Collectors.toList()));
    }

    private static List<Positions> rings(ShapeRoi roi) {
        List<List<double[]>> rings = new ArrayList<>();
        double[] point = new double[6];
        for (PathIterator path = roi.getShape()
                        .getPathIterator(AffineTransform.getTranslateInstance(roi.getXBase(), roi.getYBase()), 0.02);
                !path.isDone();
                path.next()) {
            int segment = path.currentSegment(point);
            if (segment == PathIterator.SEG_MOVETO) rings.add(new ArrayList<>());
            if (segment != PathIterator.SEG_CLOSE) rings.get(rings.size() - 1).add(point.clone());
        }
        return rings.stream()
                .map(Positions::of)
                .filter(ring -> ring.size() - ring.duplicates() > 2)
                .collect(Collectors.toList());
    }
}
