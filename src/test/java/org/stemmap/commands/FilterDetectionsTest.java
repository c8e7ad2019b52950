package org.stemmap.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.stemmap.testing.Checks.assertContains;
import static org.stemmap.testing.Checks.assertRefused;

import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.stemmap.stand.Mark;
import org.stemmap.stand.Positions;
import org.stemmap.stand.RectanglePlot;
import org.stemmap.stand.StemMap;
import org.stemmap.stand.Stems;
import org.stemmap.stand.Unit;

/** Detections leave the map and come back by their confidence, and the user's corrections outlast that. */
class FilterDetectionsTest extends CommandCase {
    /** Detection k stands at x = 5 + 10 k, and has a confidence of k / 10. */
    private static final Stems DETECTED = new Stems(
            Positions.of(IntStream.rangeClosed(0, 10)
                    .mapToObj(k -> new double[] {5 + 10 * k, 5})
                    .toList()),
            Mark.ofNumbers("confidence", 11, k -> k / 10.0),
            Mark.ofNumbers("crown_diameter", 11, k -> 4));

    @BeforeEach
    void showTheDetections() {
        show(new StemMap(DETECTED, new RectanglePlot(0, 0, 110, 10), Unit.METRE));
    }

    private Set<Double> shown() {
        Set<Double> places = IntStream.range(0, map().size())
                .mapToObj(stem -> map().positions().x(stem))
                .collect(Collectors.toSet());
        assertEquals(map().size(), places.size(), "a stem stands twice");
        return places;
    }

    @Test
    void theMapFollowsTheSliderWhereverItHasBeen() {
        SplittableRandom random = new SplittableRandom(1);
        for (int step = 0; step < 30; step++) {
            int tenths = random.nextInt(11);
            run(FilterDetections.class, "confidence=" + tenths / 10.0);
            assertEquals(
                    IntStream.rangeClosed(tenths, 10)
                            .mapToObj(k -> 5.0 + 10 * k)
                            .collect(Collectors.toSet()),
                    shown());
        }
    }

    @Test
    void correctionsOutlastTheSlider() {
        run(ChangeStems.class, "stems=7 mark=species value=oak");
        run(ChangeStems.class, "action=delete stems=10");
        run(FilterDetections.class, "confidence=0.8");
        assertContains(log, "2 stems, with 8 detections set aside");
        run(EditStem.class, "action=add x=46 y=5");
        run(FilterDetections.class, "confidence=1");
        assertEquals(Set.of(46.0, 105.0), shown(), "a stem that was placed by hand stays");
        run(FilterDetections.class, "confidence=0.3");
        assertEquals(Set.of(35.0, 46.0, 55.0, 65.0, 75.0, 85.0, 105.0), shown());
        assertEquals(65, map().positions().x(map().stems().mark("species").stemsWith("oak")[0]));
    }

    @Test
    void undoBringsBackWhatWasAsideToo() {
        run(FilterDetections.class, "confidence=0.5");
        run(FilterDetections.class, "confidence=0.2");
        run(UndoChange.class, "");
        assertEquals(6, shown().size());
        run(FilterDetections.class, "confidence=0");
        assertEquals(11, shown().size());
    }

    @Test
    void nothingComesBackOutsideThePlot() {
        run(FilterDetections.class, "confidence=0.9");
        run(SetPlotBoundary.class, "plot=rectangle x0=70 y0=0 width=40 height=10");
        run(FilterDetections.class, "confidence=0");
        assertEquals(Set.of(75.0, 85.0, 95.0, 105.0), shown());
    }

    @Test
    void aMarkThatIsNoShareIsRefused() {
        run(ChangeStems.class, "stems=1 mark=confidence value=80");
        assertRefused(() -> run(FilterDetections.class, ""), "from 0 to 1");
    }
}
