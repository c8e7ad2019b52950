package org.stemmap.io.field.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stemmap.common.Recent;
import org.stemmap.io.field.columns.PositionColumns.Form;
import org.stemmap.io.table.ColumnNames;
import org.stemmap.io.table.FieldTable;

/** Recognises the columns of a position by their names. */
final class PositionNames {
    /** Partners have the same name but for these parts, wherever those stand in it. */
    private static final String[][] GEOGRAPHIC_AXES = {
        {"longitude", "latitude"},
        {"longitude", "lattitude"},
        {"long", "lat"},
        {"lon", "lat"},
        {"lng", "lat"},
        {"langengrad", "breitengrad"},
        {"долгота", "широта"},
        {"经度", "纬度"},
        {"經度", "緯度"},
        {"経度", "緯度"},
        // The Korean 경도 and 위도, taken apart into letters as Words.bare does it.
        {"\u1100\u1167\u11bc\u1103\u1169", "\u110b\u1171\u1103\u1169"}
    };

    private static final String[][] PLANAR_AXES = {
        {"x", "y"},
        {"easting", "northing"},
        {"east", "north"},
        {"rechts", "hoch"},
        {"ost", "nord"},
        {"ost", "norr"},
        {"øst", "nord"},
        {"oost", "noord"},
        {"leste", "norte"},
        {"este", "norte"},
        {"est", "nord"},
        {"ita", "pohjois"},
        {"abscisse", "ordonnee"},
        {"utme", "utmn"}
    };

    /** These stand for an axis only as a word of their own, and may well be something else. */
    private static final String[][] SHORT_AXES = {{"e", "n"}, {"rw", "hw"}, {"ew", "ns"}, {"we", "sn"}};

    private static final String[][] BOX_SIDES = {
        {"xmin", "ymin", "xmax", "ymax"},
        {"minx", "miny", "maxx", "maxy"},
        {"left", "bottom", "right", "top"},
        {"left", "top", "right", "bottom"},
        {"x1", "y1", "x2", "y2"},
        {"x0", "y0", "x1", "y1"}
    };

    /** Positions of something other than the stem. */
    private static final Pattern ASIDE = Pattern.compile(
            ".*(offset|crown|krone|canopy|copa|houppier|width|dim$|size|spread|extent|lean|fall|err|accura"
                    + "|uncert|pixel|plotcent|disturb|district|distrib).*");

    private static final Pattern LONGITUDE =
            Pattern.compile("(decimal|gps|tree)?(longitude?|longitudine|long?|lng)(dd)?");
    private static final Pattern LATITUDE = Pattern.compile("(decimal|gps|tree)?(latitude?|latitudine|latt?)(dd)?");
    private static final Pattern AZIMUTH = Pattern.compile(
            "(stem|tree)?(azimuth|azimut|azimute|acimut|azimutti|azymut|azim|azi|azm|azmth|azmt|az|bearing)");
    private static final Pattern AZIMUTH_LIKE = Pattern.compile(
            ".*(azimut|azymut|bearing|азимут|方位).*|(horizontal|hz)?(angle|winkel)|direction|richtung|rumbo|rumo"
                    + "|angulo|angolo"
                    + "|(rumbo|rumo|direction|richtung|angle)(deg|degree|degrees|grados|grad)|gisement|peilung"
                    + "|compass|kompass|suunta|riktning|retning|richting|hoek|degrees|azgon");
    private static final Pattern AZIMUTH_WORD =
            Pattern.compile("(?is)(.{0,40}[^a-z])?(az|azi|azm|azim|brg)([^a-z].{0,40})?");
    private static final Pattern DISTANCE = Pattern.compile(
            "(stem|tree|horizontal|horiz|h|slope)?(distance|dist|distanz|distancia|distanza|entfernung|abstand)|hd");
    private static final Pattern DISTANCE_LIKE =
            Pattern.compile(".*(dist|entfern|abstand|afstand|avstand|etaisyys|odleg|vzdalenost|razdalja|расстояни|距离|距離"
                    + "|tavolsag).*|range|radius|entf|horiz?");

    /** No more columns of one kind than this are paired. */
    private static final int MOST_ALIKE = 8;

    private static final Pattern NUMBERED = Pattern.compile("_\\d$");
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}]+");

    /** An import asks about its header many times, and the files of a batch mostly have the same one. */
    private static final Recent<List<String>, List<PositionColumns>> LAST_HEADER = new Recent<>();

    private PositionNames() {}

    /** The ways of giving a position that these names suggest. The corners of a box are not offered on their own. */
    static List<PositionColumns> in(List<String> names) {
        return new ArrayList<>(LAST_HEADER.get(new ArrayList<>(names), () -> search(names)));
    }

    private static List<PositionColumns> search(List<String> names) {
        // A name that the header repeats has been given a number, and competes with its twin.
        List<String> plain = names.stream().map(name -> unnumbered(name, names)).collect(Collectors.toList());
        List<String> keys = plain.stream().map(ColumnNames::key).collect(Collectors.toList());
        List<PositionColumns> found = new ArrayList<>();
        for (int column = 0; column < keys.size(); column++) {
            for (String[] axes : GEOGRAPHIC_AXES) addPairs(keys, column, axes, Form.GEOGRAPHIC, found);
            for (String[] axes : PLANAR_AXES) addPairs(keys, column, axes, Form.PLANAR, found);
        }
        addShortPairs(plain, found);
        if (found.stream().noneMatch(pair -> pair.form == Form.GEOGRAPHIC))
            addAll(Form.GEOGRAPHIC, matching(keys, LONGITUDE), matching(keys, LATITUDE), true, found);
        int[] sure = matching(keys, AZIMUTH);
        int[] alike = IntStream.concat(
                        Arrays.stream(matching(keys, AZIMUTH_LIKE)),
                        IntStream.range(0, plain.size())
                                .filter(column ->
                                        AZIMUTH_WORD.matcher(plain.get(column)).matches()
                                                && !ASIDE.matcher(keys.get(column))
                                                        .matches()))
                .distinct()
                .limit(MOST_ALIKE)
                .toArray();
        addAll(Form.POLAR, sure.length > 0 ? sure : alike, distances(keys), sure.length > 0, found);
        for (int column = 0; column < keys.size(); column++) {
            for (String[] sides : BOX_SIDES) addBox(keys, column, sides, found);
        }
        return found;
    }

    private static String unnumbered(String name, List<String> names) {
        String stem = NUMBERED.matcher(name).replaceFirst("");
        return names.contains(stem) ? stem : name;
    }

    /** Whether a name tells of a crown, an error or the like, rather than of where the stem stands. */
    static boolean isAside(String name) {
        return ASIDE.matcher(ColumnNames.key(name)).matches();
    }

    /** The columns that are named as distances. */
    static int[] distances(List<String> keys) {
        int[] sure = matching(keys, DISTANCE);
        return sure.length > 0 ? sure : matching(keys, DISTANCE_LIKE);
    }

    private static void addPairs(List<String> keys, int column, String[] axes, Form form, List<PositionColumns> found) {
        String key = keys.get(column);
        for (int at = key.indexOf(axes[0]); at >= 0; at = key.indexOf(axes[0], at + 1)) {
            String partner = key.substring(0, at) + axes[1] + key.substring(at + axes[0].length());
            for (int other = 0; other < keys.size(); other++) {
                if (keys.get(other).equals(partner))
                    add(new PositionColumns(form, !ASIDE.matcher(key).matches(), column, other), found);
            }
        }
    }

    private static void addShortPairs(List<String> names, List<PositionColumns> found) {
        List<List<String>> words = names.stream()
                .map(name -> Arrays.asList(BETWEEN_WORDS.split(name.toLowerCase(Locale.ROOT), MOST_ALIKE)))
                .collect(Collectors.toList());
        for (int column = 0; column < names.size(); column++) {
            for (String[] axes : SHORT_AXES) {
                if (!words.get(column).contains(axes[0])) continue;
                List<String> partner = new ArrayList<>(words.get(column));
                partner.set(partner.indexOf(axes[0]), axes[1]);
                if (words.contains(partner))
                    add(new PositionColumns(Form.PLANAR, false, column, words.indexOf(partner)), found);
            }
        }
    }

    private static void addAll(Form form, int[] firsts, int[] seconds, boolean likely, List<PositionColumns> found) {
        for (int first : firsts) {
            for (int second : seconds) {
                if (first != second) add(new PositionColumns(form, likely, first, second), found);
            }
        }
    }

    private static void add(PositionColumns pair, List<PositionColumns> found) {
        if (found.stream().noneMatch(other -> other.first == pair.first && other.second == pair.second))
            found.add(pair);
    }

    private static void addBox(List<String> keys, int column, String[] sides, List<PositionColumns> found) {
        String key = keys.get(column);
        if (!key.contains(sides[0])) return;
        int[] box = Arrays.stream(sides)
                .mapToInt(side -> keys.indexOf(key.replace(sides[0], side)))
                .toArray();
        if (Arrays.stream(box).allMatch(side -> side >= 0)) found.add(new PositionColumns(Form.BOX, true, box));
    }

    /** Whether the second corner lies beyond the first in nearly every row, which two positions of a stem do not. */
    static boolean areBoxes(FieldTable table, PositionColumns columns) {
        FieldTable rows = table.sample(200);
        double[][] sides = columns.columns().mapToObj(rows::roughNumbers).toArray(double[][]::new);
        long whole = IntStream.range(0, rows.size())
                .filter(row -> !Double.isNaN(sides[0][row] + sides[1][row] + sides[2][row] + sides[3][row]))
                .count();
        long ordered = IntStream.range(0, rows.size())
                .filter(row -> sides[2][row] > sides[0][row] && sides[3][row] > sides[1][row])
                .count();
        return ordered > 0 && ordered >= 0.9 * whole;
    }

    private static int[] matching(List<String> keys, Pattern names) {
        return IntStream.range(0, keys.size())
                .filter(i -> names.matcher(keys.get(i)).matches()
                        && !ASIDE.matcher(keys.get(i)).matches())
                .limit(MOST_ALIKE)
                .toArray();
    }
}
