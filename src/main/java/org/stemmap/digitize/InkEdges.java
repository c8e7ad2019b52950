package org.stemmap.digitize;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.stemmap.neighbors.NearestStems;
import org.stemmap.stand.Positions;

/** The outlines of the ink on a tile of a paper map, as points placed to a fraction of a pixel (Canny's maxima). */
final class InkEdges {
    /** The least change of ink across a pixel. JPEG ripples and paper grain stay below it. */
    private static final double LEAST_SLOPE = 0.025;
    /** From 0 for paper to 1 for black, whatever the light. */
    final Plane ink;

    final Positions points;
    /** Unit vectors that point out of the ink. */
    final Positions normals;

    final NearestStems search;

    InkEdges(Raster image, Tile tile) {
        Plane grey = grey(image, tile);
        Plane smooth = grey.blurred(0.6);
        // The paper's own shade is what is left once everything narrower than a few symbols is closed over.
        Plane paper = smooth.halved().extreme(1, 9).extreme(-1, 9).blurred(2);
        ink = smooth.like(i -> {
            double white = paper.values.length == 0
                    ? 0
                    : paper.between(i % grey.width / 2.0 - 0.25, i / grey.width / 2.0 - 0.25);
            return white > 0 && smooth.values[i] < white ? 1 - smooth.values[i] / white : 0;
        });
        tile.check.run();
        Plane slope = ink.slope();
        List<double[]> found = new ArrayList<>();
        List<double[]> outwards = new ArrayList<>();
        for (int i = 0; i < ink.values.length; i++) {
            double steepness = slope.values[i];
            if (steepness < LEAST_SLOPE) continue;
            int x = i % ink.width;
            int y = i / ink.width;
            double nx = (ink.at(x - 1, y) - ink.at(x + 1, y)) / (2 * steepness);
            double ny = (ink.at(x, y - 1) - ink.at(x, y + 1)) / (2 * steepness);
            int dx = Math.abs(nx) >= Math.abs(ny) ? 1 : 0;
            int dy = 1 - dx;
            double before = slope.at(x - dx, y - dy);
            double after = slope.at(x + dx, y + dy);
            if (steepness <= before || steepness < after) continue;
            double shift = Plane.vertex(before, steepness, after);
            found.add(new double[] {x + shift * dx, y + shift * dy});
            outwards.add(new double[] {nx, ny});
        }
        points = Positions.of(found);
        normals = Positions.of(outwards);
        search = new NearestStems(points);
    }
    /** Half the darkest band and half the mean, so that coloured ink is dark too. */
    private static Plane grey(Raster image, Tile tile) {
        Plane first = image.read(0, tile, 1);
        if (image.isGrey()) return first;
        float[] green = image.read(1, tile, 1).values;
        float[] blue = image.read(2, tile, 1).values;
        return first.like(i -> Math.min(first.values[i], Math.min(green[i], blue[i])) / 2
                + (first.values[i] + green[i] + blue[i]) / 6);
    }
    /** The length of outline that a point stands for: a diagonal edge has fewer points. */
    double length(int point) {
        return 1 / Math.max(Math.abs(normals.x(point)), Math.abs(normals.y(point)));
    }
    /** Whether a point lies on a straight line that runs on for this far, one way or the other. */
    boolean isOnLine(int point, double far) {
        double nx = normals.x(point);
        double ny = normals.y(point);
        double x = points.x(point) - nx;
        double y = points.y(point) - ny;
        double dark = 0.4 * ink.between(x, y);
        return IntStream.of(-1, 1)
                .anyMatch(way -> IntStream.range(1, (int) far)
                                .filter(k -> IntStream.rangeClosed(-1, 1)
                                        .noneMatch(side ->
                                                ink.between(x - way * k * ny + side * nx, y + way * k * nx + side * ny)
                                                        > dark))
                                .limit(3)
                                .count()
                        < 3);
    }
}
