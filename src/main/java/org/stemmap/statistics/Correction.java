package org.stemmap.statistics;

/** How neighbours that stand beyond the plot's edge, and so were not mapped, are made up for. */
public enum Correction {
    ISOTROPIC,
    TRANSLATION,
    BORDER,
    TOROIDAL,
    NONE
}
