package org.stemmap.stand;

import java.util.Optional;

/** What a map's numbers mean: the units of its lengths and diameters, and where it lies on the globe. Immutable. */
public final class Survey {
    public final Unit unit;
    public final Unit diameterUnit;
    private final Placement placement;

    /** With diameters in centimetres and no known place. */
    public Survey(Unit unit) {
        this(unit, Unit.CENTIMETRE, null);
    }

    /** The placement is null for a map with no coordinate system. */
    public Survey(Unit unit, Unit diameterUnit, Placement placement) {
        this.unit = unit;
        this.diameterUnit = diameterUnit;
        this.placement = placement;
    }

    public Optional<Placement> placement() {
        return Optional.ofNullable(placement);
    }
}
