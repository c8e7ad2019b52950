package org.stemmap.io.geo;

import org.stemmap.io.table.FieldTable;

/** A layer's points as rows under x, y and their attributes, and what the file says beside them. Immutable. */
public final class Layer {
    public final FieldTable table;
    public final GeoJsonFacts facts;

    Layer(FieldTable table, GeoJsonFacts facts) {
        this.table = table;
        this.facts = facts;
    }
}
