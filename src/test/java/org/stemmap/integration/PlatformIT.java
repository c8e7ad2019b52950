package org.stemmap.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.IJ;
import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scijava.plugin.Parameter;
import org.stemmap.commands.StemCommand;
import org.stemmap.forms.Shown;
import org.stemmap.imagej.MacroText;
import org.stemmap.stand.Positions;
import org.stemmap.testing.Checks;
import org.stemmap.testing.Scenes;
import org.stemmap.testing.Stands;
import org.stemmap.tools.Installation;

/**
 * What must hold on every Java and with every Fiji's libraries: each command with each of its choices, and old
 * macros.
 */
class PlatformIT {
    private static final String SAMPLE = "run('Open Sample Stem Map');";
    private static final String SMALL =
            "run('Generate Two-Cohort Stand...', 'stems=80 width=25 diameters=range seed=1');";
    private static final String AERIAL = "run('Open GeoTIFF...', 'open=[{}aerial.png]');";
    private static final String POINTS =
            "newImage('dots', '8-bit white', 99, 99, 1); makeSelection('point', newArray(9, 50, 80), newArray(20, 80,"
                    + " 40));";

    /**
     * For each command, the macro that comes before it, and the options that it needs. The rest get the sample
     * stand.
     */
    private static final Map<String, List<String>> STARTS = Map.ofEntries(
            Map.entry("ImportStemMap", List.of("", "open=[{}stems.csv]")),
            Map.entry("BatchStemMaps", List.of("", "open=[{}stems.csv] width=25 simulations=4")),
            Map.entry("OpenGeoTiff", List.of("", "open=[{}aerial.png]")),
            Map.entry("SaveStemMap", List.of(SMALL, "save=[{}saved.tif]")),
            Map.entry(
                    "ExportStemMap",
                    List.of(
                            "run('Import Stem Map...', 'open=[{}stems.csv] width=25 crs=EPSG:32633');",
                            "save=[{}export]")),
            Map.entry("ExportFigure", List.of(SMALL + "run('Stem Density Map...', '');", "save=[{}figure.pdf]")),
            Map.entry("SetPlotBoundary", List.of(SMALL, "width=30")),
            Map.entry("FromSelection", List.of(POINTS, "")),
            Map.entry("UndoChange", List.of(SMALL + "run('Set Plot Boundary...', 'width=30');", "")),
            Map.entry(
                    "RedoChange",
                    List.of(SMALL + "run('Set Plot Boundary...', 'width=30'); run('Undo Stem Map Change');", "")),
            Map.entry("CalibrateStemMap", List.of(POINTS, "points=[0,99,0,0; 99,99,10,0]")),
            Map.entry("DetectStems", List.of(AERIAL, "")),
            Map.entry(
                    "TeachDetector",
                    List.of(
                            "open('{}grove.png'); run('Set Scale...', 'distance=5 known=1 unit=m'); run('Detect"
                                    + " Stems...', 'source=aerial');",
                            "model=[{}grove.detector]")),
            Map.entry(
                    "FilterDetections",
                    List.of(SMALL + "run('Change Stems...', 'stems=1-9 mark=confidence value=0.2');", "")),
            Map.entry("ComputeMark", List.of(SMALL, "name=volume formula=[0.0005*dbh^2]")),
            Map.entry("KeepStems", List.of(SMALL, "stems=1-30")),
            Map.entry("FindClumps", List.of(SMALL, "distance=2 opening=2 export=[{}clumps.gpkg]")),
            Map.entry("ChangeStems", List.of(SMALL, "stems=1-9 mark=note value=x")),
            Map.entry("SaveSampleFile", List.of("", "folder=[{}samples]")),
            Map.entry("ShowResult", List.of(SMALL + "run('Analyze Stem Pattern...', 'simulations=0');", "")),
            Map.entry("EditStem", List.of(SMALL, "x=5 y=5")),
            Map.entry("CompareWithFieldMap", List.of(SMALL, "field=[{}stems.csv]")),
            Map.entry(
                    "CompareCensuses",
                    List.of(
                            "run('Import Stem Map...', 'open=[{}stems.csv]');",
                            "later=[{}stems.csv] years=5 list=[{}check.csv]")),
            Map.entry("AnalyzePattern", List.of(SMALL, "simulations=4")),
            Map.entry("PatternIndices", List.of(SAMPLE, "simulations=4")),
            Map.entry("HabitatCommand", List.of(SMALL, "open=[{}soil.png] simulations=39")),
            Map.entry("StemMapReport", List.of(SMALL, "save=[{}report.html] simulations=4")),
            Map.entry("FitStandModel", List.of(SMALL, "simulations=4")),
            Map.entry("RegenerationDynamics", List.of(SMALL, "simulations=19")),
            Map.entry("PielouFromDistances", List.of("", "open=[{}stems.csv] distance=dbh unit=dm density=500")),
            Map.entry(
                    "ReconstructStand",
                    List.of("run('Import Stem Map...', 'open=[{}stems.csv] width=25');", "export=[{}lists]")),
            Map.entry(
                    "GenerateFromFit",
                    List.of("run('Import Stem Map...', 'open=[{}stems.csv] width=25');", "export=[{}lists]")),
            Map.entry("GenerateGibbs", List.of(SMALL, "stems=40 siteimage=[{}soil.png]")));

    /** What a choice needs beside: a macro before the command, and options in the place of its usual ones. */
    private static final Map<String, List<String>> NEEDS = needs(
            """
        function=connection | | by=species first=fir
        AnalyzePattern function=connection | | by=cohort
        AnalyzePattern function=Kdot | | by=cohort first=initial
        null=toroidal | | by=cohort
        null=labelling | | by=cohort
        null=permutation | | function=kmm
        null=generator | | generator=regular
        plot=rectangle | | width=60
        plot=circle | | radius=80
        plot=polygon | | boundary=[{}outline.wkt]
        plot=selection | {small} run('Select All'); |
        plot=current | {small} |
        source=heights | newImage('chm', '32-bit black', 40, 40, 1); setColor(9); fillOval(9, 9, 9, 9); |
        source=symbols | {small} run('Flatten'); |
        source=manager | run('Select None'); makeOval(9, 9, 5, 5); roiManager('reset'); roiManager('add'); |
        source=results | run('Clear Results'); setResult('X', 0, 9); setResult('Y', 0, 20); |
        rois=selection | makeRectangle(60, 60, 90, 90); |
        GenerateGibbs rois=manager | makeOval(60, 60, 90, 90); roiManager('reset'); roiManager('add'); |
        order=hopkins | | hopkins=0.95
        action=mark | | mark=note value=x
        diameters=table | | trees=[{}stems.csv]
        cohorts=censuses | {small} run('Import Stem Map...', 'open=[{}stems.csv] width=25'); | before=old after=dbh
        delimiter=semicolon | | open=[{}semicolon.csv]
        delimiter=tab | | open=[{}tab.csv]
        delimiter=bar | | open=[{}bar.csv]
        delimiter=space | | open=[{}space.csv]
        decimal=comma | | open=[{}comma.csv]
        coordinates=degrees | | open=[{}degrees.csv]
        layout=stations | | open=[{}polar.csv] stations=[{}stations.csv]
        layout=fia | | open=[{}polar.csv]
        layout=quadrats | | open=[{}quadrats.csv] quadrat=quadrat quadratsize=5
        """);

    private ImageJProcess imageJ;

    private static Map<String, List<String>> needs(String table) {
        return table.replace("{small}", SMALL)
                .lines()
                .map(line -> Stream.of(line.split("\\|", -1)).map(String::trim).toList())
                .collect(Collectors.toMap(cells -> cells.get(0), cells -> cells.subList(1, 3)));
    }

    @BeforeEach
    void install(@TempDir Path folder) throws IOException {
        imageJ = new ImageJProcess(Installation.unpack(folder));
        ImageIO.write(
                Scenes.aerial(Stands.at(50, 50, 120, 60, 80, 140), 200, 30).getBufferedImage(),
                "png",
                imageJ.file("aerial.png").toFile());
        Positions grove = Positions.of(IntStream.range(0, 12)
                .mapToObj(i -> new double[] {20 + i % 4 * 30, 25 + i / 4 * 40})
                .toList());
        ImageIO.write(
                Scenes.aerial(grove, 130, 20).getBufferedImage(),
                "png",
                imageJ.file("grove.png").toFile());
        Files.writeString(imageJ.file("aerial.pgw"), "0.1\n0\n0\n-0.1\n412000.05\n5400019.95\n");
        ImageIO.write(
                IJ.createImage("", "8-bit ramp", 50, 50, 1).getBufferedImage(),
                "png",
                imageJ.file("soil.png").toFile());
        Files.writeString(imageJ.file("outline.wkt"), "POLYGON((-70 -70, 70 -70, 75 70, -70 60, -70 -70))");
        Files.writeString(imageJ.file("stations.csv"), "subplot,x,y\n1,5,5\n2,15,5\n");
        Positions at = Stands.random(Stands.square(25), 60, 1).positions();
        String stems = write(
                "stems.csv",
                "x,y,dbh,height,species,old",
                i -> at.x(i) + "," + at.y(i) + "," + (10 + i % 23) + "," + (9 + i % 11)
                        + (i % 3 == 0 ? ",fir," : ",oak,") + (i % 2 == 0 ? 9 : "NA"));
        for (String[] sign : new String[][] {{"semicolon", ";"}, {"tab", "\t"}, {"bar", "|"}, {"space", " "}})
            Files.writeString(imageJ.file(sign[0] + ".csv"), stems.replace(",", sign[1]));
        Files.writeString(imageJ.file("comma.csv"), stems.replace(',', ';').replace('.', ','));
        write("degrees.csv", "x,y", i -> (7 + at.x(i) / 2e5) + "," + (45 + at.y(i) / 2e5));
        write("polar.csv", "subplot,azimuth,distance", i -> (1 + i % 2) + "," + at.x(i) * 14 + "," + at.y(i) / 6);
        write(
                "quadrats.csv",
                "quadrat,lx,ly",
                i -> "0" + (1 + i % 4) + "0" + (1 + i % 3) + "," + at.x(i) / 5 + "," + at.y(i) / 5);
    }

    private String write(String name, String header, IntFunction<String> row) throws IOException {
        return Files.readString(Files.writeString(
                imageJ.file(name),
                IntStream.range(0, 60).mapToObj(row).collect(Collectors.joining("\n", header + "\n", "\n"))));
    }

    /**
     * The command as it is, and then with each choice that is not the default. One that it inherits is tried once,
     * unless the tests are full.
     */
    private static List<String> calls(String title, String name, Set<Field> tried) throws ReflectiveOperationException {
        Class<?> type = Class.forName("org.stemmap.commands." + name);
        Object usual = type.getDeclaredConstructor().newInstance();
        List<String> choices = new ArrayList<>(List.of(""));
        for (Class<?> part = type; part != Object.class; part = part.getSuperclass()) {
            for (Field field : part.getDeclaredFields()) {
                if (!field.isAnnotationPresent(Parameter.class) || !tried.add(field) && !Checks.FULL) continue;
                field.setAccessible(true);
                for (String choice : field.getAnnotation(Parameter.class).choices()) {
                    if (!choice.equals(field.get(usual))) choices.add(keyOf(field) + "=" + choice);
                }
            }
        }
        List<String> start = STARTS.getOrDefault(name, List.of(SAMPLE, ""));
        return choices.stream()
                .map(choice -> {
                    List<String> needs =
                            NEEDS.getOrDefault(name + " " + choice, NEEDS.getOrDefault(choice, List.of("", "")));
                    Map<String, String> options = new LinkedHashMap<>(MacroText.parse(start.get(1)));
                    options.putAll(MacroText.parse(needs.get(1) + " " + choice));
                    if (usual instanceof StemCommand) options.put("seed", "1");
                    if (choice.matches("layout=.*|coordinates=degrees")) options.remove("width");
                    String line = options.entrySet().stream()
                            .map(option -> option.getKey() + "=[" + option.getValue() + "]")
                            .collect(Collectors.joining(" "));
                    return ("print('>> " + name + " " + choice + "');" + start.get(0) + needs.get(0) + "run('" + title
                                    + "', '" + line + "'); close('*');\n")
                            .replace("{}", "' + dir + '");
                })
                .toList();
    }

    private static String keyOf(Field field) {
        Shown shown = field.getAnnotation(Shown.class);
        return shown == null || shown.key().isEmpty() ? field.getName() : shown.key();
    }

    /** With no display there is no ROI Manager, so the calls that need one get a display. */
    @Test
    void everyCommandRunsWithEveryChoice() throws IOException, InterruptedException, ReflectiveOperationException {
        List<String> calls = new ArrayList<>();
        Set<Field> tried = new HashSet<>();
        for (MatchResult entry : Pattern.compile("\"(.+)\", .*\\(\"(\\w+)\"\\)")
                .matcher(Files.readString(Path.of("plugins.config")))
                .results()
                .toList()) calls.addAll(calls(entry.group(1), entry.group(2), tried));
        // The tool needs ImageJ's toolbar, and WindowsIT tries it.
        calls.removeIf(call -> call.contains("Stem Tool"));
        assertTrue(calls.size() > 180, "only " + calls.size());
        Map<Boolean, List<String>> shown =
                calls.stream().collect(Collectors.partitioningBy(call -> call.matches("(?s).*(manager|ovals).*")));
        assertEquals(
                List.of(),
                Stream.concat(
                                failures(ImageJProcess.Mode.HEADLESS, shown.get(false)).stream(),
                                failures(ImageJProcess.Mode.DISPLAY, shown.get(true)).stream())
                        .toList());
    }

    /** An error stops a macro, so the calls after it run in another. */
    private List<String> failures(ImageJProcess.Mode mode, List<String> calls)
            throws IOException, InterruptedException {
        List<String> failures = new ArrayList<>();
        for (int done = 0; done < calls.size(); ) {
            String[] parts = imageJ.macro(
                            mode, "setBatchMode(true);" + String.join("", calls.subList(done, calls.size())))
                    .text()
                    .split(">> ");
            Stream.of(parts).filter(part -> part.contains("Exception")).forEach(failures::add);
            if (!parts[parts.length - 1].contains(ImageJProcess.END)) failures.add(parts[parts.length - 1]);
            done += Math.max(1, parts.length - 1);
        }
        return failures;
    }

    @ParameterizedTest
    @CsvSource({"1.0.0", "1.1.0"})
    void macrosOfEachReleaseStillRun(String release) throws IOException, InterruptedException {
        imageJ.macro(
                        ImageJProcess.Mode.HEADLESS,
                        Files.readString(Path.of("src/test/resources/released/" + release + ".ijm")))
                .ended();
    }

    @ParameterizedTest
    @CsvSource({"scijava-common, csv", "commons-math3, csv", "gson, geojson", "sqlite-jdbc, gpkg", "imglib2, csv"})
    void aMissingLibraryIsNamed(String jar, String ending) throws IOException, InterruptedException {
        try (Stream<Path> jars = Files.list(imageJ.file("plugins/jars"))) {
            Files.delete(jars.filter(file -> file.getFileName().toString().startsWith(jar))
                    .findFirst()
                    .orElseThrow());
        }
        String output = imageJ.macro(
                        ImageJProcess.Mode.DISPLAY,
                        (SAMPLE + "run('Export Stem Map...', 'save=[{}a." + ending + "]');" + AERIAL
                                        + "run('Detect Stems...', '');")
                                .replace("{}", "' + dir + '"))
                .text();
        assertTrue(
                output.lines()
                        .anyMatch(line -> line.startsWith("Stem Map: ") && line.contains(jar) && line.contains(".jar")),
                output);
        assertFalse(output.contains(ImageJProcess.END) || output.contains("Error"), output);
    }
}
