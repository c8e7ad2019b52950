package org.stemmap.io.field.columns;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.stemmap.common.StemMapException;
import org.stemmap.common.Words;
import org.stemmap.io.table.ColumnNames;
import org.stemmap.io.table.FieldTable;
import org.stemmap.stand.MarkRole;
import org.stemmap.stand.Unit;

/** The column that gives the stems' diameters, or their girths. Immutable. */
public final class DiameterColumn {
    /** The word 흉고직경, taken apart into letters as ColumnNames.key does it. */
    private static final String KOREAN_DBH = "\u1112\u1172\u11bc\u1100\u1169\u110c\u1175\u11a8\u1100\u1167\u11bc";

    /** Names that hold a word for the diameter among others, as dbh_2019_cm does. */
    private static final Pattern DIAMETER_LIKE =
            Pattern.compile(".*(dbh|bhd|diam|durchmesser|srednica|piersnica|диаметр|直径|胸径|胸徑|胸高直径|" + KOREAN_DBH
                    + ").*|(dap|dhp|diabr).*|(tree|stem|trunk)?(dia|dn|d13|d130)(cm|mm|in|m|\\d){0,12}|db?(19"
                    + "|20)?\\d\\d?(cm|mm)?");

    /** Words that make such a name that of something else. */
    private static final Pattern OTHER = Pattern.compile(
            ".*(冠|крон|crown|krone|kron|copa|houppier|chioma|canopy|branch|hom|pom|class|klass|clase|flag|code"
                    + "|check|note"
                    + "|comment|err|std|rmse|incr|growth|zuwachs|delta|diff|change|log|root|stump|plot|unit|method|date"
                    + "|symbol|ratio|rank|neigh|quadratic|qmd|sum|(?<!breast)height|htcd|(?<!breastheig|br)ht$|sd$"
                    + "|cd$|id$|inc$).*");

    /** Names of a second choice: an earlier value, or a diameter at another height. */
    private static final Pattern LESSER =
            Pattern.compile(".*(prev|old|last|min|max|bas[ea]|ground|collar|top|pred).*|d[a-z]?\\d+.*");

    private static final Pattern GIRTH = Pattern.compile(
            ".*(girth|circum|circon|circunf|umfang|umfg|окружност|обхват|幹周|胸围|omtrek|omkrets|perim|obvod|obwod).*"
                    + "|(gbh|cbh|cir|circ|cap|pap|chp|bhu|c13|c130|c150)(cm|mm|in|m|\\d+)*");

    /** A unit that is written onto the name with nothing between, as in dbhmm. */
    private static final Pattern JOINED_UNIT =
            Pattern.compile("(?:dbh|bhd|dhp|dap|diam|diameter|dia|d|gbh)\\d*(cm|mm|in)");

    private static final int FIRST_LOOSE_RANK = 10;

    public final int index;

    /** Whether it holds girths, which are to be divided by pi. */
    public final boolean girth;

    private DiameterColumn(int index, boolean girth) {
        this.index = index;
        this.girth = girth;
    }

    /** The column that the user named with one of the two options, or else the likeliest that is not taken. */
    public static Optional<DiameterColumn> find(FieldTable table, String dbh, String girth, IntPredicate taken) {
        StemMapException.require(dbh.isEmpty() || girth.isEmpty(), "Give dbh= or girth=, not both.");
        if ((dbh + girth).isEmpty()) return candidates(table, taken).stream().findFirst();
        int column = table.column(dbh + girth);
        StemMapException.require(
                new ColumnValues(table, column).count > 0,
                "The column " + table.name(column) + " holds no numbers, so it cannot give the diameters.");
        return Optional.of(new DiameterColumn(column, dbh.isEmpty()));
    }

    /** The columns that are named as diameters or girths and hold sizes, the likeliest first. */
    public static List<DiameterColumn> candidates(FieldTable table, IntPredicate taken) {
        return table.columns()
                .filter(column -> !taken.test(column) && rank(table.name(column)) >= 0)
                .filter(column -> holdsSizes(table, column))
                .boxed()
                .sorted(Comparator.comparingInt(column -> rank(table.name(column))))
                .map(column -> new DiameterColumn(column, isGirth(table.name(column))))
                .collect(Collectors.toList());
    }

    /** The columns that are named as diameters or girths, whatever they hold. */
    public static List<DiameterColumn> named(FieldTable table) {
        return table.columns()
                .filter(column -> isNamedSo(table.name(column)))
                .mapToObj(column -> new DiameterColumn(column, isGirth(table.name(column))))
                .collect(Collectors.toList());
    }

    /** Whether the name is that of a diameter or a girth. */
    public static boolean isNamedSo(String name) {
        return rank(name) >= 0;
    }

    /** Lower for a likelier name; -1 for one that is no diameter's. */
    private static int rank(String name) {
        if (MarkRole.DIAMETER.matches(name)) return MarkRole.DIAMETER.rank(name);
        String bare = Words.bare(Words.shorten(name));
        // The letters of dbh must not complete another word, as they would complete std in LastDBH.
        if (OTHER.matcher(bare.replace("dbh", "_")).matches()) return -1;
        if (isGirth(name)) return FIRST_LOOSE_RANK + 2;
        if (!DIAMETER_LIKE.matcher(bare).matches() && !MarkRole.DIAMETER.matches(ColumnNames.key(name))) return -1;
        if (LESSER.matcher(bare).matches()) return FIRST_LOOSE_RANK + 3;
        return bare.matches(".*(dbh|bhd|dap|dhp).*") ? FIRST_LOOSE_RANK : FIRST_LOOSE_RANK + 1;
    }

    private static boolean isGirth(String name) {
        return GIRTH.matcher(Words.bare(Words.shorten(name))).matches();
    }

    private static boolean holdsSizes(FieldTable table, int column) {
        ColumnValues values = new ColumnValues(table, column);
        String key = ColumnNames.key(table.name(column));
        if (MarkRole.DIAMETER.matches(table.name(column))) {
            boolean day =
                    "dia".equals(key) && (ColumnNames.indexOf(table.names(), "mes") >= 0 || values.median() > 10_000);
            return !day && values.areNumbers(0.5) && values.quantile(1) > 0;
        }
        // Among foresters who work with lidar, CBH is the height of the crown's base.
        if (key.startsWith("cbh") && values.median() < 25) return false;
        return values.areNumbers(0.5) && values.quantile(0.9) > 0 && values.distinct() >= Math.min(4, values.count);
    }

    /** The unit that its heading or its cells state. */
    public Optional<Unit> statedUnit(FieldTable table) {
        Optional<Unit> stated = table.header.length(index).filter(Unit::isLength);
        Matcher joined = JOINED_UNIT.matcher(Words.bare(table.name(index)));
        return stated.isPresent() || !joined.matches() ? stated : Unit.find(joined.group(1));
    }

    /** Per row, its diameter in the column's unit; NaN where the cell is no number. */
    public double[] diameters(FieldTable table) {
        double[] sizes = table.numbersOrNaN(index);
        for (int row = 0; girth && row < sizes.length; row++) sizes[row] /= Math.PI;
        return sizes;
    }
}
