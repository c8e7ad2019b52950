package org.stemmap.io.geo;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.MultiPolygon;
import org.stemmap.common.Numbers;
import org.stemmap.common.Progress;
import org.stemmap.common.StemMapException;
import org.stemmap.common.Words;
import org.stemmap.io.OutputFile;
import org.stemmap.stand.Mark;
import org.stemmap.stand.PointFunction;
import org.stemmap.stand.Positions;
import org.stemmap.stand.StemMap;
import org.stemmap.stand.Survey;

/** Writes a stem map as KML, which is always in WGS 84: a folder of stems, and one with the plot. */
public final class KmlExport {
    private static final String HEAD =
            "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<kml xmlns=\"http://www.opengis.net/kml/2.2\"><Document>\n";

    private static final String UNFILLED = "<Placemark><Style><PolyStyle><fill>0</fill></PolyStyle></Style>";

    private KmlExport() {}

    public static void save(StemMap map, OutputFile file, Consumer<String> notes, Progress progress) {
        Features features = new Features(map, Optional.of(Crs.WGS84), toDegrees(map.survey(), notes));
        List<Mark> marks = map.stems().marks();
        file.writeText(out -> {
            out.write(HEAD + "<ExtendedData><Data name=\"" + ExportNotes.KEY + "\"><value>"
                    + text(ExportNotes.describe(map)) + "</value></Data></ExtendedData>\n");
            schema("stems", marks, out);
            out.write("<Folder><name>stems</name>\n");
            for (int i = 0; i < map.size(); i++) {
                progress.report(i / (double) map.size());
                out.write("<Placemark>");
                values(marks, i, out);
                out.write("<Point>" + coordinates(features.stems.select(new int[] {i})) + "</Point></Placemark>\n");
            }
            out.write("</Folder>\n<Folder><name>plot</name>" + UNFILLED);
            polygons(features.plot, out);
            out.write("</Placemark></Folder>\n</Document></kml>\n");
        });
    }

    /** With a folder for each kind. */
    static void save(Areas areas, OutputFile file, Consumer<String> notes, Progress progress) {
        List<MultiPolygon> shapes = areas.placed(toDegrees(areas.survey, notes), progress);
        file.writeText(out -> {
            out.write(HEAD);
            schema("areas", areas.columns, out);
            for (String kind : areas.kinds) {
                out.write("<Folder><name>" + kind + "s</name>\n");
                for (int row : areas.ofKind(kind)) {
                    progress.check();
                    out.write(UNFILLED);
                    values(areas.columns, row, out);
                    polygons(shapes.get(row), out);
                    out.write("</Placemark>\n");
                }
                out.write("</Folder>\n");
            }
            out.write("</Document></kml>\n");
        });
    }

    private static PointFunction toDegrees(Survey survey, Consumer<String> notes) {
        Ground ground = Ground.of(survey)
                .orElseThrow(() -> new StemMapException(
                        "KML needs longitude and latitude, and this map has no coordinate system. Import it"
                                + " again with crs=, or choose another format."));
        ground.system.warnOfShift(Crs.WGS84, notes);
        return ground::toDegrees;
    }

    private static void schema(String name, List<Mark> marks, Writer out) throws IOException {
        out.write("<Schema name=\"" + name + "\" id=\"marks\">");
        for (Mark mark : marks)
            out.write("<SimpleField name=\"" + text(mark.name()) + "\" type=\""
                    + (mark.isNumeric() ? "double" : "string") + "\"/>");
        out.write("</Schema>\n");
    }

    private static void values(List<Mark> marks, int row, Writer out) throws IOException {
        out.write("<ExtendedData><SchemaData schemaUrl=\"#marks\">");
        for (Mark mark : marks) {
            // An empty value would make GDAL take the field for text.
            if (!mark.isMissing(row))
                out.write("<SimpleData name=\"" + text(mark.name()) + "\">" + text(mark.text(row)) + "</SimpleData>");
        }
        out.write("</SchemaData></ExtendedData>");
    }

    private static void polygons(Geometry shape, Writer out) throws IOException {
        out.write("<MultiGeometry>");
        for (List<Positions> rings : Features.polygons(shape, false)) {
            out.write("<Polygon>");
            for (Positions ring : rings) {
                String side = ring == rings.get(0) ? "outerBoundaryIs>" : "innerBoundaryIs>";
                out.write("<" + side + "<LinearRing>" + coordinates(ring) + "</LinearRing></" + side);
            }
            out.write("</Polygon>");
        }
        out.write("</MultiGeometry>");
    }

    private static String text(String text) {
        return Words.escaped(text.replaceAll("[\\p{Cntrl}&&[^\n\t]]", " "));
    }

    private static String coordinates(Positions at) {
        return IntStream.range(0, at.size())
                .mapToObj(i -> Numbers.exact(at.x(i)) + "," + Numbers.exact(at.y(i)))
                .collect(Collectors.joining(" ", "<coordinates>", "</coordinates>"));
    }
}
