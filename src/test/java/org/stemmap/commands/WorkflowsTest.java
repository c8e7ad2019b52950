package org.stemmap.commands;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.stemmap.testing.Checks.assertClose;
import static org.stemmap.testing.Checks.assertContains;
import static org.stemmap.testing.Checks.assertRefused;

import ij.ImageStack;
import ij.WindowManager;
import ij.io.FileSaver;
import ij.measure.ResultsTable;
import ij.process.ByteProcessor;
import ij.process.ImageProcessor;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stemmap.stand.Stems;
import org.stemmap.testing.Shared;
import org.stemmap.testing.Stands;

class WorkflowsTest extends CommandCase {
    @Test
    void indicesGiveDensityBasalAreaAndMarks() throws IOException {
        write(
                "a.csv",
                "x,y,dbh,sp\n"
                        + IntStream.range(0, 100)
                                .mapToObj(i -> (i % 10 * 10 + 5) + "," + (i / 10 * 10 + 5) + ",12,fir\n")
                                .collect(Collectors.joining()));
        run(ImportStemMap.class, "open=[{}a.csv] width=100 unit=ft dbhunit=in");
        ResultsTable row = run(PatternIndices.class, "seed=1 color=hegyi").table;
        assertEquals(435.6, row.getValue("density_per_acre", 0), 1e-6);
        assertEquals(435.6 * Math.PI / 4, row.getValue("basal_area_sqft_per_acre", 0), 1e-6);
        assertEquals(0.01, row.getValue("clark_evans_p", 0));
        assertEquals(
                List.of(
                        "dbh",
                        "sp",
                        "nn_distance",
                        "hegyi",
                        "differentiation",
                        "mingling",
                        "uniform_angle",
                        "edge",
                        "growing_space"),
                map().stems().markNames());
    }

    @Test
    void standsFromAFitKeepTheSpeciesAndSizes() {
        run(OpenSample.class, "");
        Stems sample = map().stems();
        run(FitStandModel.class, "simulations=19 seed=1");
        assertEquals(
                3 * 1280,
                run(GenerateFromFit.class, "stands=3 width=100 seed=1").table.size());
        assertContains(log, "Thomas");
        assertEquals(
                4 * sample.mark("species").stemsWith("birch").length,
                map().stems().mark("species").stemsWith("birch").length);
        assertEquals(
                StatUtils.mean(sample.mark("dbh").numbers()),
                StatUtils.mean(map().stems().mark("dbh").numbers()),
                1e-9);
    }

    @ParameterizedTest
    @ValueSource(strings = {"diameters=map", "diameters=fitted", "trees=[{}trees.csv]"})
    void generatorsTakeTheSizesOfAStand(String source) {
        double mean =
                StatUtils.mean(run(OpenSample.class, "save=[{}trees.csv]").table.getColumn("dbh"));
        assertClose(
                mean,
                StatUtils.mean(run(GenerateRandom.class, "stems=3000 seed=1 " + source)
                        .table
                        .getColumn("dbh")),
                0.04);
    }

    @ParameterizedTest
    @ValueSource(strings = {"siteimage=image imagepotential=-0.2", "rois=selection roipotential=-0.2"})
    void aSiteComesFromAnImageOrADrawing(String site) {
        ImageProcessor grey = new ByteProcessor(50, 50);
        grey.setColor(255);
        grey.fillRect(0, 0, 50, 25);
        show(grey).setRoi(0, 0, 50, 25);
        double[] y = run(GenerateGibbs.class, "width=50 stems=2000 c=0 beta=10 seed=1 " + site)
                .table
                .getColumn("y");
        assertEquals(
                Math.exp(2) / (1 + Math.exp(2)),
                Arrays.stream(y).filter(north -> north > 25).count() / 2000.0,
                0.03);
    }

    @Test
    void recruitsArePlayedStepByStep() {
        run(OpenSample.class, "");
        run(AddRecruits.class, "recruits=5 steps=8 stack seed=1");
        assertContains(log, "Fitted a Thomas model");
        assertEquals(360, map().size());
        ImageStack movie = WindowManager.getCurrentImage().getStack();
        assertEquals(9, movie.size());
        assertTrue(movie.getProcessor(9).getStats().mean < movie.getProcessor(1).getStats().mean);
    }

    @Test
    void unsupportedCombinationsGiveTheReason() {
        show(Stands.marked(Stands.CIRCLE, 50, 1));
        Map.of(
                        "correction=toroidal",
                        "rectangle",
                        "function=G correction=isotropic",
                        "correction=border",
                        "null=labelling",
                        "different types",
                        "by=species first=elm",
                        "fir, red oak",
                        "function=kmm mark=species",
                        "must hold numbers",
                        "simulations=100000",
                        "99,999")
                .forEach((options, message) -> assertRefused(() -> run(AnalyzePattern.class, options), message));
        assertEquals(1, WindowManager.getImageCount());
    }

    @Test
    void samplingGivesARowPerMethodAndDrawsOneSample() {
        show(Stands.random(Stands.RECTANGLE, 240, 1));
        assertArrayEquals(
                new double[] {1000, 1000, 1000},
                run(CompareSampling.class, "points=7 repeats=50 seed=1").table.getColumn("true_per_ha"),
                1e-9);
        assertEquals(
                7,
                Arrays.stream(holder().image.getOverlay().toArray())
                        .filter(roi -> roi.getName().endsWith("sample plot"))
                        .count());
        assertRefused(() -> run(CompareSampling.class, "radius=500"), "larger than the whole plot");
    }

    @Test
    void aBatchGoesOnPastABadPlot() throws IOException {
        Files.createDirectory(folder.resolve("in"));
        run(GenerateClustered.class, "seed=1 save=[{}in/a.csv]");
        double[] a = run(AnalyzePattern.class, "function=K simulations=0").table.getColumn("observed");
        write("in/b.csv", "x,y\n1,oops\n");
        run(GenerateRegular.class, "seed=1");
        new FileSaver(holder().image).saveAsTiff(folder.resolve("in/c.tif").toString());
        double[] c = run(AnalyzePattern.class, "function=K simulations=0").table.getColumn("observed");
        run(
                BatchStemMaps.class,
                "open=[{}in] width=50 function=K model=thomas simulations=39 seed=1 save=[{}rows.csv]"
                        + " pooled=[{}pooled.csv] reports=[{}reports]");
        assertEquals(
                List.of("aggregated", "", "regular"),
                rows("rows.csv").stream().map(row -> row.get("verdict")).toList());
        assertContains(rows("rows.csv").get(1).get("error"), "oops");
        assertClose(
                IntStream.range(0, 100).mapToDouble(k -> (a[k] + c[k]) / 2).toArray(),
                Shared.column(folder.resolve("pooled.csv"), "observed"),
                1e-9);
        assertEquals(
                Set.of("a.html", "c.html"),
                Set.of(folder.resolve("reports").toFile().list()));
    }

    @Test
    void aBatchSplitsOneFileByItsPlots() throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        write(
                "a.csv",
                "Plot,x,y\n"
                        + IntStream.range(0, 90)
                                .mapToObj(i -> List.of("../up", "007", "=B").get(i % 3) + "," + random.nextDouble()
                                        + "," + random.nextDouble() + "\n")
                                .collect(Collectors.joining()));
        run(BatchStemMaps.class, "open=[{}a.csv] width=1 simulations=0 seed=1 save=[{}rows.csv] reports=[{}reports]");
        assertEquals(
                List.of("../up 30", "007 30", "'=B 30"),
                rows("rows.csv").stream()
                        .map(row -> row.get("plot") + " " + row.get("n"))
                        .toList());
        assertEquals(3, folder.resolve("reports").toFile().list().length);
    }
}
