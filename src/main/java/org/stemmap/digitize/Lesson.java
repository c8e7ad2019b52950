package org.stemmap.digitize;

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

    Lesson(DetectorModel model, Outcome outcome, int trees, double untaught, double earlier, double heldOut) {
        this.model = model;
        this.outcome = outcome;
        this.trees = trees;
        this.untaught = untaught;
        this.earlier = earlier;
        this.heldOut = heldOut;
    }
}
