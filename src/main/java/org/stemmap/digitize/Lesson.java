package org.stemmap.digitize;

import org.stemmap.stand.Positions;

/** What came of teaching. The scores are F1 on the marked trees of this lesson. Immutable. */
public final class Lesson {
    /** What became of the model. */
    public enum Outcome {
        /** It learnt, and did better on the trees that were held out. */
        IMPROVED,
        /** Teaching did no better, so it detects as before. It keeps the marked trees for later lessons. */
        UNCHANGED,
        /**
         * Nothing that was tried finds these marks, so they are likely wrong. It does not keep them, and detects as
         * before.
         */
        FAILED
    }

    public final DetectorModel model;
    public final Outcome outcome;

    /** The number of marked trees that were learnt from and scored on. */
    public final int trees;

    /** The score of the shipped detector. */
    public final double untaught;

    /** The score of the model as it was. NaN if it had no networks of its own, or had learnt from this very ground. */
    public final double earlier;

    /** The score of teaching, with each tree held out in turn. */
    public final double heldOut;

    /** The crowns that gave that score, and the marked trees, both on the ground. */
    public final Positions found;

    public final Positions marked;

    /** Which of those crowns matched which tree. */
    public final Matching matching;

    Lesson(
            DetectorModel model,
            Outcome outcome,
            double untaught,
            double earlier,
            Positions found,
            Positions marked,
            Matching matching) {
        this.model = model;
        this.outcome = outcome;
        this.untaught = untaught;
        this.earlier = earlier;
        this.found = found;
        this.marked = marked;
        this.matching = matching;
        trees = marked.size();
        heldOut = matching.f1();
    }
}
