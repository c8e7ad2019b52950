package org.stemmap.io.geo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.stemmap.common.Parallel;
import org.stemmap.common.Progress;
import org.stemmap.common.StemMapException;
import org.stemmap.io.OutputFile;
import org.stemmap.stand.Mark;
import org.stemmap.stand.Plots;
import org.stemmap.stand.PointFunction;
import org.stemmap.stand.Survey;

/**
 * Polygons on a map's ground, such as its openings, with their attributes. The first attribute is the kind of each. A
 * format that has layers gets one for each kind. Immutable.
 */
public final class Areas {
    final Survey survey;
    final List<Mark> columns;

    /** Every kind that there could be, as its layer is named: a plain word in lower case. */
    final List<String> kinds;

    private final List<Geometry> shapes;

    /** The shapes are in the map's coordinates, and each column has a value for each of them. */
    public Areas(Survey survey, List<String> kinds, List<Geometry> shapes, List<Mark> columns) {
        this.survey = survey;
        this.kinds = new ArrayList<>(kinds);
        this.shapes = new ArrayList<>(shapes);
        this.columns = new ArrayList<>(columns);
    }

    public static void requireEnding(String ending) {
        StemMapException.require(
                ending.matches("gpkg|shp|zip|geojson|json|kml"),
                "The name of a GIS layer must end in .gpkg, .shp, .zip, .geojson or .kml.");
    }

    /** In the format that the file's ending stands for. */
    public void save(OutputFile file, Consumer<String> notes, Progress progress) {
        requireEnding(file.ending());
        if ("gpkg".equals(file.ending())) GeoPackageAreas.save(this, file, notes, progress);
        else if ("kml".equals(file.ending())) KmlExport.save(this, file, notes, progress);
        else if (file.ending().endsWith("json")) GeoJsonExport.save(this, file, notes, progress);
        else ShapefileWriter.save(this, file, notes, progress);
    }

    int size() {
        return shapes.size();
    }

    int[] ofKind(String kind) {
        return IntStream.range(0, size())
                .filter(k -> columns.get(0).text(k).equals(kind))
                .toArray();
    }

    Optional<Crs> system() {
        return Ground.of(survey).map(ground -> ground.system);
    }

    /** In the system that the map came in. */
    List<MultiPolygon> placed(Progress progress) {
        return placed(Features.toSystem(survey), progress);
    }

    /** Valid polygons, as a GIS demands. Straight steps in the place of an arc can cross a corner of the plot. */
    List<MultiPolygon> placed(PointFunction place, Progress progress) {
        // A change of coordinate system serves one thread only.
        List<Geometry> moved = new ArrayList<>();
        for (Geometry shape : shapes) {
            progress.check();
            moved.add(polygonsOf(Plots.map(shape, place)));
        }
        return Parallel.map(moved.size(), progress.part(0, 0), k -> valid(moved.get(k)));
    }

    private static MultiPolygon valid(Geometry shape) {
        return polygonsOf(shape.isValid() ? shape : GeometryFixer.fix(shape));
    }

    /** Without any points and lines, which are left where a shape only touches the plot. */
    private static MultiPolygon polygonsOf(Geometry shape) {
        Object[] parts = PolygonExtracter.getPolygons(shape).toArray();
        return shape.getFactory()
                .createMultiPolygon(Arrays.stream(parts)
                        .map(Polygon.class::cast)
                        .filter(part -> !part.isEmpty())
                        .toArray(Polygon[]::new));
    }
}
