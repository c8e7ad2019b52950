package org.stemmap.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.stemmap.testing.Checks.assertContains;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.stemmap.stand.Mark;
import org.stemmap.stand.Positions;
import org.stemmap.stand.StemMap;
import org.stemmap.stand.Stems;
import org.stemmap.stand.Unit;
import org.stemmap.testing.Stands;

/** Questions about the fates of a second census, in which recruits stand beside the trees of the first. */
class RecruitsTest extends CommandCase {
    private String verdict(String options) {
        return run(AnalyzePattern.class, "seed=1 " + options).table.getStringValue("verdict", 0);
    }

    /** Deaths are random, and three recruits come up beside each dead tree. */
    @Test
    void recruitsNeverCrowdedTheDead() {
        SplittableRandom random = new SplittableRandom(1);
        Positions old = Stands.random(Stands.square(50), 200, 1).positions();
        Positions dead = old.select(IntStream.range(0, 50).toArray());
        Positions recruits = dead.plus(dead).plus(dead).map((x, y) ->
                new double[] {x + random.nextGaussian(), y + random.nextGaussian()});
        List<String> fates = List.of("died", "survived", "survived", "survived", "recruited", "recruited", "recruited");
        Stems stems = new Stems(old.plus(recruits), Mark.ofTexts("fate", 350, i -> fates.get(i / 50)));
        show(new StemMap(stems.inside(Stands.square(50)), Stands.square(50), Unit.METRE));
        assertEquals("independent", verdict("function=Kdot by=fate first=died"));

        assertContains(log, "Left out " + (map().size() - 200) + " recruits", "n = 200,");
        assertEquals("attraction", verdict("function=Kdot by=fate first=died checks=off"));
        verdict("by=fate first=died second=recruited");
        assertContains(log, "of toroidal shift");
    }
}
