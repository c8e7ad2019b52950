package org.stemmap.inference.nulls;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.stemmap.common.Numbers;
import org.stemmap.common.Progress;
import org.stemmap.stand.Bounds;
import org.stemmap.stand.PolygonPlot;
import org.stemmap.stand.RectanglePlot;
import org.stemmap.stand.StemMap;
import org.stemmap.stand.Unit;

/** Positions read from a station as an azimuth in degrees and a distance. */
final class PolarFrame implements Frame {
    /** Round degrees, round gons, and the points of the compass. */
    private static final double[] AZIMUTH_STEPS = {22.5, 15, 11.25, 10, 9, 5, 4.5, 3, 2.5, 2, 1.8, 1, 0.9};

    private static final int MOST_STATIONS = 40;
    private static final int MOST_SIGHT_LINES = 150;

    private final double stationX;
    private final double stationY;
    private final double[] lengths;

    private PolarFrame(double[] station, double[] lengths) {
        stationX = station[0];
        stationY = station[1];
        this.lengths = lengths;
    }

    /** The stations that the stems point to, and then the usual ones: the origin, the plot's middles and corners. */
    static List<Frame> likely(StemMap map, Progress progress) {
        double[] lengths = Frame.roundLengths(map);
        List<double[]> stations = meetingPoints(map, lengths, progress);
        Bounds box = map.plot().bounds();
        if (Math.hypot(box.centreX(), box.centreY()) < 2 * box.diagonal()) stations.add(new double[2]);
        stations.add(new double[] {box.centreX(), box.centreY()});
        for (int corner = 0; corner < 4 && map.plot() instanceof RectanglePlot; corner++)
            stations.add(new double[] {corner < 2 ? box.minX : box.maxX, corner % 2 == 0 ? box.minY : box.maxY});
        if (map.plot() instanceof PolygonPlot) {
            Geometry outline = map.plot().outline();
            for (int piece = 0; piece < Math.min(MOST_STATIONS, outline.getNumGeometries()); piece++) {
                Coordinate middle = outline.getGeometryN(piece).getCentroid().getCoordinate();
                stations.add(new double[] {middle.x, middle.y});
            }
        }
        return stations.stream()
                .map(station -> new PolarFrame(station, lengths))
                .collect(Collectors.toList());
    }

    /**
     * Two stems with one azimuth are a round length apart, and the line through them leads to their station. So the
     * stations are where three such lines meet.
     */
    private static List<double[]> meetingPoints(StemMap map, double[] lengths, Progress progress) {
        double tie = 1e-5 / Math.sqrt(map.density());
        List<double[]> lines = new ArrayList<>();
        for (double[] pair : ClosePairs.of(map.positions(), progress)) {
            if (lines.size() < MOST_SIGHT_LINES
                    && pair[2] != 0
                    && pair[3] != 0
                    && isRound(ClosePairs.length(pair), lengths, tie)) lines.add(pair);
        }
        List<double[]> stations = new ArrayList<>();
        boolean[] used = new boolean[lines.size()];
        for (int a = 0; a < lines.size() && stations.size() < MOST_STATIONS; a++) {
            progress.check();
            for (int b = a + 1; b < lines.size() && !used[a]; b++) {
                double[] one = lines.get(a);
                double[] other = lines.get(b);
                double turn = one[2] * other[3] - one[3] * other[2];
                if (used[b] || Math.abs(turn) < 0.05 * ClosePairs.length(one) * ClosePairs.length(other)) continue;
                double along = ((other[0] - one[0]) * other[3] - (other[1] - one[1]) * other[2]) / turn;
                double[] point = {one[0] + along * one[2], one[1] + along * one[3]};
                if (linesThrough(point, lines, 100 * tie) < 3) continue;
                stations.add(point);
                for (int k = 0; k < used.length; k++) used[k] |= passes(lines.get(k), point, 100 * tie);
            }
        }
        return stations;
    }

    private static boolean isRound(double length, double[] steps, double tie) {
        for (double step : steps) {
            if (Math.abs(length - step * Math.rint(length / step)) < tie) return true;
        }
        return false;
    }

    private static int linesThrough(double[] point, List<double[]> lines, double tie) {
        int count = 0;
        for (int k = 0; k < lines.size(); k++) {
            if (passes(lines.get(k), point, tie)) count++;
        }
        return count;
    }

    private static boolean passes(double[] line, double[] point, double tie) {
        double area = (point[0] - line[0]) * line[3] - (point[1] - line[1]) * line[2];
        return area * area < tie * tie * (line[2] * line[2] + line[3] * line[3]);
    }

    @Override
    public double[] read(double x, double y) {
        double dx = x - stationX;
        double dy = y - stationY;
        return new double[] {Math.toDegrees(Math.atan2(dx, dy)), Math.sqrt(dx * dx + dy * dy)};
    }

    @Override
    public double[] place(double azimuth, double distance) {
        // South is read as both 180 and -180 degrees, and must give one position.
        double angle = Math.toRadians(azimuth < -179.999 ? azimuth + 360 : azimuth);
        return new double[] {stationX + distance * Math.sin(angle), stationY + distance * Math.cos(angle)};
    }

    @Override
    public double[] usualSteps(int axis) {
        return axis == 0 ? AZIMUTH_STEPS : lengths;
    }

    @Override
    public double length(int axis, double step, double x, double y) {
        return axis == 0 ? Math.toRadians(step) * read(x, y)[1] : step;
    }

    @Override
    public boolean canBePlanted() {
        return false;
    }

    @Override
    public String describe(double azimuthStep, double distanceStep, Unit unit) {
        List<String> parts = new ArrayList<>();
        if (azimuthStep > 0)
            parts.add(Numbers.brief(azimuthStep) + (azimuthStep == 1 ? " degree" : " degrees") + " of azimuth");
        if (distanceStep > 0) parts.add(unit.length(distanceStep) + " of distance");
        return String.join(" and ", parts);
    }
}
