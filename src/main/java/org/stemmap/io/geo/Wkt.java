package org.stemmap.io.geo;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stemmap.common.Numbers;
import org.stemmap.common.Words;

/** An element of a coordinate system in well-known text, in ESRI's spelling or either of OGC's. Immutable. */
final class Wkt {
    private static final Pattern TOKEN =
            Pattern.compile("\"([^\"]*+)\"|([A-Za-z_0-9]++)\\s*+[\\[(]|([\\])])|([^\\s,\"\\[\\]()]++)");
    private static final int DEEPEST = 20;

    final String keyword;

    /** Its texts and numbers, in order. */
    final List<String> values = new ArrayList<>();

    private final List<Wkt> parts = new ArrayList<>();

    private Wkt(String keyword) {
        this.keyword = keyword.toUpperCase(Locale.ROOT);
    }

    /** The horizontal system in a text; empty where there is none. */
    static Optional<Wkt> parse(String text) {
        Deque<Wkt> open = new ArrayDeque<>();
        Wkt root = new Wkt("");
        open.push(root);
        for (Matcher token = TOKEN.matcher(text); token.find() && open.size() < DEEPEST; ) {
            if (token.group(2) != null) {
                Wkt part = new Wkt(token.group(2));
                open.peek().parts.add(part);
                open.push(part);
            } else if (token.group(3) == null)
                open.peek().values.add(token.group(1) != null ? token.group(1) : token.group(4));
            else if (open.size() > 1) open.pop();
        }
        return open.size() > 1
                ? Optional.empty()
                : root.all("PROJCS|PROJCRS|GEOGCS|GEOGCRS|GEODCRS").findFirst();
    }

    /** The elements with one of these keywords at any depth, outer ones first. */
    Stream<Wkt> all(String keywords) {
        return parts.stream().flatMap(part -> part.isOneOf(keywords) ? Stream.of(part) : part.all(keywords));
    }

    Optional<Wkt> own(String keywords) {
        return parts.stream().filter(part -> part.isOneOf(keywords)).findFirst();
    }

    /** The keywords have a bar between them. */
    private boolean isOneOf(String keywords) {
        return ("|" + keywords + "|").contains("|" + keyword + "|");
    }

    String name() {
        return values.isEmpty() ? "" : values.get(0);
    }

    /** NaN where there is none. */
    double number(int index) {
        return index < values.size() ? Numbers.parse(values.get(index)) : Double.NaN;
    }

    boolean isProjected() {
        return keyword.startsWith("PROJ");
    }

    /** The EPSG code that it gives itself; 0 for none. */
    int code() {
        return own("AUTHORITY|ID")
                .filter(id -> "EPSG".equalsIgnoreCase(id.name()))
                .map(id -> (int) id.number(1))
                .orElse(0);
    }

    /** Metres in its unit of length. */
    double unit() {
        return own("UNIT|LENGTHUNIT")
                .map(Optional::of)
                .orElse(own("AXIS").flatMap(axis -> axis.own("LENGTHUNIT")))
                .map(unit -> unit.number(1))
                .orElse(1.0);
    }

    /** The projection as proj4j names it; the text's own name for one that is not known. */
    String method() {
        String name =
                Words.bare(all("PROJECTION|METHOD").findFirst().map(Wkt::name).orElse("longlat"));
        String[] known = {
            "southorient",
            "",
            "transversemercator|gausskr",
            "tmerc",
            "obliquemercator|swiss|skew",
            "omerc",
            "mercator",
            "merc",
            "lambertcon",
            "lcc",
            "albers",
            "aea",
            "lambertazimuthal",
            "laea",
            "(double|oblique)stereo",
            "sterea",
            "cassini",
            "cass",
            "krovak",
            "krovak",
            "sinusoidal",
            "sinu",
            "polarstereo|stereographic.*pole",
            "polar"
        };
        for (int k = 0; k < known.length; k += 2) {
            if (name.matches(".*(" + known[k] + ").*")) return known[k + 1].isEmpty() ? name : known[k + 1];
        }
        return name;
    }

    /**
     * The same for every spelling of one projection on one ellipsoid. Spellings differ in the parameters that are
     * 0, 1 or 90.
     */
    String signature() {
        return method() + " "
                + Numbers.rounded(
                        all("SPHEROID|ELLIPSOID")
                                .findFirst()
                                .map(shape -> shape.number(1))
                                .orElse(0.0),
                        7) + " " + (isProjected() ? Numbers.rounded(unit(), 7) : "")
                + all("PARAMETER")
                        .filter(one -> !one.name().matches("(?i)semi_m.*|[xy]_scale|xy_plane.*|rectified.*"))
                        .map(one -> Numbers.rounded(one.number(1), 8))
                        .filter(value -> !value.matches("0|1|90"))
                        .collect(Collectors.toCollection(TreeSet::new));
    }

    /** The system for proj4j; empty for a projection that is not among the usual ones. */
    Optional<String> parameters() {
        Optional<Wkt> shape = all("SPHEROID|ELLIPSOID").findFirst();
        if (!shape.isPresent()
                || !method().matches("longlat|tmerc|merc|lcc|aea|laea|sterea|cass|sinu")
                || all("PRIMEM").anyMatch(meridian -> meridian.number(1) != 0)) return Optional.empty();
        double a = shape.get().number(1);
        StringBuilder text = new StringBuilder("+proj=" + method() + " +a=" + a + " +b="
                + (shape.get().number(2) > 0 ? a * (1 - 1 / shape.get().number(2)) : a));
        String[] keys = {
            "x_0",
            "falseeasting|eastingat.*",
            "y_0",
            "falsenorthing|northingat.*",
            "lon_0",
            "centralmeridian|longitudeof.*",
            "merc".equals(method()) ? "lat_ts" : "lat_1",
            "standardparallel1|latitudeof1st.*",
            "lat_2",
            "standardparallel2|latitudeof2nd.*",
            "lat_0",
            "latitudeof[^12]*",
            "k_0",
            "scalefactor.*"
        };
        all("PARAMETER").forEach(one -> {
            for (int k = 0; k < keys.length; k += 2) {
                if (Words.bare(one.name()).matches(keys[k + 1]))
                    text.append(" +" + keys[k] + "=" + Numbers.exact(one.number(1) * (k < 4 ? unit() : 1)));
            }
        });
        if ("lcc".equals(method()) && text.indexOf("lat_1") < 0)
            text.append(text.toString().replaceFirst(".*lat_0=(\\S+).*", " +lat_1=$1"));
        all("TOWGS84")
                .findFirst()
                .ifPresent(shift -> text.append(" +towgs84="
                        + IntStream.range(0, shift.values.size())
                                .mapToObj(k -> Numbers.exact(shift.number(k)))
                                .collect(Collectors.joining(","))));
        return Optional.of(text + (isProjected() ? " +to_meter=" + unit() : ""));
    }
}
