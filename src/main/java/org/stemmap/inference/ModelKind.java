package org.stemmap.inference;

/** The models that can be fitted to a stand. */
public enum ModelKind {
    RANDOM,
    THOMAS,
    REGULAR,
    GIBBS
}
