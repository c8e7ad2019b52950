package org.stemmap.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.ImagePlus;
import ij.WindowManager;
import ij.io.FileSaver;
import ij.process.ByteProcessor;
import java.awt.geom.Point2D;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.Arguments;
import org.stemmap.common.Progress;
import org.stemmap.forms.Job;
import org.stemmap.io.Transaction;
import org.stemmap.io.table.Table;
import org.stemmap.report.Result;
import org.stemmap.stand.Mark;
import org.stemmap.stand.Stems;
import org.w3c.dom.Element;

/** Makes the result of every command that has a figure. */
abstract class FigureCase extends CommandCase {
    static Stream<Arguments> results() {
        return Stream.of(
                Arguments.of("curve", AnalyzePattern.class, "simulations=39 seed=1"),
                Arguments.of("pairs", AnalyzePattern.class, "function=g by=cohort simulations=39 seed=1"),
                Arguments.of("fit", FitStandModel.class, "model=thomas simulations=19 seed=1"),
                Arguments.of("sizes", FitSizeDistribution.class, ""),
                Arguments.of("indices", PatternIndices.class, "simulations=39 seed=1"),
                Arguments.of("sampling", CompareSampling.class, "repeats=50 seed=1"),
                Arguments.of("comparison", CompareWithFieldMap.class, "field=[{}part.csv]"),
                Arguments.of("censuses", CompareCensuses.class, "later=[{}part.csv] years=5"),
                Arguments.of("regeneration", RegenerationDynamics.class, "simulations=39 seed=1"),
                Arguments.of("trace", GenerateGibbs.class, "seed=1"),
                Arguments.of("species", ScreenSpecies.class, "simulations=99 seed=1"),
                Arguments.of("matrix", ScreenSpecies.class, "pairs simulations=99 seed=1"),
                Arguments.of("habitat", HabitatCommand.class, "open=[{}soil.png] by=species simulations=99 seed=1"),
                Arguments.of("pielou", PielouFromDistances.class, "open=[{}distances.csv] density=500"),
                Arguments.of(
                        "groups",
                        BatchStemMaps.class,
                        "open=[{}plots.csv] split=plot groups=group width=50 simulations=0 seed=1"),
                Arguments.of("stand table", SummarizeStand.class, "classwidth=5"),
                Arguments.of("clumps", FindClumps.class, "distance=2 opening=3"),
                Arguments.of("marking", KeepStems.class, "where=dbh>=15 opening=4"),
                Arguments.of("formula", ComputeMark.class, "name=volume formula=0.0005*dbh^2"),
                Arguments.of("growing space", PatternIndices.class, "simulations=0 seed=1 cells=show"),
                Arguments.of("density", StemDensityMap.class, ""),
                Arguments.of("reconstruction", ReconstructStand.class, "seed=1"),
                Arguments.of("pooled", BatchStemMaps.class, "open=[{}part.csv] split=species simulations=0"));
    }

    /** Of the sample stand. */
    Result result(Class<? extends StemCommand> command, String options) {
        run(OpenSample.class, "");
        Stems stems = map().stems();
        save("part.csv", Table.ofStems(map().with(stems.filter(i -> i % 4 > 0)), List.of()));
        List<Mark> plots = List.of(
                Mark.ofNumbers("plot", stems.size(), i -> i % 6), Mark.ofNumbers("group", stems.size(), i -> i % 2));
        save("plots.csv", Table.ofStems(map().with(new Stems(stems.positions())), plots));
        save("distances.csv", Table.of(Mark.ofNumbers("distance", 40, i -> 1 + i % 7 / 2.0)));
        ByteProcessor soil = new ByteProcessor(50, 50);
        for (int i = 0; i < 2500; i++) soil.set(i, 1 + i / 900);
        new FileSaver(new ImagePlus("soil", soil))
                .saveAsPng(folder.resolve("soil.png").toString());
        Transaction.write(
                folder.resolve("soil.pgw"), file -> file.writeText(out -> out.write("1\n0\n0\n-1\n0.5\n49.5\n")));
        run(command, options);
        return lastResult();
    }

    private void save(String name, Table table) {
        Transaction.write(folder.resolve(name), file -> table.save(file, Progress.NONE));
    }

    Svg export(String options) {
        run(ExportFigure.class, "save=[{}f.svg] " + options);
        try {
            return new Svg(read("f.svg"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** In a column and across a page, with every note, with type of 7 points, and with nothing off the sheet. */
    void assertFitsAPage(String options) {
        for (int width : new int[] {85, 180}) {
            Svg svg = export(options + " width=" + width);
            assertTrue(svg.millimetresTall() <= 230, svg.millimetresTall() + " mm at " + width);
            assertFalse(log.contains("Warning"), log);
            assertEquals(width / 25.4 * 72, svg.sheet().getWidth(), 0.1);
            for (Element text : svg.all("text")) assertTrue(Double.parseDouble(text.getAttribute("font-size")) >= 7);
            for (Element path : svg.all("path"))
                for (Point2D point : Svg.points(path)) assertTrue(svg.sheet().contains(point), point + " at " + width);
        }
    }

    Result lastResult() {
        return new Job(WindowManager.getCurrentImage(), Progress.NONE)
                .findResult()
                .orElseThrow();
    }
}
