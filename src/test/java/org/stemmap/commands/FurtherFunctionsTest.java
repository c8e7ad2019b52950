package org.stemmap.commands;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.stemmap.testing.Checks.assertClose;
import static org.stemmap.testing.Checks.assertRefused;

import ij.ImagePlus;
import ij.measure.Calibration;
import ij.measure.ResultsTable;
import ij.process.ImageStatistics;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.stemmap.stand.Mark;
import org.stemmap.stand.Plot;
import org.stemmap.stand.Positions;
import org.stemmap.stand.StemMap;
import org.stemmap.stand.Stems;
import org.stemmap.stand.Unit;
import org.stemmap.testing.Stands;

/** The functions of marks against sums over all pairs, and classes of size. */
class FurtherFunctionsTest extends CommandCase {
    private static StemMap stand(Plot plot) {
        StemMap map = Stands.marked(plot, 150, 1);
        return map.with(map.stems().with(Mark.ofTexts("kind", 150, i -> "abc".substring(i % 3, i % 3 + 1))));
    }

    private static double[] bruteForce(StemMap map, ToDoubleBiFunction<Integer, Integer> term) {
        Positions at = map.positions();
        return IntStream.rangeClosed(1, 10)
                .mapToDouble(r -> {
                    double sum = 0;
                    double all = 0;
                    for (int i = 0; i < at.size(); i++) {
                        for (int j = 0; j < at.size(); j++) {
                            double d = Stands.distance(at, i, at, j);
                            if (i == j || Math.abs(r - d) >= 0.8) continue;
                            double w = (1 - Math.pow((r - d) / 0.8, 2))
                                    / map.plot().circleShare(at.x(i), at.y(i), d);
                            sum += w * term.applyAsDouble(i, j);
                            all += w;
                        }
                    }
                    return sum / all;
                })
                .toArray();
    }

    private double[] observed(String options) {
        return run(AnalyzePattern.class, options + " rmax=10 steps=10 bandwidth=0.8 simulations=0")
                .table
                .getColumn("observed");
    }

    @ParameterizedTest
    @MethodSource("org.stemmap.testing.Stands#plots")
    void theyEqualSumsOverAllPairs(Plot plot) {
        StemMap map = stand(plot);
        double[] dbh = map.stems().mark("dbh").numbers();
        show(map);
        assertClose(bruteForce(map, (i, j) -> Math.pow(dbh[i] - dbh[j], 2) / 2), observed("function=variogram"), 1e-6);
        assertClose(
                bruteForce(map, (i, j) -> i % 3 == 2 && j % 3 == 0 ? 1 : 0),
                observed("function=connection by=kind first=c second=a"),
                1e-6);
        assertClose(
                bruteForce(map, (i, j) -> i % 3 == 1 && j % 3 == 1 ? 1 : 0),
                observed("function=connection by=kind first=b"),
                1e-6);
    }

    @ParameterizedTest
    @CsvSource({
        "function=variogram, independent, mark permutation",
        "function=variogram mark=east checks=off, similar, mark permutation",
        "function=connection by=kind first=a second=b, independent, random labelling",
        "function=connection by=side checks=off, repulsion, random labelling",
        "function=connection by=side, trend, random labelling within the trend",
        "function=ginhom, random, randomness with the density trend"
    })
    void eachHasItsOwnNullAndWords(String options, String verdict, String model) {
        StemMap map = stand(Stands.RECTANGLE);
        show(map.with(map.stems()
                .with(Mark.ofNumbers("east", map.positions().xs()))
                .with(Mark.ofTexts("side", 150, i -> map.positions().x(i) < 40 ? "west" : "east"))));
        run(AnalyzePattern.class, options + " seed=1 summary=[{}s.csv]");
        assertEquals(verdict, rows("s.csv").get(0).get("verdict"));
        assertEquals(model, rows("s.csv").get(0).get("'null"));
    }

    @Test
    void classesOfSizeAreTypes() {
        StemMap map = stand(Stands.RECTANGLE);
        double[] dbh =
                Arrays.stream(map.stems().mark("dbh").numbers()).map(Math::rint).toArray();
        TreeMap<Double, String> classes = new TreeMap<>(Map.of(0.0, "small", 10.0, "middle", 30.0, "large"));
        show(map.with(map.stems()
                .with(Mark.ofNumbers("dbh", dbh))
                .with(Mark.ofTexts("class", 150, i -> classes.floorEntry(dbh[i]).getValue()))));
        assertArrayEquals(
                observed("function=g by=class first=small second=large"),
                observed("function=g by=dbh first=[<10] second=[>=30]"));
        assertArrayEquals(observed("function=g by=class first=middle"), observed("function=g by=dbh first=[10..29]"));
        assertArrayEquals(
                observed("function=g by=class first=middle second=large"),
                observed("function=g by=dbh first=[10..30] second=[>=30]"));
        assertRefused(() -> observed("function=g by=dbh first=[<20] second=[>10]"), "no stem in both");
        assertRefused(() -> observed("function=g by=dbh first=[>90]"), "runs from 5");
    }

    @ParameterizedTest
    @MethodSource("org.stemmap.testing.Stands#plots")
    void aDensityMapIsEvenToTheEdgeAndSumsToTheTotal(Plot plot) {
        StemMap map = Stands.marked(plot, 20_000, 1);
        show(map);
        for (String options : List.of("", "mark=dbh")) {
            ImagePlus image = run(StemDensityMap.class, options).result;
            ImageStatistics values = image.getRawStatistics();
            double total = options.isEmpty()
                    ? map.size()
                    : Arrays.stream(map.stems().mark("dbh").numbers())
                            .map(d -> Math.PI * d * d / 40_000)
                            .sum();
            assertClose(
                    total,
                    values.mean * values.pixelCount * Math.pow(image.getCalibration().pixelWidth, 2) / 10_000,
                    1e-5);
            assertTrue(values.min > 0.8 * values.mean && values.max < 1.2 * values.mean);
            assertEquals(plot.bounds().minX, image.getCalibration().getX(0), 1e-6);
        }
    }

    @Test
    void aDensityPeaksWhereTheStemsStand() {
        show(new StemMap(new Stems(Stands.at(30, 10, 30, 10)), Stands.RECTANGLE, Unit.METRE));
        ImagePlus image = run(StemDensityMap.class, "bandwidth=2").result;
        Calibration scale = image.getCalibration();
        assertClose(
                2 * 10_000 / (2 * Math.PI * 4),
                image.getProcessor().getf((int) scale.getRawX(30), (int) scale.getRawY(10, image.getHeight())),
                0.01);
    }

    @Test
    void fieldDistancesGiveWeiseAndGloversIndexAndFeedTheGenerator() throws IOException {
        write(
                "d.csv",
                "point,distance (ft)\n"
                        + IntStream.range(0, 100)
                                .mapToObj(i -> i + "," + (i % 2 == 0 ? 3 : 9) + "\n")
                                .collect(Collectors.joining()));
        ResultsTable row = run(PielouFromDistances.class, "open=[{}d.csv] density=500 per=acre alpha=0.02").table;
        assertEquals(Math.PI * 500 / 43_560 * 45, row.getValue("pielou", 0), 1e-9);
        assertEquals(0.779, row.getValue("random_low", 0), 5e-4);
        assertEquals(1.243, row.getValue("random_high", 0), 1e-3);
        assertEquals("aggregated", row.getStringValue("verdict", 0));
        assertFalse(log.contains("Warning"));
        run(GenerateRootstock.class, log.replaceFirst("(?s).*\"(pni.*)\".*", "$1") + " seed=1");
        assertEquals(500, map().size());
        write("e.csv", "3\n9\n3\n9\n4\n5\n");
        row = run(PielouFromDistances.class, "open=[{}e.csv] density=500 unit=cm").table;
        assertEquals(6, row.getValue("n", 0));
        assertEquals("inconclusive", row.getStringValue("verdict", 0));
    }
}
