package org.stemmap.inference.community;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.Covariance;
import org.stemmap.stand.Positions;

/**
 * The one slope that describes a raster best, and whether the density of stems rises in the very same direction. Any
 * slope of density rises or falls along a sloping raster, so only its direction can tell a tie from chance. Immutable.
 */
final class RasterSlope {
    /** A raster is mostly one slope if a plane has this share of its variance. Two halves of a plot come to 0.75. */
    private static final double MOSTLY = 0.7;

    /** A tie to the raster leaves the stems even within each of so many bands of its values. */
    private static final int BANDS = 16;

    /**
     * The standard errors by which density must rise across the raster's slope to have a direction of its own. One true
     * tie in seven does so by chance. With a higher bar, over a tenth of unrelated slopes would pass for ties.
     */
    private static final double ASIDE = 1.5;

    /** A direction within this angle of the raster's, in radians, is the same. One chance slope in twelve has that. */
    private static final double SAME_DIRECTION = 0.12;

    /** Clusters are told by the counts in square blocks, so many along the side of a square plot. */
    private static final int BLOCKS = 7;

    /** Chance seldom makes those counts vary more than so many times as much as in a random stand. */
    private static final double CHANCE_DISPERSION = 1.6;

    /** The blocks cut clusters apart, and are few. So clusters are taken to add so many times what they show. */
    private static final double CLUSTER_MARGIN = 3;

    private final Positions ground;
    private final double area;
    private final DoubleBinaryOperator raster;
    private final double fitted;

    /** The direction in which the plane rises, as a unit vector. */
    private final double east;

    private final double north;

    /** The points cover the ground evenly, and the raster has a value at each. */
    RasterSlope(Positions ground, double area, DoubleBinaryOperator raster) {
        this.ground = ground;
        this.area = area;
        this.raster = raster;
        double[][] rows = new double[ground.size()][];
        Arrays.setAll(
                rows, i -> new double[] {ground.x(i), ground.y(i), raster.applyAsDouble(ground.x(i), ground.y(i))});
        RealMatrix covariance = new Covariance(rows).getCovarianceMatrix();
        RealVector shared = covariance.getColumnVector(2).getSubVector(0, 2);
        RealVector rise = new SingularValueDecomposition(covariance.getSubMatrix(0, 1, 0, 1))
                .getSolver()
                .solve(shared);
        fitted = rise.dotProduct(shared) / covariance.getEntry(2, 2);
        east = rise.getEntry(0) / rise.getNorm();
        north = rise.getEntry(1) / rise.getNorm();
    }

    boolean isMostOfTheRaster() {
        return fitted >= MOSTLY;
    }

    /** Whether the density of these stems, at each of which the raster has a value, rises in a direction of its own. */
    boolean differsFrom(Positions stems) {
        double[] limits = bandLimits();
        int[] groundBands = bands(ground, limits);
        int[] stemBands = bands(stems, limits);
        double[] points = new double[BANDS];
        double[] middles = new double[BANDS];
        double[] counts = new double[BANDS];
        for (int band : stemBands) counts[band]++;
        for (int band : groundBands) points[band]++;
        for (int i = 0; i < ground.size(); i++) middles[groundBands[i]] += across(ground, i) / points[groundBands[i]];
        double sum = 0;
        double variance = 0;
        for (int i = 0; i < stems.size(); i++) {
            if (points[stemBands[i]] > 0) sum += across(stems, i) - middles[stemBands[i]];
        }
        double[] expected = new double[ground.size()];
        for (int i = 0; i < expected.length; i++) {
            expected[i] = counts[groundBands[i]] / points[groundBands[i]];
            variance += expected[i] * Math.pow(across(ground, i) - middles[groundBands[i]], 2);
        }
        double riseAcross = sum / variance;
        for (int i = 0; i < expected.length; i++)
            expected[i] *= Math.exp(riseAcross * (across(ground, i) - middles[groundBands[i]]));
        double score = Math.abs(sum) / Math.sqrt(variance * dispersion(stems, expected));
        return score > ASIDE && score > SAME_DIRECTION * scoreAlong(stems);
    }

    /** The values that divide the ground into equal bands. A raster of few values gets fewer bands. */
    private double[] bandLimits() {
        double[] values = new double[ground.size()];
        Arrays.setAll(values, i -> raster.applyAsDouble(ground.x(i), ground.y(i)));
        Arrays.sort(values);
        return IntStream.range(1, BANDS)
                .mapToDouble(k -> values[k * values.length / BANDS])
                .distinct()
                .toArray();
    }

    private int[] bands(Positions points, double[] limits) {
        int[] bands = new int[points.size()];
        for (int i = 0; i < bands.length; i++) {
            int found = Arrays.binarySearch(limits, raster.applyAsDouble(points.x(i), points.y(i)));
            bands[i] = Math.abs(found + 1);
        }
        return bands;
    }

    private double across(Positions points, int i) {
        return (points.y(i) - ground.y(0)) * east - (points.x(i) - ground.x(0)) * north;
    }

    /** The standard errors by which the stems lie up or down the raster's slope. */
    private double scoreAlong(Positions stems) {
        double[] own =
                stems.map((x, y) -> new double[] {x * east + y * north, 0}).xs();
        double[] even =
                ground.map((x, y) -> new double[] {x * east + y * north, 0}).xs();
        return Math.abs(StatUtils.mean(own) - StatUtils.mean(even)) / Math.sqrt(StatUtils.variance(even) / own.length);
    }

    /** How many times as much as in a random stand a slope varies by chance, given the stems expected at each point. */
    private double dispersion(Positions stems, double[] expected) {
        Map<List<Long>, double[]> blocks = new HashMap<>();
        double scale = stems.size() / StatUtils.sum(expected);
        for (int i = 0; i < expected.length; i++) block(blocks, ground, i)[0] += scale * expected[i];
        for (int i = 0; i < stems.size(); i++) block(blocks, stems, i)[1]++;
        double squares = 0;
        for (double[] block : blocks.values()) squares += Math.pow(block[1] - block[0], 2);
        double shown = squares / stems.size();
        return shown > CHANCE_DISPERSION ? 1 + CLUSTER_MARGIN * (shown - 1) : 1;
    }

    /** The expected and the observed stems in the block that holds a point. */
    private double[] block(Map<List<Long>, double[]> blocks, Positions points, int i) {
        double side = Math.sqrt(area) / BLOCKS;
        return blocks.computeIfAbsent(
                Arrays.asList(Math.round(points.x(i) / side), Math.round(points.y(i) / side)), key -> new double[2]);
    }
}
