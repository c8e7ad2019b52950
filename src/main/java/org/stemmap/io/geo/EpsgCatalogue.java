package org.stemmap.io.geo;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.datum.Ellipsoid;
import org.locationtech.proj4j.proj.Projection;
import org.stemmap.common.Numbers;
import org.stemmap.common.Words;

/** The EPSG systems in well-known text, as they come with proj4j. */
final class EpsgCatalogue {
    private static final String[] METHODS = {
        "Transverse_Mercator",
        "Transverse_Mercator",
        "Lambert_Conformal_Conic_2SP",
        "Albers_Conic_Equal_Area",
        "Lambert_Azimuthal_Equal_Area",
        "Krovak"
    };
    private static final int KROVAK_EAST_NORTH = 5514;
    private static final Pattern REALIZATION = Pattern.compile("(?i)HARN|NSRS|CSRS|CORS|FBN|PA11|MA11|CGQ77");

    /** By code, as far as they were needed. Parsing the catalogue for each shapefile would take half a second. */
    private static final Map<String, String> SIGNATURES = new ConcurrentHashMap<>();

    private EpsgCatalogue() {}

    private static <T> T read(Function<Stream<String[]>, T> query) {
        try (BufferedReader lines = new BufferedReader(new InputStreamReader(
                CRSFactory.class.getResourceAsStream("/proj4/wkt/epsg.properties"), StandardCharsets.ISO_8859_1))) {
            return query.apply(lines.lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> line.split("=", 2))
                    .filter(entry -> entry.length == 2));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * Without its axes, which files do not follow: they have east first. Projections have the names that GDAL
     * knows.
     */
    static Optional<String> wkt(int code) {
        return read(all -> all.filter(entry -> entry[0].equals(Integer.toString(code)))
                        .findFirst())
                .map(entry -> entry[1].replaceAll(", AXIS\\[[^\\]]*\\]", "")
                        .replace(", ", ",")
                        .replace("\"Oblique_Mercator\"", "\"Hotine_Oblique_Mercator_Azimuth_Center\""));
    }

    /** For the newer systems, which come only as proj4j's parameters. Empty for an unusual projection. */
    static Optional<String> wkt(int code, CoordinateReferenceSystem system) {
        Projection projection = system.getProjection();
        double unit = 1 / projection.getFromMetres();
        String name = "\"EPSG:" + code + "\"";
        String authority = ",AUTHORITY[\"EPSG\",\"" + code + "\"]]";
        Ellipsoid shape = system.getDatum().getEllipsoid();
        // Under a name that no program knows, the datum is told only by its shift.
        Matcher shift = Pattern.compile("towgs84=(\\S*[1-9]\\S*)").matcher(system.getParameterString());
        String base =
                "GEOGCS[" + name + ",DATUM[" + name + ",SPHEROID[\"" + shape.getShortName() + "\"," + shape.getA() + ","
                        + (shape.getA() == shape.getB() ? 0 : shape.getA() / (shape.getA() - shape.getB()))
                        + "]" + (shift.find() ? ",TOWGS84[" + shift.group(1) + "]" : "")
                        + "],PRIMEM[\"Greenwich\",0],UNIT[\"degree\",0.0174532925199433]";
        String kind = system.getParameterString().replaceFirst(".*proj=(\\w+).*", "$1");
        if ("longlat".equals(kind)) return Optional.of(base + authority);
        boolean centred = kind.matches("aea|laea|krovak");
        Map<String, Double> values = new LinkedHashMap<>();
        values.put(centred ? "latitude_of_center" : "latitude_of_origin", projection.getProjectionLatitudeDegrees());
        values.put(centred ? "longitude_of_center" : "central_meridian", projection.getProjectionLongitudeDegrees());
        if (kind.matches("lcc|aea")) {
            values.put("standard_parallel_1", projection.getProjectionLatitude1Degrees());
            values.put("standard_parallel_2", projection.getProjectionLatitude2Degrees());
        } else if (!"laea".equals(kind)) values.put("scale_factor", projection.getScaleFactor());
        if ("krovak".equals(kind)) {
            values.put("azimuth", 30.28813975277778);
            values.put("pseudo_standard_parallel_1", 78.5);
        }
        values.put("false_easting", projection.getFalseEasting() / unit);
        values.put("false_northing", projection.getFalseNorthing() / unit);
        int method =
                Arrays.asList("utm", "tmerc", "lcc", "aea", "laea", "krovak").indexOf(kind);
        return Optional.of(method)
                .filter(known -> known >= 0
                        && !("lcc".equals(kind) && !system.getParameterString().contains("lat_2")))
                .map(known -> "PROJCS[" + name + "," + base + "],PROJECTION[\"" + METHODS[known] + "\"],"
                        + values.entrySet().stream()
                                .map(value -> "PARAMETER[\"" + value.getKey() + "\","
                                        + Numbers.rounded(value.getValue(), 14) + "],")
                                .collect(Collectors.joining())
                        + "UNIT[\"" + (unit == 1 ? "metre" : "foot") + "\"," + unit
                        + "],AXIS[\"Easting\",EAST],AXIS[\"Northing\",NORTH]" + authority);
    }

    /** The code of the system with this projection and ellipsoid whose names are most alike; 0 if none is. */
    static int identify(Wkt system) {
        if ("krovak".equals(system.method()) && Words.bare(system.name()).contains("eastnorth"))
            return KROVAK_EAST_NORTH;
        String signature = system.signature();
        String easting = system.all("PARAMETER")
                .filter(one -> one.name().matches("(?i).*easting.*"))
                .map(one -> Math.abs(one.number(1)) < 1e7 ? Long.toString((long) one.number(1) / 10) : "")
                .findFirst()
                .orElse("");
        return read(all -> all.filter(entry -> entry[1].startsWith(system.isProjected() ? "PROJCS" : "GEOGCS")
                        && ("0".equals(easting)
                                || entry[1].contains("false_easting\", " + easting)
                                || !system.isProjected()))
                .filter(entry -> signatureOf(entry).equals(signature))
                .map(entry -> Wkt.parse(entry[1]).orElse(system))
                .filter(other -> other != system && datumLikeness(system, other) > 0.3)
                .max(Comparator.<Wkt>comparingDouble(
                                other -> 2 * datumLikeness(system, other) + likeness(system.name(), other.name()))
                        .thenComparingInt(other -> -other.code()))
                .map(Wkt::code)
                .orElse(0));
    }

    /** Of an entry {code, text}; empty where its text cannot be read. */
    private static String signatureOf(String[] entry) {
        return SIGNATURES.computeIfAbsent(
                entry[0], code -> Wkt.parse(entry[1]).map(Wkt::signature).orElse(""));
    }

    /** By the datum's name, or by that of its geographic system, which is often its abbreviation. */
    private static double datumLikeness(Wkt one, Wkt other) {
        Function<Wkt, String> datum = system ->
                system.all("DATUM").findFirst().map(Wkt::name).orElse("").replaceFirst("^D_", "");
        String base = other.all("GEOGCS").findFirst().orElse(other).name();
        // GDA2020 is much like GDA94 in its name, and 1.8 m from it.
        String years = datum.apply(other) + base;
        if (!Stream.of(datum.apply(one).replaceAll("19(\\d\\d)", "$1").split("\\D+"))
                .allMatch(years::contains)) return 0;
        if (!realization(one).equals(realization(other))) return 0;
        return Math.max(likeness(datum.apply(one), datum.apply(other)), likeness(datum.apply(one), base));
    }

    /** The word that tells a later survey of a datum from the first, which lies a metre or so from it; or empty. */
    private static String realization(Wkt system) {
        Matcher word = REALIZATION.matcher(
                system.all("GEOGCS").findFirst().orElse(system).name());
        return word.find() ? word.group().toUpperCase(Locale.ROOT) : "";
    }

    /** Dice's coefficient of the pairs of letters, with years shortened as ESRI does not. */
    private static double likeness(String one, String other) {
        Function<String, Set<String>> pairs = name -> {
            String bare = Words.bare(name.replaceAll("(?i)datum|^GCS_", "").replaceAll("19(\\d\\d)", "$1"));
            return IntStream.range(1, bare.length())
                    .mapToObj(k -> bare.substring(k - 1, k + 1))
                    .collect(Collectors.toSet());
        };
        Set<String> first = pairs.apply(one);
        Set<String> second = pairs.apply(other);
        return 2.0 * first.stream().filter(second::contains).count() / Math.max(1, first.size() + second.size());
    }
}
