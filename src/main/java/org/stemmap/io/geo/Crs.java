package org.stemmap.io.geo;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;
import org.stemmap.common.Numbers;
import org.stemmap.common.Recent;
import org.stemmap.common.StemMapException;
import org.stemmap.common.Words;
import org.stemmap.stand.PointFunction;
import org.stemmap.stand.Unit;

/** A coordinate system, with east or longitude first. Immutable. */
public final class Crs {
    public static final Crs WGS84 = new Crs(4326, "EPSG:4326", null);

    /** An import asks about its file's system with each remedy that it tries, and a batch with each file. */
    private static final Recent<String, Integer> LAST_IDENTIFIED = new Recent<>();

    private static final Pattern CODE =
            Pattern.compile("(?i)(?:.*(?:EPSG|ESRI)[:/ ]+(?:[\\d.]+[:/])?)?(\\d{4,6})(?:\\+\\d+)?");
    private static final int WEB_MERCATOR = 3857;

    /** GDAL does not know the catalogue's name for this projection. */
    private static final String WEB_MERCATOR_WKT =
            "PROJCS[\"WGS_1984_Web_Mercator_Auxiliary_Sphere\",GEOGCS[\"GCS_WGS_1984\",DATUM[\"D_WGS_1984\","
                    + "SPHEROID[\"WGS_1984\",6378137.0,298.257223563]],PRIMEM[\"Greenwich\",0.0],"
                    + "UNIT[\"Degree\",0.0174532925199433]],PROJECTION[\"Mercator_Auxiliary_Sphere\"],"
                    + "PARAMETER[\"False_Easting\",0.0],PARAMETER[\"False_Northing\",0.0],"
                    + "PARAMETER[\"Central_Meridian\",0.0],PARAMETER[\"Standard_Parallel_1\",0.0],"
                    + "PARAMETER[\"Auxiliary_Sphere_Type\",0.0],UNIT[\"Meter\",1.0]]";

    /** Its EPSG code; 0 for none. */
    public final int code;

    /** What {@link #named} reads it back from: its code, or its well-known text. */
    public final String text;

    /** Null for {@link #WGS84} until it is needed, so that a table without a system does not load proj4j. */
    private volatile CoordinateReferenceSystem system;

    private Crs(int code, String text, CoordinateReferenceSystem system) {
        this.code = code;
        this.text = text;
        this.system = system;
    }

    private static Crs ofCode(int code) {
        return new Crs(code, "EPSG:" + code, new CRSFactory().createFromName("EPSG:" + code));
    }

    private CoordinateReferenceSystem system() {
        if (system == null) system = ofCode(code).system;
        return system;
    }

    static Crs ofParameters(String text, String parameters) {
        return new Crs(0, text, new CRSFactory().createFromParameters("", parameters));
    }

    /** From a code such as EPSG:32633, or from well-known text. Empty for a system that is not known. */
    public static Optional<Crs> find(String name) {
        String text = name.trim();
        Matcher code = CODE.matcher(text.length() < 100 ? text : "");
        try {
            if (code.matches())
                return Optional.of(ofCode(
                        code.group(1).matches("102100|102113|900913|3785")
                                ? WEB_MERCATOR
                                : Integer.parseInt(code.group(1))));
            if (text.matches("(?i).{0,60}(CRS:?84|WGS ?84)")) return Optional.of(WGS84);
            return Wkt.parse(text).flatMap(wkt -> of(wkt, text));
        } catch (RuntimeException e) {
            // proj4j refuses codes and parameters in many ways.
            return Optional.empty();
        }
    }

    /** Whether well-known text is that of a local grid, which has no place on the globe. */
    public static boolean isLocal(String text) {
        return text.startsWith("LOCAL_CS") || text.startsWith("ENGCRS");
    }

    private static Optional<Crs> of(Wkt wkt, String text) {
        if (Words.bare(text).matches(".*(auxiliarysphere|pseudomercator|webmercator).*"))
            return Optional.of(ofCode(WEB_MERCATOR));
        Optional<Crs> coded = wkt.code() > 0 ? find("EPSG:" + wkt.code()) : Optional.empty();
        if (!coded.isPresent()) coded = find("EPSG:" + LAST_IDENTIFIED.get(text, () -> EpsgCatalogue.identify(wkt)));
        return coded.isPresent() ? coded : wkt.parameters().map(parameters -> ofParameters(text, parameters));
    }

    /** As the user gave it with an option; empty for an empty text. Refuses one that is not known. */
    public static Optional<Crs> named(String name, String option) {
        return name.isEmpty()
                ? Optional.empty()
                : Optional.of(find(name)
                        .orElseThrow(() -> new StemMapException("The coordinate system \"" + Words.shorten(name)
                                + "\" is not known. Give " + option + "= an EPSG code, such as EPSG:32633.")));
    }

    public boolean isGeographic() {
        return system().getParameterString().contains("=longlat");
    }

    boolean isMercator() {
        return system().getParameterString().contains("=merc");
    }

    /** Empty for degrees, and for a unit that maps do not have. */
    Optional<Unit> unit() {
        double metres = 1 / system().getProjection().getFromMetres();
        return Stream.of(Unit.METRE, Unit.FOOT, Unit.KILOMETRE)
                .filter(unit -> !isGeographic() && Math.abs(unit.metres() / metres - 1) < 1e-5)
                .findFirst();
    }

    /** Its well-known text, for a .prj file or a GeoPackage. */
    public String wkt() {
        if (code == 0) return text;
        if (code == WEB_MERCATOR) return WEB_MERCATOR_WKT;
        return EpsgCatalogue.wkt(code)
                .orElseGet(() -> EpsgCatalogue.wkt(code, system()).orElse(""));
    }

    public boolean isSame(Crs other) {
        return text.equals(other.text);
    }

    /** Refuses a point that either system has no place for. */
    public PointFunction to(Crs other) {
        if (isSame(other)) return (x, y) -> new double[] {x, y};
        CoordinateTransform transform = new CoordinateTransformFactory().createTransform(system(), other.system());
        return (x, y) -> {
            ProjCoordinate point = new ProjCoordinate(Double.NaN, Double.NaN);
            try {
                synchronized (transform) {
                    if (!isGeographic() || Math.abs(y) <= 90 && Math.abs(x) <= 360)
                        transform.transform(
                                new ProjCoordinate(isGeographic() ? Math.IEEEremainder(x, 360) : x, y), point);
                }
            } catch (Proj4jException | IllegalStateException expected) {
                // The message below says what is wrong.
            }
            if (!Double.isFinite(point.x + point.y))
                throw new StemMapException("The position " + Numbers.rounded(x, 9) + ", " + Numbers.rounded(y, 9)
                        + " is no place in " + this + ". Are x and y swapped, or is crs= another?");
            return new double[] {point.x, point.y};
        };
    }

    /** A warning where going between the two changes the datum, and that is exact only with a grid of shifts. */
    void warnOfShift(Crs other, Consumer<String> notes) {
        if (system().getDatum().isEqual(other.system().getDatum())
                && system().getDatum()
                        .getCode()
                        .equals(other.system().getDatum().getCode())) return;
        Stream.of(this, other)
                .filter(Crs::needsGrid)
                .findFirst()
                .ifPresent(old -> notes.accept("Warning: the datum of " + old
                        + " is shifted exactly only by a grid, which Stem Map lacks. Positions in another datum may be"
                        + " off by "
                        + (old.system().getParameterString().matches(".*(towgs84|datum=(?!NAD27)).*")
                                ? "some metres"
                                : "100 m")
                        + ", though distances between stems hold. For better, reproject the file in a GIS."));
    }

    /** The datums from before satellites, which lie on ellipsoids of their own. */
    private boolean needsGrid() {
        return Math.abs(system().getDatum().getEllipsoid().getA() - 6_378_137) > 3;
    }

    @Override
    public String toString() {
        return code > 0
                ? text
                : Wkt.parse(text).map(wkt -> Words.shorten(wkt.name())).orElse("local metres");
    }
}
