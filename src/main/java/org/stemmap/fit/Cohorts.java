package org.stemmap.fit;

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

    /** Both, the initial trees first, with the mark cohort. */
    public StemMap all() {
        Stems both = initial.stems().plus(ingrowth.stems());
        return initial.with(both.with(Mark.ofTexts(
                TwoCohortModel.MARK,
                both.size(),
                i -> i < initial.size() ? TwoCohortModel.INITIAL : TwoCohortModel.INGROWTH)));
    }

    /** Of the ingrowth, among all stems. */
    double share() {
        return ingrowth.size() / (double) (initial.size() + ingrowth.size());
    }
}
