package org.stemmap.statistics;

/** What "no pattern" means for a summary function, and so which null model it is tested against by default. */
public enum Hypothesis {
    /** Stems stand anywhere; two types arose apart. */
    RANDOMNESS,
    /** As that, but with the stand's trend in density. */
    TREND,
    /** Marks or types were dealt out over the stems as they stand. */
    LABELLING
}
