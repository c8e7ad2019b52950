package org.stemmap.commands;

import static org.stemmap.testing.Checks.assertClose;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stemmap.testing.Shared;

/** The project's own stands, against the values that src/test/r/reference.R got from spatstat. */
class ReferenceCurvesTest extends CommandCase {
    /**
     * Spatstat's circle is a polygon, its kernel's edge correction a picture, and its F a grid: hence the wider
     * tolerances.
     */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
        K_isotropic      | function=K                                | 2e-6
        K_border         | function=K correction=border              | 2e-6
        K_none           | function=K correction=none                | 2e-6
        K12_isotropic    | function=K by=type first=fir second=oak   | 2e-6
        Kinhom_isotropic | function=Kinhom bandwidth=8               | 2e-3
        Kinhom_border    | function=Kinhom bandwidth=8 correction=border | 2e-3
        ginhom_translation | function=ginhom bandwidth=0.7 trend=8 correction=translation | 1e-2
        G_border         | function=G                                | 1e-9
        G_none           | function=G correction=none                | 1e-9
        F_border         | function=F                                | 2e-2
        """)
    void agreesWithSpatstat(String column, String options, double tolerance) throws IOException {
        write("outline.wkt", "POLYGON((0 0, 62 4, 70 38, 41 30, 33 55, 2 44, 0 0), (15 12, 27 14, 20 24, 15 12))");
        Path reference = Path.of("src", "test", "resources", "reference");
        Map.of(
                        "rectangle",
                        "x0=10 y0=-20 width=60 height=40",
                        "circle",
                        "x0=5 y0=5 radius=27",
                        "polygon",
                        "boundary=[{}outline.wkt]")
                .forEach((shape, plot) -> {
                    run(ImportStemMap.class, "open=[" + reference.resolve(shape + "_stems.csv") + "] " + plot);
                    assertClose(
                            Shared.column(reference.resolve(shape + "_curves.csv"), column),
                            run(AnalyzePattern.class, options + " rmax=9.37 steps=12 simulations=0")
                                    .table
                                    .getColumn("observed"),
                            tolerance);
                });
    }
}
