package org.stemmap;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stemmap.common.Limits;

/** Holds the table of packages in docs/development.md. */
class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .importUrl(Limits.class.getProtectionDomain().getCodeSource().getLocation());

    @ParameterizedTest
    @CsvSource({
        "common, ''",
        "stand, common jts",
        "neighbors, common stand",
        "statistics, common stand neighbors jts math",
        "generate, common stand neighbors statistics math imglib2",
        "inference, common stand neighbors statistics generate math",
        "digitize, common stand neighbors jts math imglib2",
        "io, common stand jts math formats",
        "imagej, common stand neighbors statistics generate inference digitize io jts imglib2 ij",
        "commands, common stand neighbors statistics generate inference digitize io imagej imglib2 ij scijava"
    })
    void aPackageUsesOnlyWhatItMay(String name, String allowed) {
        Map<String, String> libraries = Map.of(
                "jts",
                "org.locationtech..",
                "math",
                "org.apache.commons.math3..",
                "imglib2",
                "net.imglib2..",
                "ij",
                "ij..",
                "scijava",
                "org.scijava..",
                "formats",
                "de.siegmar.. org.dhatim.. com.google.gson.. com.twelvemonkeys..");
        String[] packages = Stream.concat(
                        Stream.of("java..", "javax..", ""),
                        Arrays.stream((name + " " + allowed).trim().split(" "))
                                .flatMap(part -> Arrays.stream(libraries
                                        .getOrDefault(part, "org.stemmap." + part)
                                        .split(" "))))
                .toArray(String[]::new);
        ArchRuleDefinition.classes()
                .that()
                .resideInAPackage("org.stemmap." + name)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(packages)
                .check(CLASSES);
    }
}
