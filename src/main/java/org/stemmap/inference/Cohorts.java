package org.stemmap.inference;

import org.stemmap.common.StemMapException;
import org.stemmap.generate.TwoCohortModel;
import org.stemmap.stand.Mark;
import org.stemmap.stand.StemMap;
import org.stemmap.stand.Stems;

/** A stand's initial trees and its ingrowth. Immutable. */
public final class Cohorts {
    public final StemMap initial;
    public final StemMap ingrowth;

    /** Two parts of one map. */
    public Cohorts(StemMap initial, StemMap ingrowth) {
        StemMapException.require(
                initial.size() >= 5 && ingrowth.size() >= 5,
                "Each cohort needs at least five stems, but there are " + initial.size() + " initial and "
                        + ingrowth.size() + " ingrowth.");
        this.initial = initial;
        this.ingrowth = ingrowth;
    }

    /**
     * Initial trees have a first measurement, dead or not by the second, as in Nigh's study. Ingrowth has only the
     * second.
     */
    public static Cohorts byCensus(StemMap map, Mark before, Mark after) {
        return new Cohorts(
                map.with(map.stems().filter(i -> !before.isMissing(i))),
                map.with(map.stems().filter(i -> before.isMissing(i) && !after.isMissing(i))));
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
