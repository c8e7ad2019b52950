package org.stemmap.stand;

import java.util.Optional;

/** What a map's numbers mean: the units of its lengths and diameters, and where it lies on the globe. Immutable. */
public final class Survey {
    public final Unit unit;
    public final Unit diameterUnit;
    private final LocalProjection projection;

    /** With diameters in centimetres and no known place. */
    public Survey(Unit unit) {
        this(unit, Unit.CENTIMETRE, null);
    }

    /** The projection is null unless the coordinates were made from longitude and latitude. */
    public Survey(Unit unit, Unit diameterUnit, LocalProjection projection) {
        this.unit = unit;
        this.diameterUnit = diameterUnit;
        this.projection = projection;
    }

    public Optional<LocalProjection> projection() {
        return Optional.ofNullable(projection);
    }
}
