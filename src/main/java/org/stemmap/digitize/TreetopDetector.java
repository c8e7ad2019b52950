package org.stemmap.digitize;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.stemmap.common.Numbers;
import org.stemmap.neighbors.NearestStems;
import org.stemmap.stand.Positions;

/** Finds treetops in a canopy height model: places with nothing higher in a window that widens with their height. */
final class TreetopDetector {
    /** The crown diameter in metres that the window's constants suit. Another size scales the window. */
    static final double USUAL_CROWN = 4.5;

    private static final double SMOOTHING = 0.35;
    private static final double WINDOW = 1;
    private static final double WINDOW_PER_HEIGHT = 0.02;
    /** No tree is taller, in metres. It also bounds the window. */
    private static final double TALLEST = 120;

    /** A top is judged by the canopy within this many of its windows, which reaches its neighbours' tops. */
    private static final int SURROUNDINGS = 3;

    /** A top that stands this many metres clear has a confidence of a half. Branches and noise make smaller bumps. */
    private static final double CLEAR_TOP = 0.5;

    private static final int RAYS = 24;

    private final Search search;
    private final double metres;
    private final double step;
    private final double pixel;
    private final double crowns;
    /**
     * A pixel is {@code pixelMetres} wide, and a value of 1 is {@code metres} high. Crowns are {@code crownMetres}
     * wide.
     */
    TreetopDetector(Search search, double pixelMetres, double metres, double crownMetres) {
        this.search = search;
        this.metres = metres;
        crowns = crownMetres / USUAL_CROWN;
        // Pixels far finer than a crown add only time.
        step = Math.max(1, Math.floor(0.2 * crowns / pixelMetres));
        pixel = pixelMetres * step;
    }
    /** Whether nearly all values are far above any ground, as those of a surface model are. */
    boolean looksLikeElevations() {
        double[] values = search.part(0, 0).sample(step, this::heights).stream()
                .flatMapToDouble(
                        plane -> IntStream.range(0, plane.values.length).mapToDouble(i -> plane.values[i]))
                .filter(value -> value != 0 && !Double.isNaN(value))
                .sorted()
                .toArray();
        return values.length > 0
                && (values[values.length / 100] * metres > 45 || values[values.length / 2] * metres > TALLEST);
    }

    List<Spot> treetops(double leastHeight) {
        int halo = (int) Math.ceil(SURROUNDINGS * window(TALLEST / metres) + 3 * sigma()) + 4;
        List<Spot> tops = search.spots(step, halo, tile -> tops(tile, leastHeight));
        NearestStems near = new NearestStems(Spot.positions(tops));
        boolean[] joined = new boolean[tops.size()];
        List<Spot> trees = new ArrayList<>();
        for (int i = 0; i < joined.length; i++) {
            search.progress.check();
            if (joined[i]) continue;
            joined[i] = true;
            List<Spot> plateau = new ArrayList<>(Collections.singletonList(tops.get(i)));
            // Tops within each other's window are equally high, and so parts of one plateau's rim.
            for (int k = 0; k < plateau.size(); k++) {
                search.progress.check();
                Spot top = plateau.get(k);
                near.within(top.x, top.y, top.diameter / 2, j -> {
                    if (!joined[j]) plateau.add(tops.get(j));
                    joined[j] = true;
                });
            }
            Positions rim = Spot.positions(plateau);
            trees.add(new Spot(
                            StatUtils.mean(rim.xs()),
                            StatUtils.mean(rim.ys()),
                            0,
                            plateau.stream()
                                    .mapToDouble(top -> top.strength)
                                    .max()
                                    .getAsDouble(),
                            false)
                    .withConfidence(plateau.stream()
                            .mapToDouble(top -> top.confidence)
                            .max()
                            .getAsDouble()));
        }
        return trees;
    }
    /** Codes such as -9999 are NoData even where the file does not say so. */
    private Plane heights(Tile tile) {
        Plane raw = search.image.read(0, tile, 1);
        return raw.like(i ->
                raw.values[i] > -500 && raw.values[i] < 30_000 && raw.values[i] != 9999 ? raw.values[i] : Double.NaN);
    }

    private double sigma() {
        return SMOOTHING * crowns / pixel;
    }

    private double window(double height) {
        return Math.max(
                1.5, crowns * (WINDOW + WINDOW_PER_HEIGHT * Numbers.clamp(height * metres, 0, TALLEST)) / pixel);
    }

    private List<Spot> tops(Tile tile, double leastHeight) {
        Plane raw = heights(tile);
        Plane known = raw.like(i -> Float.isNaN(raw.values[i]) ? 0 : 1);
        Plane zeroed = raw.like(i -> known.values[i] == 0 ? 0 : raw.values[i]);
        Plane sum = zeroed.blurred(sigma());
        Plane weight = known.blurred(sigma());
        Plane around = known.blurred(1.5);
        // Small gaps take their neighbours' height. Rounding to a 1024th makes a plateau exactly level.
        Plane smooth = raw.like(i -> weight.values[i] > 0 && (known.values[i] > 0 || around.values[i] > 0.5)
                ? Math.rint(1024.0 * sum.values[i] / weight.values[i]) / 1024
                : Double.NaN);
        List<Spot> tops = new ArrayList<>();
        for (int y = 1; y < raw.height - 1; y++) {
            tile.check.run();
            for (int x = 1; x < raw.width - 1; x++) {
                if (!tile.owns(x, y) || !isTop(smooth, x, y, 1.5) || !isTop(smooth, x, y, window(smooth.at(x, y))))
                    continue;
                double height = 0;
                boolean falls = false;
                boolean cut = false;
                for (int k = 0; k < 9; k++) {
                    float neighbour = smooth.at(x + k % 3 - 1, y + k / 3 - 1);
                    falls |= neighbour < smooth.at(x, y);
                    cut |= Float.isNaN(neighbour);
                    height = Math.max(height, zeroed.at(x + k % 3 - 1, y + k / 3 - 1));
                }
                // A slope that rises into NoData, or off the image, has its top somewhere beyond.
                if (falls && !cut && height >= leastHeight)
                    tops.add(tile.spot(
                                    x + Plane.vertex(smooth.at(x - 1, y), smooth.at(x, y), smooth.at(x + 1, y)),
                                    y + Plane.vertex(smooth.at(x, y - 1), smooth.at(x, y), smooth.at(x, y + 1)),
                                    2 * window(smooth.at(x, y)),
                                    height,
                                    false)
                            .withConfidence(confidence(smooth, x, y)));
            }
        }
        return tops;
    }

    /**
     * How clearly a top stands apart. In each direction the canopy dips by some depth before it rises above the top
     * again, and the shallowest of those dips counts. Directions in which it stays level, as on a plateau, do not.
     */
    private double confidence(Plane smooth, int x, int y) {
        float top = smooth.at(x, y);
        double reach = SURROUNDINGS * window(top);
        double shallowest = Double.POSITIVE_INFINITY;
        for (int ray = 0; ray < RAYS; ray++) {
            double cos = Math.cos(2 * Math.PI * ray / RAYS);
            double sin = Math.sin(2 * Math.PI * ray / RAYS);
            double dip = 0;
            for (int k = 1; k <= reach; k++) {
                float height = smooth.at(x + (int) Math.round(k * cos), y + (int) Math.round(k * sin));
                if (Float.isNaN(height) || height > top) break;
                dip = Math.max(dip, top - height);
            }
            if (dip > 0) shallowest = Math.min(shallowest, dip * metres);
        }
        return 1 - CLEAR_TOP / (shallowest + CLEAR_TOP);
    }

    private static boolean isTop(Plane plane, int x, int y, double radius) {
        int reach = (int) radius;
        for (int dy = -reach; dy <= reach; dy++) {
            for (int dx = -reach; dx <= reach; dx++) {
                if (dx * dx + dy * dy <= radius * radius && plane.at(x + dx, y + dy) > plane.at(x, y)) return false;
            }
        }
        return true;
    }
}
