package org.stemmap.digitize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.stemmap.common.Numbers;
import org.stemmap.common.Progress;
import org.stemmap.stand.Mark;
import org.stemmap.stand.MarkRole;
import org.stemmap.stand.Plot;
import org.stemmap.stand.Plots;
import org.stemmap.stand.Positions;
import org.stemmap.stand.StemMap;
import org.stemmap.stand.Stems;
import org.stemmap.stand.Survey;

/** The crowns of an image paired with the stems of a field map, on the ground that both cover. Immutable. */
public final class FieldComparison {
    /** The mark of a joined map that tells where each tree is from. */
    private static final String SEEN = "seen_in";

    private static final String FIELD_ONLY = "field only";

    /** With this many field stems to a crown, most of them are understorey. */
    private static final double UNDERSTOREY = 2;

    public final StemMap crowns;

    /** The field map after its move. */
    public final StemMap field;

    public final Move move;

    /** The farthest that a crown and a stem may be a pair. */
    public final double reach;

    /** The crowns within the field plot. */
    public final Positions found;

    /** The field stems within the plot of the crowns. */
    public final Positions known;

    /** Of {@link #found} with {@link #known}. */
    public final Matching matching;

    private final int[] crownOfFound;
    private final int[] stemOfKnown;

    public FieldComparison(StemMap crowns, StemMap unmoved, Move move, double reach, Progress progress) {
        this.crowns = crowns;
        this.move = move;
        this.reach = reach;
        field = move.of(unmoved);
        crownOfFound = inside(crowns.positions(), field.plot());
        stemOfKnown = inside(field.positions(), crowns.plot());
        found = crowns.positions().select(crownOfFound);
        known = field.positions().select(stemOfKnown);
        matching = Matching.likeliest(found, field.stems().select(stemOfKnown), reach, progress);
    }

    private static int[] inside(Positions trees, Plot plot) {
        return IntStream.range(0, trees.size())
                .filter(tree -> plot.contains(trees.x(tree), trees.y(tree)))
                .toArray();
    }

    /** It is 0 where the two plots share no trees. */
    public double f1() {
        return matching.matched() == 0 ? 0 : matching.f1();
    }

    /** A sentence for where the understorey makes the usual matching distance too short for the tall trees. */
    public Optional<String> adviceOnReach() {
        if (found.size() == 0 || known.size() < UNDERSTOREY * found.size()) return Optional.empty();
        double ofCrowns = reach * Math.sqrt(known.size() / (double) found.size());
        return Optional.of("The field map has many more stems than the image has crowns, which makes the usual matching"
                + " distance short. If tops lean farther than " + crowns.unit().length(reach)
                + " from their stems, give distance=" + Numbers.rounded(ofCrowns, 2) + ".");
    }

    /** Whether the map came from {@link #joined}. */
    public static boolean isJoined(StemMap map) {
        return map.stems().markNames().contains(SEEN);
    }

    /** The map without the field stems that joining has added, which would match themselves. */
    public static StemMap crownsOf(StemMap map) {
        if (!isJoined(map)) return map;
        Mark seen = map.stems().mark(SEEN);
        return map.with(map.stems().filter(stem -> !FIELD_ONLY.equals(seen.text(stem))));
    }

    /**
     * Every crown where it is, with the marks of its field stem, followed by the field stems that have no crown. The
     * plot grows where it would not hold these.
     */
    public StemMap joined() {
        int[] partner = new int[crowns.size()];
        Arrays.fill(partner, -1);
        boolean[] paired = new boolean[field.size()];
        for (int k = 0; k < found.size(); k++) {
            if (matching.partner(k) < 0) continue;
            partner[crownOfFound[k]] = stemOfKnown[matching.partner(k)];
            paired[partner[crownOfFound[k]]] = true;
        }
        int[] alone =
                IntStream.range(0, field.size()).filter(stem -> !paired[stem]).toArray();
        int[] stemOf =
                IntStream.concat(Arrays.stream(partner), Arrays.stream(alone)).toArray();
        Stems all = crowns.stems().plus(new Stems(field.positions().select(alone)));
        List<Mark> marks = new ArrayList<>(all.marks());
        marks.add(Mark.ofTexts(SEEN, all.size(), tree -> seenIn(tree, stemOf[tree])));
        List<Mark> ofField = new ArrayList<>(field.stems().marks());
        ofField.add(Mark.ofNumbers("field_x", field.positions().xs()));
        ofField.add(Mark.ofNumbers("field_y", field.positions().ys()));
        Set<String> taken = new HashSet<>();
        marks.forEach(mark -> taken.add(mark.name().toLowerCase(Locale.ROOT)));
        for (Mark mark : ofField) {
            String name = mark.name();
            while (!taken.add(name.toLowerCase(Locale.ROOT))) name = "field_" + name;
            marks.add(mark.select(stemOf).renamed(name));
        }
        Plot plot = known.size() == field.size()
                ? crowns.plot()
                : Plots.holding(Plots.union(Arrays.asList(crowns.plot(), field.plot())), all.positions());
        Survey ofDiameters = MarkRole.DIAMETER.find(crowns.stems()).isPresent() ? crowns.survey() : field.survey();
        Survey survey = new Survey(
                crowns.unit(),
                ofDiameters.diameterUnit,
                field.survey().placement().orElse(null));
        return new StemMap(new Stems(all.positions(), marks), plot, crowns.plotGuessed(), survey)
                .doubting(crowns.doubts());
    }

    private String seenIn(int tree, int stem) {
        if (tree >= crowns.size()) return FIELD_ONLY;
        if (stem >= 0) return "both";
        return Arrays.binarySearch(crownOfFound, tree) >= 0 ? "image only" : "outside field plot";
    }
}
