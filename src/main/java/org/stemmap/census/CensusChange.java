package org.stemmap.census;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stemmap.census.Tree.Fate;
import org.stemmap.common.Numbers;
import org.stemmap.common.Progress;
import org.stemmap.common.StemMapException;
import org.stemmap.stand.Doubt;
import org.stemmap.stand.Plot;
import org.stemmap.stand.StemMap;
import org.stemmap.stand.Unit;

/** What became of a stand between two censuses, with the yearly rates of Sheil et al. (1995). Immutable. */
public final class CensusChange {
    public final int survived;
    public final int died;
    public final int recruited;

    /**
     * The time between the censuses. Where nothing tells it, it is 1, and the rates are those of the whole interval.
     */
    public final double years;

    public final boolean yearsKnown;
    public final Unit diameterUnit;

    /** What a crew should check. */
    public final CrewChecks checks;

    final StemPairs pairs;
    final List<Tree> trees = new ArrayList<>();

    /** Empty where no plot was given. */
    final Optional<Plot> ground;

    public CensusChange(TwoCensuses censuses, CensusOptions options, Consumer<String> notes, Progress progress) {
        pairs = withoutPadding(Pairing.of(censuses, options, notes, progress), notes);
        progress.report(0.5);
        diameterUnit = censuses.earlier.list.survey.diameterUnit;
        ground = SharedGround.of(pairs, options.shared, notes);
        gather(notes);
        survived = count(Fate.SURVIVED);
        died = count(Fate.DIED);
        recruited = count(Fate.RECRUITED);
        StemMapException.require(survived + died > 0, "The earlier census has no living stem to follow.");
        double dated = censuses.later.time - censuses.earlier.time;
        yearsKnown = options.years > 0 || dated > 0;
        if (options.years > 0) years = options.years;
        else years = dated > 0 ? dated : 1;
        tellOfTime(options.years, dated, notes);
        DiameterDoubts.raise(trees, options.laterUnit.isPresent(), pairs.two.later.list.survey.diameterUnit, notes);
        UnknownCodes.warn(this, notes);
        checks = new CrewChecks(this, options, progress);
    }

    /**
     * A later sheet may have a row for every earlier stem, and show a death only by a blank diameter. One that was
     * reshaped from columns shows in the same way that a stem was not there yet.
     */
    private static StemPairs withoutPadding(StemPairs pairs, Consumer<String> notes) {
        TwoCensuses two = pairs.two;
        if (two.sideBySide || pairs.count() < two.earlier.size()) return pairs;
        Census earlier = pairs.count() == two.later.size() ? measured(two.earlier, "earlier", notes) : two.earlier;
        return pairs.of(new TwoCensuses(earlier, measured(two.later, "later", notes), false, two.interrupted));
    }

    private static Census measured(Census census, String which, Consumer<String> notes) {
        boolean hasStatus = census.listsDead()
                || !StatusMarks.callAlive(census.list.stems.marks()).isEmpty();
        long blank = census.present()
                .filter(stem -> Double.isNaN(census.diameter(stem)))
                .count();
        if (hasStatus || blank == 0 || !census.hasDiameters()) return census;
        notes.accept("Warning: the " + which + " census has a row for every stem of the other, and calls none dead or"
                + " alive. So " + Numbers.count(blank, "stem") + " with no diameter in it count as not there alive.");
        return census.withoutUnmeasured(stem -> false);
    }

    private void gather(Consumer<String> notes) {
        TwoCensuses two = pairs.two;
        int outside = 0;
        int neverAlive = 0;
        for (int row = 0; row < two.earlier.size() + two.later.size(); row++) {
            boolean old = row < two.earlier.size();
            int earlier = old ? row : -1;
            int later = old ? pairs.laterOf[row] : row - two.earlier.size();
            if (!old && pairs.earlierOf[later] >= 0) continue;
            if (!two.earlier.lives(earlier) && !two.later.lives(later)) {
                if (two.earlier.isDead(earlier) || two.later.isDead(later)) neverAlive++;
            } else if (isOnGround(two.earlier.list, earlier)) {
                trees.add(new Tree(two, earlier, later, two.earlier.list.x(earlier), two.earlier.list.y(earlier)));
            } else if (isOnGround(two.later.list, later) || !old && !two.later.list.isPlaced(later)) {
                trees.add(new Tree(two, earlier, later, two.later.list.x(later), two.later.list.y(later)));
            } else {
                outside++;
            }
        }
        if (neverAlive > 0)
            notes.accept("Left out " + Numbers.count(neverAlive, "dead stem") + " that neither census saw alive.");
        if (outside > 0)
            notes.accept(
                    "Warning: left out " + Numbers.count(outside, "stem") + " outside the ground that both censuses"
                            + " cover, which is " + ground.get().describe(two.earlier.list.survey.unit) + ".");
    }

    private boolean isOnGround(StemList list, int stem) {
        return stem >= 0
                && list.isPlaced(stem)
                && ground.map(plot -> plot.contains(list.x(stem), list.y(stem))).orElse(true);
    }

    private void tellOfTime(double given, double dated, Consumer<String> notes) {
        if (dated < 0)
            notes.accept("Warning: by their dates, the later census was taken before the earlier. The current map, or"
                    + " the census in before=, must be the earlier one.");
        else if (given > 0 && dated > 0 && Math.abs(given - dated) > 1)
            notes.accept("Warning: years is " + Numbers.brief(given)
                    + ", but the dates or headings of the censuses are " + Numbers.brief(dated) + " years apart.");
        if (!yearsKnown)
            notes.accept(
                    "Warning: nothing tells the time between the censuses, so the rates and the growth are those of"
                            + " the whole interval. For yearly ones, give the years between them with years=.");
        else if (!(given > 0))
            notes.accept("By their dates or headings, the censuses are " + Numbers.brief(years) + " years apart.");
    }

    private int count(Fate fate) {
        return (int) trees.stream().filter(tree -> tree.fate == fate).count();
    }

    /** The share of the living stems that die in a year. */
    public double mortality() {
        return 1 - Math.pow(survived / (double) (survived + died), 1 / years);
    }

    /** The share of the living stems that came in within a year; NaN where none lives in the later census. */
    public double recruitment() {
        return 1 - Math.pow(survived / (double) (survived + recruited), 1 / years);
    }

    /** The yearly growth in diameter of each survivor that has both diameters. */
    public double[] growths() {
        return trees.stream()
                .mapToDouble(tree -> tree.growth() / years)
                .filter(growth -> !Double.isNaN(growth))
                .toArray();
    }

    /** The mean of {@link #growths}; NaN where there are none. */
    public double growth() {
        return Arrays.stream(growths()).average().orElse(Double.NaN);
    }

    /** As {@link #growth}, without the stems that a crew should check. */
    public double uncontestedGrowth() {
        return IntStream.range(0, trees.size())
                .filter(tree -> checks.of(tree).isEmpty())
                .mapToDouble(tree -> trees.get(tree).growth() / years)
                .filter(growth -> !Double.isNaN(growth))
                .average()
                .orElse(Double.NaN);
    }

    /**
     * Every stem that lived in either census and has a position, with its fate and its growth. It keeps those of the
     * earlier map's doubts that are about how stems were mapped.
     */
    public StemMap map(List<Doubt> doubts) {
        Set<Doubt.Kind> settled = EnumSet.of(Doubt.Kind.DEAD, Doubt.Kind.SUBSET, Doubt.Kind.OTHER);
        return FateMap.of(this)
                .doubting(doubts.stream()
                        .filter(doubt -> !settled.contains(doubt.kind))
                        .collect(Collectors.toList()));
    }
}
