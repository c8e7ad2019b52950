package org.stemmap.inference.questions;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.stemmap.common.Progress;
import org.stemmap.inference.checks.HypothesisTest;
import org.stemmap.inference.checks.TestDesign;
import org.stemmap.inference.nulls.NullModel;
import org.stemmap.inference.nulls.Patches;
import org.stemmap.inference.nulls.SlowChange;
import org.stemmap.inference.tests.CurveTest;
import org.stemmap.inference.tests.Curves;
import org.stemmap.inference.tests.Direction;
import org.stemmap.inference.tests.TestSettings;
import org.stemmap.stand.Plot;
import org.stemmap.stand.Positions;
import org.stemmap.stand.StemMap;
import org.stemmap.statistics.Correction;
import org.stemmap.statistics.CurveSettings;

/** A request for a curve with all that was left open settled, so that every design has the same distances. */
final class CurveHypothesis implements HypothesisTest<CurveTest> {
    private final CurveRequest request;
    private final StemMap original;
    private final CurveSettings settings;
    private final NullChoice choice;
    private final TestSettings asked;

    /** The pattern step of the null model for the stems as they were asked about. It may have taken long to fit. */
    private final NullModel model;

    private final boolean sized;

    /** The stems of the last design, and their curves. */
    private StemMap tested;

    private NullChoice.Subject subject;
    private Curves curves;

    /** The last design, and its whole null model. */
    private TestDesign composedFor;

    private NullModel simulated;

    CurveHypothesis(
            CurveRequest request,
            StemMap original,
            CurveSettings settings,
            NullChoice choice,
            TestSettings test,
            Consumer<String> notes,
            Progress progress) {
        this.request = request;
        this.original = original;
        this.settings = settings;
        this.choice = choice;
        asked = test;
        NullChoice.Subject whole = subject(original, notes);
        sized = whole.pattern.hasSizes();
        model = choice.model(whole, progress);
    }

    private NullChoice.Subject subject(StemMap map, Consumer<String> notes) {
        return new NullChoice.Subject(map, request, asked, notes);
    }

    @Override
    public CurveTest run(TestDesign design, TestSettings test, Progress progress) {
        Plot plot = design.map.plot();
        CurveSettings used = settingsIn(plot);
        if (design.map != tested) {
            tested = design.map;
            subject = subject(tested, note -> {});
            curves = new Curves(plot, subject.pattern, used);
        }
        if (design != composedFor) {
            composedFor = design;
            simulated = design.compose(pattern(design, subject, progress), subject.pattern);
        }
        return new CurveTest(
                plot,
                subject.pattern,
                used,
                simulated,
                test,
                design.alternative,
                curves.under(simulated, test, progress));
    }

    /** Only a rectangle can be wrapped, and an outline is none. */
    private CurveSettings settingsIn(Plot plot) {
        if (plot == original.plot() || settings.correction != Correction.TOROIDAL) return settings;
        return new CurveSettings(
                settings.function,
                settings.function.usualCorrection(),
                settings.distances,
                settings.bandwidth,
                settings.trend,
                settings.squaredCount);
    }

    private NullModel pattern(TestDesign design, NullChoice.Subject stems, Progress progress) {
        if (design.labelling) return NullChoice.LABELLING.model(stems, progress);
        boolean samePlot = design.map.plot() == original.plot();
        // A model that deals out marks must hold the very positions that are tested, and is quick to make anew.
        if (samePlot && design.map.size() == original.size() && !model.keepsPositions()) return model;
        return (samePlot || choice != NullChoice.TOROIDAL ? choice : NullChoice.RANDOM)
                .model(stems, progress.part(0, 0));
    }

    @Override
    public boolean keepsSimulations() {
        return true;
    }

    @Override
    public List<StemMap> types(StemMap map) {
        return request.choice.split(map);
    }

    @Override
    public boolean keepsPositions() {
        return model.keepsPositions() || usesSizes();
    }

    @Override
    public boolean assumesEvenDensity() {
        return !keepsPositions() && !model.followsTrend() && !model.isModel();
    }

    @Override
    public boolean followsTrend() {
        return model.followsTrend();
    }

    @Override
    public List<SlowChange> slowChanges(TestDesign design, Progress progress) {
        if (!design.labelling && !model.keepsPositions()) return Collections.emptyList();
        return pattern(design, subject(design.map, note -> {}), progress).changesInMarks();
    }

    @Override
    public Optional<Direction> patches(TestDesign design, Progress progress) {
        if (sized || settings.function == CrowdingOfDeaths.KDOT || request.choice.by.isEmpty()) return Optional.empty();
        List<StemMap> types = types(design.map);
        boolean two = types.size() == 2;
        Positions others = two ? types.get(1).positions() : request.choice.others(design.map);
        if (!Patches.areIn(types.get(0).positions(), others, design.map.plot(), progress)) return Optional.empty();
        return Optional.of(two ? Direction.FEWER_NEIGHBORS : Direction.MORE_NEIGHBORS);
    }

    @Override
    public boolean isNullGiven() {
        return choice.isGiven();
    }

    @Override
    public boolean seesOnlyNearest() {
        return settings.function.seesOnlyNearest();
    }

    @Override
    public boolean usesSizes() {
        return sized;
    }

    @Override
    public String typeMark() {
        return request.choice.typeMark();
    }

    @Override
    public double reach() {
        return settings.distances.rmax;
    }

    @Override
    public double trendBandwidth(Plot plot) {
        return request.siteBandwidth(plot);
    }
}
