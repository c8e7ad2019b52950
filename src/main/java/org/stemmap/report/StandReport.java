package org.stemmap.report;

import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.stemmap.common.Numbers;
import org.stemmap.common.Progress;
import org.stemmap.common.StemMapException;
import org.stemmap.figure.Figure;
import org.stemmap.figure.MapPanel;
import org.stemmap.figure.MapStyle;
import org.stemmap.fit.ModelFit;
import org.stemmap.fit.Regeneration;
import org.stemmap.fit.WeibullFit;
import org.stemmap.inference.questions.CheckedCurve;
import org.stemmap.inference.questions.CurveRequest;
import org.stemmap.inference.questions.IndexTest;
import org.stemmap.inference.questions.StemChoice;
import org.stemmap.inference.tests.CurveTest;
import org.stemmap.inference.tests.TestSettings;
import org.stemmap.stand.BasalArea;
import org.stemmap.stand.MarkRole;
import org.stemmap.stand.StemMap;
import org.stemmap.statistics.SummaryFunctions;
import org.stemmap.structure.StandTable;

/** The report on one stand: its stand table, map, curves, indices and fits, the methods, and its macro. */
public final class StandReport {
    private final HtmlPage page;
    private final StemMap map;
    private final StandAnalysis analysis;
    private final TestSettings test;
    private final List<String> methods = new ArrayList<>();

    private StandReport(String name, StandAnalysis analysis) {
        page = new HtmlPage("Stem map report: " + name);
        this.analysis = analysis;
        map = analysis.map;
        test = analysis.test;
    }

    /** The picture is of the image that the map lies on, if it has one. */
    public static HtmlPage of(
            String name,
            StandAnalysis analysis,
            MapStyle style,
            Optional<BufferedImage> picture,
            List<String> macro,
            Progress progress) {
        StandReport report = new StandReport(name, analysis);
        report.standTable(progress);
        report.stand(style, picture);
        report.curves(progress.part(0, 0.5));
        report.indices(progress.part(0.5, 0.6));
        report.fits(progress.part(0.6, 1));
        ReportSummary.of(analysis).forEach(report.page::summarize);
        return closed(report.page, String.join(" ", report.methods), macro);
    }

    public static HtmlPage of(String name, Regeneration result, List<String> macro) {
        HtmlPage page = new HtmlPage("Regeneration dynamics: " + name)
                .summarize("The stand has " + result.observed.describe() + ". " + Summaries.sentence(result));
        Summaries.remarks(result).forEach(page::summarize);
        page.heading("Tests")
                .figure(Figures.tests("The observed map and four curves", result))
                .heading("The model's check")
                .figure(Figures.checks("A simulated map and four curves", result));
        CurveTest first = result.test(Regeneration.Curve.K11).curve;
        return closed(
                page.heading("Parameters").table(Summaries.table(result)),
                "The workflow is that of Nigh (1997). L was estimated with the isotropic correction up to "
                        + result.observed.unit().length(first.settings.distances.rmax) + ", and held against a "
                        + first.test.bandLabel() + " of " + Numbers.count(first.test.simulations, "simulation")
                        + ". Each cohort got the model that its test pointed to, unless the macro below names one. A"
                        + " check of a model against the stand that it was fitted to is conservative.",
                macro);
    }

    private static HtmlPage closed(HtmlPage page, String methods, List<String> macro) {
        return page.withMethods(methods).repeatedBy(macro);
    }

    private void standTable(Progress progress) {
        StandTable table = StandTable.of(map, "", Double.NaN, progress);
        page.heading("Stand table").table(StandTableReport.table(table));
        table.notes.forEach(page::paragraph);
        if (table.tally.diameters.isPresent() || table.rows.size() > 1)
            page.figure(
                    StandTableReport.figure("The stand table", table, progress).bare());
    }

    private void stand(MapStyle style, Optional<BufferedImage> picture) {
        page.heading("The stand");
        if (map.plotGuessed()) page.paragraph("The plot was guessed, and every result depends on it.");
        page.figure(new Figure("The stem map", MapPanel.of(map, style, true)));
        picture.ifPresent(image -> page.picture(image, "The stems on their image"));
        map.doubts().forEach(doubt -> page.paragraph(doubt.text));
    }

    private void curves(Progress progress) {
        page.heading("Pattern");
        Map<String, CurveRequest> curves = new LinkedHashMap<>();
        CurveRequest request = analysis.request;
        curves.put("All stems", request.of(SummaryFunctions.L, StemChoice.ALL));
        curves.put("Pairs at each distance", request.of(SummaryFunctions.named("g"), StemChoice.ALL));
        request.choice
                .orBothTypes(map.stems())
                .ifPresent(
                        types -> curves.put("Two types, " + types.describe(), request.of(SummaryFunctions.L, types)));
        MarkRole.DIAMETER
                .find(map.stems())
                .filter(mark -> mark.levels(1).isEmpty()
                        && Arrays.stream(mark.numbers())
                                        .filter(size -> size > 0)
                                        .count()
                                > 2)
                .ifPresent(mark -> curves.put(
                        "Sizes of neighbours (" + mark.name() + ")",
                        request.of(SummaryFunctions.named("kmm"), StemChoice.ALL)));
        methods.add(howCurvesWereTested());
        curves.forEach((subject, curve) -> section(subject, () -> {
            CheckedCurve checked = analysis.curve(curve.function, curve.choice, progress);
            CurveTest result = checked.curve;
            Finding finding = new Finding(checked);
            page.paragraph(subject + ", by " + result.settings.function.title + ": " + finding.sentence() + ".");
            finding.lines().forEach(page::paragraph);
            page.figure(Figures.of(subject, checked, true).bare());
            methods.add(subject + ": " + result.settings.function.title + " in " + result.settings.distances.steps
                    + " steps up to " + map.unit().length(result.settings.distances.rmax) + "; " + finding.details()
                    + "; " + test.bandLabel() + ".");
        }));
        section("L and g", () -> compareViews(progress));
    }

    private String howCurvesWereTested() {
        if (test.simulations == 0) return "Curves were estimated with Stem Map, and were not tested.";
        return "Curves were estimated with Stem Map, and tested with the extreme rank length test (Myllym\u00e4ki et"
                + " al. 2017)"
                + (test.checks
                        ? ", joined with the largest studentised deviation. Each departure had to hold against"
                                + " simulations that kept the stand's planted positions, its trends, its empty"
                                + " ground and the rounding of its positions, where it had any."
                        : ".");
    }

    private void compareViews(Progress progress) {
        String byL =
                analysis.curve(SummaryFunctions.L, StemChoice.ALL, progress).word();
        String byG = analysis.curve(SummaryFunctions.named("g"), StemChoice.ALL, progress)
                .word();
        if (!byL.equals(byG))
            page.paragraph("The verdict is " + byL + " by L and " + byG
                    + " by g. L adds up all shorter distances, and is better at weak, wide patterns. The"
                    + " function g looks at each distance alone, and is better at patterns of one distance."
                    + " Where only one finds a departure, the other is no evidence against it.");
    }

    private void indices(Progress progress) {
        IndexTest indices = analysis.indices(progress);
        page.heading("Indices").paragraph(Summaries.sentence(indices) + ".");
        Finding.lines(indices.diagnostics()).forEach(page::paragraph);
        MarkRole.DIAMETER
                .find(map.stems())
                .flatMap(mark -> new BasalArea(map, mark).omissions())
                .ifPresent(page::paragraph);
        page.table(
                Summaries.row(indices, map, MarkRole.DIAMETER.find(map.stems())).table());
        methods.add(
                "The indices are edge-corrected by the Kaplan-Meier estimator, with two-sided Monte Carlo p-values.");
    }

    private void fits(Progress progress) {
        page.heading("Fitted models");
        section("The pattern", () -> {
            ModelFit fit = analysis.fit(Optional.empty(), progress);
            page.paragraph(Summaries.sentence(fit) + ".")
                    .table(Summaries.row(fit, map).table());
            if (fit.evident) page.figure(Figures.of("The fitted model", fit));
            methods.add(
                    "The model follows from the test of L: a Thomas model by minimum contrast for an aggregated stand,"
                            + " a Markov model by simulated contrast for a regular one.");
        });
        MarkRole.DIAMETER
                .find(map.stems())
                .ifPresent(mark -> section("Diameters", () -> {
                    WeibullFit fit = new WeibullFit(mark.numbers(), Double.NaN, Double.NaN, progress);
                    page.paragraph("Diameters: " + Summaries.sentence(fit) + ".");
                    page.figure(Figures.of("The diameter distribution", fit, mark.name(), map.survey()));
                    methods.add(
                            "Diameters were fitted by maximum likelihood with a Weibull distribution, truncated at the"
                                    + " extremes.");
                }));
    }

    /** A part that this stand does not allow says why, and the rest of the report goes on. */
    private void section(String subject, Runnable work) {
        try {
            work.run();
        } catch (StemMapException e) {
            page.paragraph(subject + ": not analysed. " + e.getMessage());
        }
    }
}
