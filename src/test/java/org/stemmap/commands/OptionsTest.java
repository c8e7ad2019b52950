package org.stemmap.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.stemmap.testing.Checks.assertContains;
import static org.stemmap.testing.Checks.assertRefused;

import ij.Prefs;
import ij.WindowManager;
import ij.macro.Interpreter;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stemmap.imagej.MacroText;

class OptionsTest extends CommandCase {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "plain",
                "two words",
                "a]b",
                "[x] y]",
                "it's [so] ' odd",
                "&name",
                "C:\\data\\new",
                "a=b c=d",
                "'"
            })
    void anyTextSurvivesAMacroOption(String text) {
        assertEquals(Map.of("first", text, "last", "1"), MacroText.parse(MacroText.option("first", text) + " last=1"));
        assertEquals(text + "\"", new Interpreter().run("return " + MacroText.literal(text + "\"") + ";", ""));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
        min_radius=3          | Unknown option "min_radius"
        stems=ten             | whole number
        stems=2.5             | whole number
        stems                 | needs a value
        stems=6000000         | 5,000,000
        stems=5 stems=6       | twice
        plot=oval             | one of auto, rectangle
        boundary=[a b         | not closed
        sigma=-1              | sigma must be above 0
        width=NaN             | must be a number
        save=[{}no/such.csv]  | does not exist
        """)
    void badOptionsAreRefused(String options, String message) {
        assertRefused(() -> run(GenerateClustered.class, options), message);
        assertEquals(0, WindowManager.getImageCount());
    }

    @Test
    void optionsImplyTheirChoiceAndReplaceAPreset() {
        run(GenerateTwoCohort.class, "preset=nigh2 seed=1");
        assertEquals(23, map().stems().mark("cohort").stemsWith("ingrowth").length);
        assertEquals(84, map().size());
        run(GenerateTwoCohort.class, "preset=nigh2 width=20 seed=1");
        assertEquals(336, map().size());
        run(GenerateTwoCohort.class, "preset=nigh2 stems=50 seed=1");
        assertEquals(50, map().size());
        run(GenerateRandom.class, "radius=10 density=1000 seed=1");
        assertEquals(31, map().size());
        run(GenerateRandom.class, "plot=circle width=3 seed=1");
        assertContains(log, "width was ignored");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Random mindbh=7 species=[a:1, b:2]",
                "Clustered count=poisson scale=12",
                "Regular close=0.3 radius=30",
                "Gibbs preset=furrowed",
                "Gibbs preset=planted",
                "Gibbs species=[a, b] pairs=[a/b:40] lines=[0,0,9,9,2,0.1] spots=[5,5,2,-0.1] gradient=0.1"
                        + " sitespecies=[a:2] cutoff=8",
                "Rootstock unit=m width=40 rows=3 inrow=2",
                "TwoCohort generator1=[gibbs beta=5] model2=random",
                "TwoCohort preset=nigh1",
                "TwoCohort preset=nigh3",
                "TwoCohort preset=nigh4",
                "TwoCohort preset=nigh5",
                "TwoCohort preset=nigh6",
                "TwoCohort preset=nigh7",
                "TwoCohort preset=nigh8",
                "TwoCohort preset=nigh9"
            })
    void aStandRemembersTheLineThatMakesItAgain(String request) {
        String[] parts = request.split(" ", 2);
        Class<? extends StemCommand> type =
                Commands.named("Generate" + parts[0]).getClass();
        run(type, parts[1] + " seed=3");
        assertFalse(log.contains("Warning"), log);
        String first = whole(map());
        run(type, holder().document().history.get(0).split("\"")[3]);
        assertEquals(first, whole(map()));
    }

    @Test
    void aDrawnSeedIsReportedAndRepeatsTheRun() {
        run(GenerateRandom.class, "");
        String first = whole(map());
        run(GenerateRandom.class, log.replaceAll("(?s).*(seed=\\d+).*", "$1"));
        assertEquals(first, whole(map()));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "AnalyzePattern function=g",
                "AnalyzePattern function=Linhom",
                "AnalyzePattern by=cohort null=fitted correction=translation",
                "AnalyzePattern generator=[regular inhibition=1]",
                "PatternIndices ",
                "FitStandModel ",
                "RegenerationDynamics "
            })
    void oneThreadAndEightGiveTheSameBytes(String request) throws IOException {
        String[] parts = request.split(" ", 2);
        run(GenerateTwoCohort.class, "stems=2500 width=150 link=linked seed=1");
        for (int threads : new int[] {1, 8}) {
            Prefs.setThreads(threads);
            run(Commands.named(parts[0]).getClass(), parts[1] + " simulations=19 seed=2 save=[{}" + threads + ".csv]");
        }
        assertEquals(read("1.csv"), read("8.csv"));
    }
}
