package org.stemmap.inference;

import java.util.stream.IntStream;
import org.stemmap.common.StemMapException;
import org.stemmap.generate.TwoCohortModel;
import org.stemmap.stand.Mark;
import org.stemmap.stand.StemMap;
import org.stemmap.stand.Stems;

/** A stand's initial trees and its ingrowth. Immutable. */
public final class Cohorts {
    public final StemMap initial;
    public final StemMap ingrowth;

    private Cohorts(StemMap map, int[] initialStems, int[] ingrowthStems) {
        StemMapException.require(
                initialStems.length >= 5 && ingrowthStems.length >= 5,
                "Each cohort needs at least five stems, but there are " + initialStems.length + " initial and "
                        + ingrowthStems.length + " ingrowth.");
        initial = map.with(map.stems().select(initialStems));
        ingrowth = map.with(map.stems().select(ingrowthStems));
    }

    public static Cohorts byValue(StemMap map, Mark mark, String first, String second) {
        int[] initial = mark.stemsWith(first);
        int[] ingrowth = mark.stemsWith(second);
        StemMapException.require(
                initial[0] != ingrowth[0], "first= and second= must be different values of " + mark.name() + ".");
        return new Cohorts(map, initial, ingrowth);
    }

    /**
     * Initial trees have a first measurement, dead or not by the second, as in Nigh's study. Ingrowth has only the
     * second.
     */
    public static Cohorts byCensus(StemMap map, Mark before, Mark after) {
        return new Cohorts(
                map,
                IntStream.range(0, map.size()).filter(i -> !before.isMissing(i)).toArray(),
                IntStream.range(0, map.size())
                        .filter(i -> before.isMissing(i) && !after.isMissing(i))
                        .toArray());
    }

    /** Both, the initial trees first, with the mark cohort. */
    public StemMap all() {
        Stems both = initial.stems().plus(ingrowth.stems());
        return initial.with(both.with(Mark.ofTexts(
                TwoCohortModel.MARK,
                both.size(),
                i -> i < initial.size() ? TwoCohortModel.INITIAL : TwoCohortModel.INGROWTH)));
    }
}
