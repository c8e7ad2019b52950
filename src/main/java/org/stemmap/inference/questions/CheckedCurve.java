package org.stemmap.inference.questions;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.stemmap.common.Once;
import org.stemmap.inference.checks.Diagnostic;
import org.stemmap.inference.checks.Verdict;
import org.stemmap.inference.nulls.Site;
import org.stemmap.inference.tests.CurveTest;
import org.stemmap.inference.tests.Departure;
import org.stemmap.inference.tests.Direction;
import org.stemmap.stand.StemMap;
import org.stemmap.stand.Unit;
import org.stemmap.statistics.Reading;
import org.stemmap.statistics.StemPattern;

/** A verdict, with the curve and the envelope that it rests on. Immutable. */
public final class CheckedCurve {
    public final CurveTest curve;
    public final Verdict verdict;

    /** The stems that were asked about, before any check left some out. */
    public final StemPattern asked;

    /** The first type in a sentence, such as "the dead trees". */
    public final String subject;

    public final Unit unit;
    public final boolean plotGuessed;

    /** The test of Kdot that went with a test of deaths, or null if there was none or it saw nothing. */
    private final CheckedCurve crowding;

    private final Once<Departure> strongest = new Once<>();

    CheckedCurve(CurveTest curve, Verdict verdict, StemPattern asked, String subject, CheckedCurve crowding) {
        this.subject = subject;
        this.curve = curve;
        this.verdict = verdict;
        this.asked = asked;
        this.crowding = crowding;
        unit = verdict.map.unit();
        plotGuessed = verdict.map.plotGuessed();
    }

    /** A test that takes no checks, as that of a fitted model. */
    public static CheckedCurve plain(CurveTest curve, StemMap map) {
        return new CheckedCurve(curve, Verdict.plain(curve, map), curve.pattern, "the trees", null);
    }

    CheckedCurve noting(Diagnostic diagnostic) {
        return new CheckedCurve(curve, verdict.noting(diagnostic), asked, subject, crowding);
    }

    /** The test that gives the verdict: this one, unless only that of crowding found something. */
    public CheckedCurve deciding() {
        return crowding != null && verdict.directions().isEmpty() && verdict.state != Verdict.State.INCONCLUSIVE
                ? crowding
                : this;
    }

    /** Whether a trend or empty ground explains all of the departure. */
    public boolean isExplainedBySite() {
        return verdict.isWithheld() && curve.nullModel.site != Site.EVEN;
    }

    public Reading reading() {
        return curve.settings.function.reading(curve.pattern.hasTwoTypes());
    }

    /** The verdict as tables give it. A stand that agrees with a model of some pattern is consistent, not random. */
    public String word() {
        if (deciding() != this) return deciding().word();
        String word = verdict.word(reading());
        return curve.nullModel.isPatterned() && word.equals(Reading.ONE_TYPE.neither) ? "consistent" : word;
    }

    /** The stretches {from, to} over which the verdict claims a direction. */
    public List<double[]> ranges(Direction direction) {
        if (!verdict.claims(direction)) return Collections.emptyList();
        List<double[]> ranges = curve.ranges(direction);
        // A dip before the peak is a pattern of its own, and one beyond it is not.
        if (direction == Direction.FEWER_NEIGHBORS
                && curve.test.checks
                && verdict.claims(direction.opposite())
                && !curve.nullModel.isModel()
                && !curve.nullModel.keepsPositions())
            ranges.removeIf(range -> range[0] > curve.onset(direction.opposite()));
        return ranges;
    }

    /** The largest departure in a direction that the verdict claims. */
    public Departure departure(Direction direction) {
        return verdict.claims(direction) && !verdict.claims(direction.opposite())
                ? departure()
                : strongestIn(ranges(direction));
    }

    /** The largest departure among those that the verdict claims, or of the whole curve where it claims none. */
    public Departure departure() {
        return strongest.get(() -> strongestIn(verdict.directions().stream()
                .flatMap(direction -> ranges(direction).stream())
                .collect(Collectors.toList())));
    }

    private Departure strongestIn(List<double[]> ranges) {
        return curve.strongest(r -> ranges.stream().anyMatch(range -> r >= range[0] && r <= range[1]));
    }

    /** The direction of the departure; of a mixed one, the direction that holds for longer. */
    public Optional<Direction> mainDirection() {
        return verdict.directions().stream().max(Comparator.comparingDouble(direction -> ranges(direction).stream()
                .mapToDouble(range -> range[1] - range[0] + curve.settings.distances.step())
                .sum()));
    }
}
