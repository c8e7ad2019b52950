package org.stemmap.io.geo;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.stemmap.common.Numbers;
import org.stemmap.common.Progress;
import org.stemmap.common.StemMapException;
import org.stemmap.stand.Positions;

/**
 * Reads KML, whose folders are its layers, and GPX, whose waypoints are stems and whose tracks are lines. Both are
 * in WGS 84.
 */
final class MarkupReader {
    private static final int DEEPEST = 200;

    private final XMLStreamReader xml;
    private final List<Layer> layers = new ArrayList<>();
    private final Progress progress;
    private ExportNotes exported = ExportNotes.NONE;
    private int depth;

    private MarkupReader(XMLStreamReader xml, Progress progress) {
        this.xml = xml;
        this.progress = progress;
    }

    /** A document type is not read, so no entity can reach for another file or grow without bound. */
    static List<Layer> read(InputStream in, String title, Progress progress) throws IOException {
        XMLInputFactory factory = XMLInputFactory.newInstance();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try {
            MarkupReader reader = new MarkupReader(factory.createXMLStreamReader(in), progress);
            reader.container(title);

            reader.layers.forEach(layer -> layer.exported = reader.exported);
            return reader.layers;
        } catch (XMLStreamException e) {
            if (e.getNestedException() instanceof StemMapException) throw (StemMapException) e.getNestedException();
            throw new IOException("its XML is not well formed"
                    + (e.getLocation() == null
                            ? ""
                            : " in line " + e.getLocation().getLineNumber()));
        }
    }

    private interface Child {
        void read(String name) throws XMLStreamException;
    }

    /**
     * Hands over each child of the current element, which must read it to its end, and gives the element's own
     * text.
     */
    private String children(Child child) throws XMLStreamException {
        progress.check();
        if (++depth > DEEPEST) throw new XMLStreamException("too deep");
        StringBuilder text = new StringBuilder();
        while (xml.hasNext() && xml.next() != XMLStreamConstants.END_ELEMENT) {
            if (xml.isStartElement()) child.read(xml.getLocalName());
            else if (xml.getEventType() == XMLStreamConstants.CDATA || xml.isCharacters()) {
                if (text.length() > 0 || !xml.isWhiteSpace()) text.append(xml.getText());
            }
        }
        depth--;
        return text.toString().trim();
    }

    private String text() throws XMLStreamException {
        return children(name -> text());
    }

    private void container(String title) throws XMLStreamException {
        String[] name = {title};
        List<Layer> own = new ArrayList<>();
        Supplier<Layer> layer = () -> {
            if (own.isEmpty()) {
                own.add(new Layer(name[0]));
                own.get(0).system = Crs.WGS84.text;
                layers.addAll(own);
            }
            own.get(0).next();
            return own.get(0);
        };
        children(element -> {
            if ("name".equals(element)) name[0] = text();
            else if (element.matches("kml|gpx|Document|Folder|trk|ExtendedData")) container(name[0]);
            else if ("Data".equals(element) && ExportNotes.KEY.equals(xml.getAttributeValue(null, "name")))
                children(value -> exported = ExportNotes.parse(text()));
            else if ("Placemark".equals(element)) placemark(layer.get());
            else if ("wpt".equals(element)) waypoint(layer.get());
            else if (element.matches("trkseg|rte")) track(layer.get());
            else text();
        });
    }

    private double[] place() {
        return Stream.of("lon", "lat")
                .mapToDouble(key -> Numbers.parse(
                        String.valueOf(xml.getAttributeValue(null, key)).trim()))
                .toArray();
    }

    private void waypoint(Layer layer) throws XMLStreamException {
        double[] at = place();
        Map<String, String> values = new LinkedHashMap<>();
        children(name -> leaves(name, values));
        layer.addPoint(at[0], at[1], values);
    }

    private void leaves(String name, Map<String, String> values) throws XMLStreamException {
        String text = children(inner -> leaves(inner, values));
        if (!text.isEmpty()) values.putIfAbsent(name, text);
    }

    private void track(Layer layer) throws XMLStreamException {
        List<double[]> points = new ArrayList<>();
        children(name -> {
            if (name.endsWith("pt")) points.add(place());
            text();
        });
        layer.addLine(Positions.of(points));
    }

    private void placemark(Layer layer) throws XMLStreamException {
        Map<String, String> values = new LinkedHashMap<>();
        List<Positions> points = new ArrayList<>();
        children(name -> {
            if (name.matches("name|description")) {
                String text = text();
                // A description in HTML repeats the attributes for a balloon.
                if (!text.isEmpty() && (!text.contains("</") || "name".equals(name))) values.putIfAbsent(name, text);
            } else part(name, layer, values, points);
        });
        for (Positions point : points)
            layer.addPoint(
                    point.size() == 0 ? Double.NaN : point.x(0), point.size() == 0 ? Double.NaN : point.y(0), values);
    }

    private void part(String name, Layer layer, Map<String, String> values, List<Positions> points)
            throws XMLStreamException {
        String key = xml.getAttributeValue(null, "name");
        if ("SimpleData".equals(name) && key != null) values.put(key, text());
        else if ("Data".equals(name) && key != null)
            children(inner -> {
                String text = text();
                if ("value".equals(inner)) values.put(key, text);
            });
        else if (name.matches("Point|LineString|LinearRing|Polygon")) {
            List<Positions> lists = new ArrayList<>();
            coordinates(name, lists);
            if ("Point".equals(name)) points.addAll(lists);
            else if ("Polygon".equals(name)) layer.addArea(lists);
            else lists.forEach(layer::addLine);
        } else children(inner -> part(inner, layer, values, points));
    }

    private void coordinates(String name, List<Positions> lists) throws XMLStreamException {
        String text = children(inner -> coordinates(inner, lists));
        if ("coordinates".equals(name))
            lists.add(Positions.of(Arrays.stream(text.replaceAll(", ++", ",").split("\\s+"))
                    .map(tuple -> tuple.split(","))
                    .filter(tuple -> tuple.length >= 2)
                    .map(tuple -> new double[] {Numbers.parse(tuple[0]), Numbers.parse(tuple[1])})
                    .collect(Collectors.toList())));
    }
}
