package org.stemmap.io.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stemmap.common.StemMapException;
import org.stemmap.common.Words;
import org.stemmap.io.table.ColumnNames;
import org.stemmap.io.table.FieldTable;

/** The two columns that give a stem's position, as the user named them or as their names suggest. Immutable. */
public final class PositionColumns {
    private static final String[][] AXES = {
        {"longitude", "latitude"},
        {"long", "lat"},
        {"lon", "lat"},
        {"lng", "lat"},
        {"x", "y"},
        {"easting", "northing"},
        {"east", "north"},
        {"rechtswert", "hochwert"},
        {"ost", "nord"},
        {"utme", "utmn"},
        {"e", "n"}
    };
    private static final int GEOGRAPHIC_AXES = 4;
    /** Positions of something other than the stem. */
    private static final Pattern ASIDE =
            Pattern.compile(".*(offset|crown|lean|fall|err|accura|uncert|pixel|plotcent|disturb|district).*");

    private static final Pattern AZIMUTH =
            Pattern.compile("(stem|tree)?(azimuth|azimut|azimute|acimut|azim|azi|azm|az|bearing)");
    private static final Pattern AZIMUTH_LIKE =
            Pattern.compile(".*(azimut|bearing).*|angle|direction|winkel|richtung|rumbo");
    private static final Pattern DISTANCE = Pattern.compile(
            "(stem|tree|horizontal|horiz|h|slope)?(distance|dist|distanz|distancia|entfernung|abstand)|hd");
    private static final Pattern DISTANCE_LIKE = Pattern.compile(".*dist.*|range|radius");

    /** Whether they are an azimuth and a distance, rather than x and y. */
    public final boolean polar;

    public final int first;
    public final int second;
    /** Whether they are named as longitude and latitude. */
    final boolean geographic;

    private final boolean likely;

    private PositionColumns(boolean polar, int first, int second, boolean geographic, boolean likely) {
        this.polar = polar;
        this.first = first;
        this.second = second;
        this.geographic = geographic;
        this.likely = likely;
    }

    /** Knows a row that names the columns of a position: those that the user gave, or ones that are recognised. */
    public static Predicate<List<String>> header(List<String> given) {
        List<String> names = given.stream()
                .filter(name -> !name.isEmpty() && !name.matches("\\d+"))
                .collect(Collectors.toList());
        return row -> names.size() >= 2 && names.stream().allMatch(name -> ColumnNames.indexOf(row, name) >= 0)
                || !candidates(row).isEmpty();
    }

    /** Each name is empty where it is to be guessed. Refuses where there is no pair, or more than one. */
    public static PositionColumns resolve(FieldTable table, String x, String y, String azimuth, String distance) {
        boolean polar = !(azimuth + distance).isEmpty();
        StemMapException.require(!polar || (x + y).isEmpty(), "Give x= and y=, or azimuth= and distance=, not both.");
        int first = (x + azimuth).isEmpty() ? -1 : table.column(x + azimuth);
        int second = (y + distance).isEmpty() ? -1 : table.column(y + distance);
        List<PositionColumns> found = candidates(table.names());
        found.removeIf(pair -> first >= 0 && (pair.first != first || pair.polar != polar)
                || second >= 0 && (pair.second != second || pair.polar != polar));
        if (first >= 0 && second >= 0) {
            StemMapException.require(
                    first != second,
                    "The two columns of a position must differ, but both are "
                            + table.names().get(first) + ".");
            return found.isEmpty() ? new PositionColumns(polar, first, second, false, true) : found.get(0);
        }
        StemMapException.require(
                table.header.given,
                table.source
                        + " has no header row, so its columns are unknown. Give their numbers, such as x=1 y=2 or"
                        + " azimuth=1 distance=2.");
        StemMapException.require(
                !found.isEmpty(),
                "No position columns were recognised in " + table.source + ". Its columns are "
                        + Words.list(table.names()) + ". Name them with x= and y=, or azimuth= and distance=.");
        // An export begins with x and y, and its marks may hold other coordinates.
        if (table.names().subList(0, 2).equals(Arrays.asList("x", "y")) && found.get(0).first == 0) return found.get(0);
        if (found.stream().anyMatch(pair -> pair.likely)) found.removeIf(pair -> !pair.likely);
        StemMapException.require(
                found.size() == 1,
                "Several columns of " + table.source + " could be the position. Choose one pair: "
                        + found.stream()
                                .limit(6)
                                .map(pair -> pair.options(table))
                                .collect(Collectors.joining(", or ")) + ".");
        return found.get(0);
    }

    /** Such as "x=gx y=gy". */
    public String options(FieldTable table) {
        return (polar ? "azimuth=" : "x=")
                + bracketed(table.names().get(first))
                + (polar ? " distance=" : " y=")
                + bracketed(table.names().get(second));
    }

    private static String bracketed(String name) {
        return name.contains(" ") ? "[" + name + "]" : name;
    }

    private static List<PositionColumns> candidates(List<String> names) {
        // A name that the header repeats has been given a number, and competes with its twin.
        List<String> keys = names.stream()
                .map(name -> ColumnNames.key(
                        names.contains(name.replaceFirst("_\\d+$", "")) ? name.replaceFirst("_\\d+$", "") : name))
                .collect(Collectors.toList());
        List<PositionColumns> found = new ArrayList<>();
        for (int column = 0; column < keys.size(); column++) addPlanar(keys, column, found);
        int[] azimuths = best(keys, AZIMUTH, AZIMUTH_LIKE);
        int[] distances = best(keys, DISTANCE, DISTANCE_LIKE);
        for (int azimuth : azimuths) {
            for (int distance : distances) {
                if (azimuth != distance)
                    found.add(new PositionColumns(
                            true,
                            azimuth,
                            distance,
                            false,
                            AZIMUTH.matcher(keys.get(azimuth)).matches()));
            }
        }
        return found;
    }

    /** A partner has the same name but for the axis, wherever that stands in it. */
    private static void addPlanar(List<String> keys, int column, List<PositionColumns> found) {
        String key = keys.get(column);
        Set<Integer> partners = new HashSet<>();
        for (int a = 0; a < AXES.length; a++) {
            String axis = AXES[a][0];
            boolean letter = "e".equals(axis);
            for (int at = key.indexOf(axis);
                    at >= 0 && (!letter || key.length() == 1);
                    at = key.indexOf(axis, at + 1)) {
                String partner = key.substring(0, at) + AXES[a][1] + key.substring(at + axis.length());
                for (int other = 0; other < keys.size(); other++) {
                    if (keys.get(other).equals(partner) && partners.add(other))
                        found.add(new PositionColumns(
                                false,
                                column,
                                other,
                                a < GEOGRAPHIC_AXES,
                                !letter && !ASIDE.matcher(key).matches()));
                }
            }
        }
    }

    private static int[] best(List<String> keys, Pattern exact, Pattern like) {
        int[] exactly = IntStream.range(0, keys.size())
                .filter(i -> exact.matcher(keys.get(i)).matches())
                .limit(8)
                .toArray();
        return exactly.length > 0
                ? exactly
                : IntStream.range(0, keys.size())
                        .filter(i -> like.matcher(keys.get(i)).matches()
                                && !ASIDE.matcher(keys.get(i)).matches())
                        .limit(8)
                        .toArray();
    }
}
