package org.stemmap.io.geo;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import org.stemmap.stand.Plots;
import org.stemmap.stand.PointFunction;
import org.stemmap.stand.Positions;
import org.stemmap.stand.StemMap;
import org.stemmap.stand.Survey;

/** A map's stems and plot in the coordinates that a layer is written in. Immutable. */
final class Features {
    final Optional<Crs> system;
    final Positions stems;
    final Geometry plot;

    /** In the system that the map came in. */
    Features(StemMap map) {
        this(map, Ground.of(map.survey()).map(ground -> ground.system), toSystem(map.survey()));
    }

    static PointFunction toSystem(Survey survey) {
        return Ground.of(survey).map(Ground::toSystem).orElse((x, y) -> new double[] {x, y});
    }

    Features(StemMap map, Optional<Crs> system, PointFunction place) {
        this.system = system;
        stems = map.positions().map(place);
        plot = Plots.map(map.plot().outline(), place);
    }

    /** For each polygon of a shape its outer ring, wound as asked, and then its holes, wound the other way. */
    static List<List<Positions>> polygons(Geometry shape, boolean clockwise) {
        Geometry wound = clockwise ? shape.norm() : shape.norm().reverse();
        return IntStream.range(0, wound.getNumGeometries())
                .mapToObj(p -> Plots.rings(wound.getGeometryN(p).getBoundary()))
                .collect(Collectors.toList());
    }
}
