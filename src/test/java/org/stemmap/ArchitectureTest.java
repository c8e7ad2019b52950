package org.stemmap;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.scijava.plugin.Parameter;
import org.stemmap.commands.AnalyzePattern;
import org.stemmap.commands.BatchStemMaps;
import org.stemmap.commands.FitStandModel;
import org.stemmap.common.Limits;
import org.stemmap.fit.FitKinds;
import org.stemmap.statistics.SummaryFunctions;

/** Holds the table of packages in docs/development.md. */
class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .importUrl(Limits.class.getProtectionDomain().getCodeSource().getLocation());

    /** For each package, what it may use beside common and the JDK. */
    private static final Map<String, String> ALLOWED = Map.ofEntries(
            Map.entry("common", ""),
            Map.entry("stand", "jts"),
            Map.entry("neighbors", "stand"),
            Map.entry("statistics", "stand neighbors jts math"),
            Map.entry("generate", "stand neighbors statistics math imglib2"),
            Map.entry("inference", "stand neighbors statistics generate jts math"),
            Map.entry("reconstruct", "stand neighbors statistics generate math"),
            Map.entry("fit", "stand neighbors statistics generate reconstruct inference math"),
            Map.entry("digitize", "stand neighbors jts math imglib2"),
            Map.entry("io", "sqlite"),
            Map.entry("io.table", "stand io sheets"),
            Map.entry("io.geo", "stand io io.table jts math geo tiff"),
            Map.entry("io.field", "stand neighbors io io.table io.geo jts math"),
            Map.entry("io.growth", "stand io io.table math"),
            Map.entry("structure", "stand neighbors statistics jts math parsington"),
            Map.entry("census", "stand neighbors digitize io io.table io.geo io.field jts"),
            Map.entry("figure", "stand statistics generate pdf tiff"),
            Map.entry(
                    "report",
                    "stand census statistics generate reconstruct inference fit digitize io io.table io.geo structure"
                            + " figure jts"),
            Map.entry("batch", "stand statistics inference fit io io.table io.field figure report"),
            Map.entry(
                    "imagej",
                    "stand neighbors statistics generate inference fit digitize io io.table io.geo structure figure"
                            + " report jts math imglib2 ij"),
            Map.entry("forms", "stand statistics io io.table io.field report imagej ij scijava"),
            Map.entry("window", "stand io io.table structure figure report imagej forms jts ij"),
            Map.entry(
                    "commands",
                    "stand neighbors statistics generate inference fit digitize io io.table io.geo io.field io.growth"
                            + " reconstruct structure census figure report batch imagej forms window jts imglib2 ij"
                            + " scijava"));

    private static final Map<String, String> LIBRARIES = Map.ofEntries(
            Map.entry("jts", "org.locationtech.jts.."),
            Map.entry("math", "org.apache.commons.math3.."),
            Map.entry("imglib2", "net.imglib2.."),
            Map.entry("ij", "ij.."),
            Map.entry("scijava", "org.scijava.."),
            Map.entry("sheets", "de.siegmar.. org.dhatim.."),
            Map.entry("geo", "com.google.gson.. org.locationtech.proj4j.. io.airlift.."),
            Map.entry("sqlite", "org.sqlite.."),
            Map.entry("tiff", "com.twelvemonkeys.."),
            Map.entry("pdf", "org.apache.pdfbox.. org.apache.fontbox.."),
            Map.entry("parsington", "org.scijava.parsington.."));

    /** These rows of the table stand for their subpackages too, whose order has a test of its own. */
    private static final List<String> WITH_SUBPACKAGES = List.of("inference", "io.field");

    private static String rowOf(String packageName) {
        return WITH_SUBPACKAGES.stream()
                .filter(row -> packageName.startsWith(row + "."))
                .findFirst()
                .orElse(packageName);
    }

    private static String packagesOf(String row) {
        return "org.stemmap." + row + (WITH_SUBPACKAGES.contains(row) ? ".." : "");
    }

    @Test
    void everyPackageUsesOnlyWhatItMay() {
        assertEquals(
                ALLOWED.keySet(),
                CLASSES.stream()
                        .map(type -> rowOf(type.getPackageName().replace("org.stemmap.", "")))
                        .collect(Collectors.toSet()));
        assertAll(ALLOWED.keySet().stream().map(name -> () -> {
            String[] packages = Stream.concat(
                            Stream.of("java..", "javax..", "org.w3c.dom..", ""),
                            Arrays.stream((name + " common " + ALLOWED.get(name))
                                            .trim()
                                            .split(" "))
                                    .flatMap(part -> Arrays.stream(LIBRARIES
                                            .getOrDefault(part, packagesOf(part))
                                            .split(" "))))
                    .toArray(String[]::new);
            ArchRuleDefinition.classes()
                    .that()
                    .resideInAPackage(packagesOf(name))
                    .should()
                    .onlyDependOnClassesThat()
                    .resideInAnyPackage(packages)
                    .check(CLASSES);
        }));
    }

    @Test
    void swingStaysOutOfTheCommands() {
        ArchRuleDefinition.noClasses()
                .that()
                .resideOutsideOfPackages("..forms", "..imagej", "..window")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("javax.swing..")
                .check(CLASSES);
    }

    /** A function or a model is named by its own class, by its list, and among the choices of commands. */
    @Test
    void commandsOfferEveryFunctionAndModel() throws NoSuchFieldException {
        for (Class<?> command : List.of(AnalyzePattern.class, BatchStemMaps.class))
            assertEquals(
                    SummaryFunctions.ALL.stream()
                            .map(function -> function.symbol)
                            .toList(),
                    List.of(command.getDeclaredField("function")
                            .getAnnotation(Parameter.class)
                            .choices()));
        for (String model : FitStandModel.class
                .getDeclaredField("model")
                .getAnnotation(Parameter.class)
                .choices())
            assertEquals("auto".equals(model), FitKinds.chosen(model).isEmpty());
    }
}
