package org.stemmap.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.stemmap.testing.Checks.assertClose;
import static org.stemmap.testing.Checks.assertContains;

import ij.ImagePlus;
import ij.gui.PointRoi;
import ij.measure.ResultsTable;
import ij.process.ByteProcessor;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.stemmap.common.Numbers;
import org.stemmap.common.Progress;
import org.stemmap.generate.RegularModel;
import org.stemmap.generate.ThomasModel;
import org.stemmap.inference.NamedSituation;
import org.stemmap.inference.questions.StemChoice;
import org.stemmap.inference.situations.Fieldwork;
import org.stemmap.inference.situations.Shape;
import org.stemmap.inference.situations.Situation;
import org.stemmap.inference.situations.Terrain;
import org.stemmap.inference.situations.Topic;
import org.stemmap.neighbors.NearestStems;
import org.stemmap.stand.CirclePlot;
import org.stemmap.stand.Plot;
import org.stemmap.stand.Positions;
import org.stemmap.stand.RectanglePlot;
import org.stemmap.stand.StemMap;
import org.stemmap.stand.Stems;
import org.stemmap.stand.Unit;
import org.stemmap.testing.Checks;
import org.stemmap.testing.Scenes;
import org.stemmap.testing.Stands;

/** Every command that gives a verdict gives the checked one. */
class CheckedVerdictTest extends CommandCase {
    private Map<String, String> verdict(String options) {
        run(AnalyzePattern.class, "seed=1 summary=[{}s.csv] save=[{}c.csv] " + options);
        return rows("s.csv").get(0);
    }

    private boolean leavesTheBand() {
        return rows("c.csv").stream()
                .anyMatch(row -> Numbers.parse(row.get("observed")) > Numbers.parse(row.get("upper"))
                        || Numbers.parse(row.get("observed")) < Numbers.parse(row.get("lower")));
    }

    /** A strong gradient, and no pattern beside it. */
    private void showTrend() {
        show(NamedSituation.TYPES_ON_A_GRADIENT.stand(1));
    }

    @Test
    void theCurveShownIsTheOneThatTheVerdictRestsOn() {
        show(NamedSituation.ROUNDED_DENSE.stand(2));
        assertEquals("", verdict("function=g checks=off").get("caveats"));
        assertTrue(leavesTheBand());
        assertEquals("random", verdict("function=g").get("verdict"));
        assertFalse(leavesTheBand());
    }

    @Test
    void withoutSimulationsTheCurveIsThatOfAllStems() throws IOException {
        show(NamedSituation.FORKED.stand(1));
        verdict("simulations=0");
        String curve = read("c.csv");
        verdict("simulations=0 checks=off");
        assertEquals(curve, read("c.csv"));
    }

    @Test
    void aNullModelThatIsAskedForIsKept() {
        show(NamedSituation.RANDOM_DEATHS.stand(1));
        assertEquals("independent", verdict("by=status").get("verdict"));
        assertContains(log, "of random labelling");
        assertEquals("random", verdict("by=status first=dead").get("verdict"));
        assertEquals("aggregated", verdict("by=status first=alive").get("verdict"));
        assertEquals("attraction", verdict("by=status null=toroidal").get("verdict"));
        showTrend();
        assertEquals("aggregated", verdict("null=random").get("verdict"));
        assertContains(log, "null=auto");
    }

    @Test
    void aTrendIsATrendInEveryCommand() throws IOException {
        showTrend();
        assertEquals("trend", verdict("").get("verdict"));
        assertContains(log, "cannot tell a trend from clusters");
        ResultsTable fit = run(FitStandModel.class, "seed=1").table;
        assertEquals(
                List.of("none", "trend"), List.of(fit.getStringValue("model", 0), fit.getStringValue("verdict", 0)));
        assertEquals(
                "thomas",
                run(FitStandModel.class, "seed=1 checks=off simulations=0")
                        .table
                        .getStringValue("model", 0));
        assertEquals(
                "trend",
                run(RegenerationDynamics.class, "by=species seed=1").table.getStringValue("verdict", 3));
        run(StemMapReport.class, "save=[{}r.html] seed=1");
        assertContains(read("r.html"), "A trend in density");
        run(ExportStemMap.class, "save=[{}trend.csv]");
        assertEquals(
                "trend",
                run(BatchStemMaps.class, "open=[{}trend.csv] width=50 seed=1")
                        .table
                        .getStringValue("verdict", 0));
    }

    @Test
    void indicesTakeEachPositionOnce() {
        show(NamedSituation.FORKED.stand(2));
        assertEquals(
                "aggregated",
                run(PatternIndices.class, "seed=1 checks=off").table.getStringValue("clark_evans_verdict", 0));
        assertEquals("random", run(PatternIndices.class, "seed=1").table.getStringValue("clark_evans_verdict", 0));
        assertContains(log, "duplicates=merge");
    }

    /** A stand that ends early has the simulations that the same seed gives it where their number is fixed. */
    @Test
    void onlyAPlainlyUsualStandEndsEarly() throws IOException {
        show(Stands.random(Stands.square(50), 100, 4));
        assertEquals("99", verdict("").get("simulations"));
        String curve = read("c.csv");
        verdict("simulations=99");
        assertEquals(curve, read("c.csv"));
        for (String options : List.of("checks=off", "null=random", "simulations=199"))
            assertEquals("199", verdict(options).get("simulations"));
        show(NamedSituation.CLUSTERS.stand(1));
        assertEquals("199", verdict("").get("simulations"));
    }

    @Test
    void theSampleStandIsPlainlyAggregated() {
        run(OpenSample.class, "");
        assertEquals(
                List.of("aggregated", ""),
                List.of(verdict("").get("verdict"), verdict("").get("caveats")));
        assertEquals("aggregated", verdict("function=g").get("verdict"));
    }

    @Test
    void aPlantedLatticeIsRowsAndNotRounded() {
        Positions rows = Positions.of(IntStream.range(0, 400)
                .filter(k -> k % 7 != 0)
                .mapToObj(k -> new double[] {1 + 2 * (k % 20), 1 + 2 * (k / 20)})
                .toList());
        show(new StemMap(new Stems(rows), Stands.square(40), Unit.METRE));
        assertEquals("rows", verdict("").get("verdict"));
        assertEquals(2, Numbers.parse(verdict("").get("row_spacing")), 0.01);
    }

    @Test
    void detectedCrownsAreNotCalledRegularForTheirWidth() {
        Positions crowns =
                new RegularModel(28, 0, 0).positions(Stands.square(900), 150, new SplittableRandom(2), Progress.NONE);
        ImagePlus image = show(Scenes.aerial(crowns, 900, 30));
        image.getCalibration().pixelWidth = 0.1;
        image.getCalibration().pixelHeight = 0.1;
        image.getCalibration().setUnit("m");
        run(DetectStems.class, "source=aerial size=3");
        saveAndReopen();
        assertEquals("regular", verdict("checks=off").get("verdict"));
        assertEquals("random", verdict("").get("verdict"), log);
        assertContains(log, "not tested below");
        assertEquals("inconclusive", verdict("function=G").get("verdict"));
    }

    @Test
    void kmmKeepsTheGibbsModelThatMadeTheStand() {
        int stands = Checks.FULL ? 200 : 8;
        int rejected = 0;
        for (int seed = 0; seed < stands; seed++) {
            String model = "beta=10 mindbh=1 maxdbh=25";
            run(GenerateGibbs.class, model + " stems=" + (Checks.FULL ? 124 : 50) + " seed=" + seed);
            run(
                    AnalyzePattern.class,
                    "function=kmm simulations=39 summary=[{}s.csv] generator=[gibbs " + model + "] seed="
                            + (1000 + seed));
            if (!"independent".equals(rows("s.csv").get(0).get("verdict"))) rejected++;
            closeImages();
        }
        System.out.println("kmm rejected the true Gibbs model in " + rejected + " of " + stands);
        assertTrue(rejected <= (Checks.FULL ? 20 : 2));
    }

    @Test
    void bothCohortsAreGeneratedFromTheirFit() {
        run(OpenSample.class, "");
        run(RegenerationDynamics.class, "simulations=39 seed=1");
        saveAndReopen();
        run(GenerateFromFit.class, "seed=2");
        assertContains(log, "two linked cohorts");
        List<StemMap> both = new StemChoice("cohort", "", "").split(map());
        assertEquals(List.of(144, 176), List.of(both.get(0).size(), both.get(1).size()));
        assertTrue(StatUtils.max(both.get(1).stems().mark("dbh").numbers()) <= 18);
        assertEquals("attraction", verdict("by=cohort").get("verdict"));
    }

    private static Situation situation(Topic topic, boolean effect, Terrain terrain, Fieldwork fieldwork, int stems) {
        return new Situation(topic, effect, terrain, Shape.SQUARE, fieldwork, stems);
    }

    /** Thomas clusters have K = pi r^2 + (1 - exp(-r^2 / 4 sigma^2)) / rho, whose L - r peaks at about 2.4 sigma. */
    @Test
    void theHeadlineSaysHowMuchAndWhere() {
        show(Stands.of(new ThomasModel(0.01, 1.5, false), Stands.square(150), 1200, 1));
        ResultsTable results = run(AnalyzePattern.class, "seed=1 rmax=15").table;
        double scale = results.getValue("scale", 0);
        assertEquals("aggregated", results.getStringValue("verdict", 0));
        assertEquals(3.6, scale, 1);
        assertClose(ThomasModel.k(scale, 0.01, 1.5) / (Math.PI * scale * scale), results.getValue("effect", 0), 0.15);
        assertContains(log, "Aggregated, most at", "times the neighbours of a random stand");
        assertClose(
                results.getValue("effect", 0),
                Numbers.parse(verdict("rmax=15 function=g").get("effect")),
                0.6);
        assertFalse(log.contains("light"), log);
    }

    @Test
    void rowsAreToldWithTheirDirectionAndSpacing() {
        SplittableRandom random = new SplittableRandom(1);
        double angle = Math.toRadians(30);
        Positions planted = Positions.of(IntStream.range(0, 3600)
                .mapToObj(k -> {
                    double along = 1.5 * (k % 60 - 30) + 0.3 * random.nextGaussian();
                    double across = 3 * (k / 60 - 30) + 0.15 * random.nextGaussian();
                    return new double[] {
                        along * Math.sin(angle) + across * Math.cos(angle),
                        along * Math.cos(angle) - across * Math.sin(angle)
                    };
                })
                .toList());
        Plot plot = new CirclePlot(0, 0, 18);
        show(new StemMap(new Stems(planted).inside(plot), plot, Unit.METRE));
        for (String function : List.of("L", "g")) {
            Map<String, String> row = verdict("function=" + function);
            assertEquals("rows", row.get("verdict"));
            assertEquals(30, Numbers.parse(row.get("row_azimuth")), 1);
            assertEquals(3, Numbers.parse(row.get("row_spacing")), 0.05);
        }
        assertNotEquals("rows", verdict("null=random").get("verdict"));
        assertContains(log, "stand in rows");
        show(Stands.of(new RegularModel(2.2, 0, 0), Stands.square(50), 250, 1));
        assertEquals("regular", verdict("function=g").get("verdict"));
        verdict("");
        assertContains(log, "no two stems are closer than that");
    }

    @Test
    void emptyGroundIsNamed() {
        StemMap even = Stands.random(Stands.square(60), 500, 1);
        show(even.with(even.stems()
                .filter(i ->
                        Math.hypot(even.positions().x(i) - 20, even.positions().y(i) - 35) > 13)));
        assertEquals("aggregated", verdict("checks=off").get("verdict"));
        assertEquals("inconclusive", verdict("").get("verdict"));
        Matcher place = Pattern.compile("Empty ground explains .* up to (\\d+)% .* x = ([\\d.]+), y = ([\\d.]+) m")
                .matcher(log);
        assertTrue(place.find(), log);
        // The pond is 15% of the plot, and the empty ground reaches on to the nearest stems.
        assertEquals(20, Numbers.parse(place.group(1)), 5);
        assertEquals(0, Math.hypot(Numbers.parse(place.group(2)) - 20, Numbers.parse(place.group(3)) - 35), 3);
    }

    @Test
    void theDeathOfCrowdedTreesIsSeenByDefault() {
        show(situation(Topic.DEATHS, true, Terrain.FLAT, Fieldwork.EXACT, 300).stand(1));
        assertEquals("attraction", verdict("function=Kdot by=status first=dead").get("verdict"));
        assertContains(log, ": The dead trees stand in more crowded places than by chance, most at");
        for (String types : List.of("", "first=alive second=dead", "first=dead")) {
            assertNotEquals("independent", verdict("by=status " + types).get("verdict"));
            assertContains(log, "The dead trees stand in more crowded places");
        }
        show(situation(Topic.DEATHS, false, Terrain.FLAT, Fieldwork.EXACT, 300).stand(1));
        verdict("by=status");
        assertFalse(log.contains("crowded"), log);
    }

    @Test
    void tooFewSimulationsAreWarnedOfEverywhere() {
        show(NamedSituation.CLUSTERS.stand(1));
        run(ExportStemMap.class, "save=[{}few.csv]");
        ResultsTable rows = run(BatchStemMaps.class, "open=[{}few.csv] width=50 simulations=19 seed=1").table;
        assertEquals("inconclusive", rows.getStringValue("hopkins_verdict", 0));
        assertContains(log, "Warning: Too few simulations: 19");
        show(NamedSituation.CLUSTERS.stand(1));
        for (Class<? extends StemCommand> type :
                List.of(AnalyzePattern.class, PatternIndices.class, FitStandModel.class)) {
            for (String checks : List.of("on", "off")) {
                run(type, "simulations=9 seed=1 checks=" + checks);
                assertContains(log, "Warning: Too few simulations: 9");
            }
        }
    }

    @Test
    void lAndGDoNotDisagreeWithoutAWord() {
        int disagreed = 0;
        for (int seed = 0; seed < 12; seed++) {
            show(Stands.of(new RegularModel(0.8, 0, 0), Stands.square(50), 110, seed));
            Map<String, String> byL = verdict("");
            Map<String, String> byG = verdict("function=g");
            if (byL.get("verdict").equals(byG.get("verdict"))) continue;
            disagreed++;
            assertContains(byL.get("caveats") + byG.get("caveats"), " may ");
        }
        assertTrue(disagreed > 0);
    }

    @Test
    void aStandThatAgreesWithAModelIsNotCalledRandom() {
        show(NamedSituation.CLUSTERS.stand(1));
        assertEquals("consistent", verdict("null=thomas simulations=39").get("verdict"));
    }

    @Test
    void aRejectedFitIsWarnedOfWhenItIsUsed() {
        // Clusters of stems that keep apart are no Thomas clusters.
        StemMap spaced = Stands.of(new RegularModel(1, 0, 0), Stands.square(60), 1500, 1);
        NearestStems parents =
                new NearestStems(Stands.random(Stands.square(60), 25, 2).positions());
        show(spaced.with(spaced.stems()
                .filter(i -> parents.distance(
                                spaced.positions().x(i), spaced.positions().y(i), -1)
                        < 3)));
        run(FitStandModel.class, "seed=1 simulations=39");
        saveAndReopen();
        run(GenerateFromFit.class, "seed=1");
        assertContains(log, "Warning: the stand departs from a Thomas model");
        show(NamedSituation.CLUSTERS.stand(1));
        run(FitStandModel.class, "seed=1 simulations=39");
        run(GenerateFromFit.class, "seed=1");
        assertFalse(log.contains("Warning"), log);
    }

    @Test
    void crownsThatWereClickedGetTheCaveatOfDetectedOnes() {
        Positions crowns =
                new RegularModel(28, 0, 0).positions(Stands.square(900), 150, new SplittableRandom(2), Progress.NONE);
        ImagePlus image = show(Scenes.aerial(crowns, 900, 30));
        PointRoi clicks = new PointRoi();
        for (int i = 0; i < crowns.size(); i++) clicks.addPoint(crowns.x(i), crowns.y(i));
        image.setRoi(clicks);
        run(FromSelection.class, "");
        saveAndReopen();
        assertEquals("random", verdict("").get("verdict"), log);
        assertContains(log, "crowns marked on an image", "not tested below");
        show(new ByteProcessor(900, 900)).setRoi(clicks);
        run(FromSelection.class, "");
        assertEquals("regular", verdict("").get("verdict"));
    }

    @Test
    void forksThatWereMappedApartAreOneTree() {
        SplittableRandom random = new SplittableRandom(1);
        Positions trees =
                Stands.random(Stands.square(58), 170, 1).positions().map((x, y) -> new double[] {x + 1, y + 1});
        Positions forks = trees.select(IntStream.range(0, 40).toArray())
                .map((x, y) -> new double[] {x + 0.08 * random.nextGaussian(), y + 0.08 * random.nextGaussian()});
        show(new StemMap(new Stems(trees.plus(forks)), new RectanglePlot(0.5, 0.5, 59, 59), Unit.METRE));
        assertEquals("random", verdict("").get("verdict"));
        assertContains(log, "taken as one tree");
        show(Stands.of(new ThomasModel(0.02, 0.1, false), Stands.square(50), 200, 1));
        assertEquals("aggregated", verdict("").get("verdict"));
    }

    @Test
    void evenSpacingShowsBeyondForksThatWereMappedApart() {
        SplittableRandom random = new SplittableRandom(1);
        Positions trees = Stands.of(new RegularModel(2, 0, 0), Stands.square(58), 170, 1)
                .positions()
                .map((x, y) -> new double[] {x + 1, y + 1});
        Positions forks = trees.select(IntStream.range(0, 30).toArray())
                .map((x, y) -> new double[] {x + 0.08 * random.nextGaussian(), y + 0.08 * random.nextGaussian()});
        show(new StemMap(new Stems(trees.plus(forks)), new RectanglePlot(0.5, 0.5, 59, 59), Unit.METRE));
        for (String function : List.of("function=L", "function=g")) {
            assertEquals("regular", verdict(function).get("verdict"));
        }
    }
}
