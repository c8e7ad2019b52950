package org.stemmap.stand;

import org.stemmap.common.Numbers;
import org.stemmap.common.StemMapException;

/**
 * Longitude and latitude as metres east and north of an origin, scaled by the WGS 84 ellipsoid's radii there.
 * Lengths east are off by tan(latitude) x 0.016% for each kilometre north or south of the origin.
 */
public final class LocalProjection {
    private static final double SEMI_MAJOR_AXIS = 6378137;
    private static final double ECCENTRICITY_SQUARED = 0.00669437999014;

    public final double longitude;
    public final double latitude;
    private final double metresPerDegreeEast;
    private final double metresPerDegreeNorth;

    public LocalProjection(double longitude, double latitude) {
        StemMapException.require(
                Math.abs(latitude) < 89 && Math.abs(longitude) <= 360,
                "Longitude " + Numbers.exact(longitude) + ", latitude " + Numbers.exact(latitude)
                        + " is no place for a stand. Are the two swapped?");
        this.longitude = longitude;
        this.latitude = latitude;
        double sine = Math.sin(Math.toRadians(latitude));
        double w = 1 - ECCENTRICITY_SQUARED * sine * sine;
        metresPerDegreeEast = Math.toRadians(SEMI_MAJOR_AXIS / Math.sqrt(w)) * Math.cos(Math.toRadians(latitude));
        metresPerDegreeNorth = Math.toRadians(SEMI_MAJOR_AXIS * (1 - ECCENTRICITY_SQUARED) / Math.pow(w, 1.5));
    }

    /** Whether coordinates are surely degrees: possible as such, and far too close together to be lengths. */
    public static boolean looksLikeDegrees(Bounds box) {
        double away = Math.hypot(box.centreX(), box.centreY());
        return Math.abs(box.centreX()) <= 180
                && Math.abs(box.centreY()) <= 180
                && box.diagonal() > 0
                && box.diagonal() < 0.1
                && away > 50 * box.diagonal();
    }

    public double[] toMetres(double lon, double lat) {
        return new double[] {
            Math.IEEEremainder(lon - longitude, 360) * metresPerDegreeEast, (lat - latitude) * metresPerDegreeNorth
        };
    }

    public double[] toDegrees(double x, double y) {
        return new double[] {longitude + x / metresPerDegreeEast, latitude + y / metresPerDegreeNorth};
    }
}
