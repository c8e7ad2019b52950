package org.stemmap.imagej;

import ij.io.FileInfo;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.stemmap.common.StemMapException;
import org.stemmap.common.Words;
import org.stemmap.digitize.Detection;
import org.stemmap.digitize.Homography;
import org.stemmap.figure.MapStyle;
import org.stemmap.fit.FitKinds;
import org.stemmap.fit.StandFit;
import org.stemmap.io.InputFile;
import org.stemmap.io.geo.Ground;
import org.stemmap.stand.Doubt;
import org.stemmap.stand.StemMap;
import org.stemmap.stand.Survey;

/** A document as the text of an image property, which a TIFF keeps. docs/storage.md describes it. */
public final class StoredForm {
    static final int FORMAT = 2;

    private static final String DOUBTS = "doubts";
    private static final String CIRCLES = "circles";
    private static final String SYSTEM = "system";
    private static final String FIT = "fit";
    private static final Pattern HEAD = Pattern.compile("stemmap;(\\d{1,9});([0-9a-f]{1,8});");
    private static final String DAMAGED =
            "The stem map stored in this image is damaged, and cannot be read. Open an earlier copy, or import the"
                    + " stems again.";

    private StoredForm() {}

    static String encode(MapDocument document) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(bytes))) {
            MapCodec.write(document.map, out);
            MapStyle style = document.style;
            for (String mark : Arrays.asList(style.type, style.color, style.size)) MapCodec.writeText(mark, out);
            out.writeDouble(style.symbol);
            out.writeBoolean(style.legend);
            out.writeInt(style.pixels);
            out.writeByte(document.frame.kind.ordinal());
            MapCodec.writeNumbers(out, document.frame.mapping.terms());
            out.writeInt(document.frame.width);
            out.writeInt(document.frame.height);
            out.writeInt(document.history.size());
            for (String line : document.history) MapCodec.writeText(line, out);
            Map<String, List<String>> sections = sections(document);
            out.writeInt(sections.size());
            for (Map.Entry<String, List<String>> section : sections.entrySet()) {
                MapCodec.writeText(section.getKey(), out);
                out.writeInt(section.getValue().size());
                for (String text : section.getValue()) MapCodec.writeText(text, out);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        byte[] payload = bytes.toByteArray();
        return "stemmap;" + FORMAT + ";" + checksum(payload) + ";"
                + Base64.getEncoder().encodeToString(payload);
    }

    static MapDocument decode(String text) {
        Matcher head = HEAD.matcher(text);
        StemMapException.require(head.lookingAt(), DAMAGED);
        int format = Integer.parseInt(head.group(1));
        StemMapException.require(
                format <= FORMAT,
                "This stem map is stored in format " + format + ", by a newer Stem Map. This one reads up to format "
                        + FORMAT + ": update it.");
        try {
            byte[] payload = Base64.getDecoder().decode(text.substring(head.end()));
            StemMapException.require(format >= 1 && checksum(payload).equals(head.group(2)), DAMAGED);
            return read(ByteBuffer.wrap(payload), format);
        } catch (RuntimeException e) {
            throw new StemMapException(DAMAGED, e);
        }
    }

    private static MapDocument read(ByteBuffer in, int format) {
        StemMap map = MapCodec.read(in);
        MapStyle style = new MapStyle(
                MapCodec.readText(in),
                MapCodec.readText(in),
                MapCodec.readText(in),
                in.getDouble(),
                in.get() != 0,
                in.getInt());
        MapFrame frame = new MapFrame(
                MapFrame.Kind.values()[in.get()],
                new Homography(MapCodec.readNumbers(in, 11)),
                in.getInt(),
                in.getInt());
        List<String> history = texts(in);
        Map<String, List<String>> sections = format == 1 ? migrated(in, map, history) : new HashMap<>();
        for (int count = format == 1 ? 0 : in.getInt(); count > 0; count--)
            sections.put(MapCodec.readText(in), texts(in));
        if (sections.containsKey(SYSTEM))
            map = new StemMap(
                    map.stems(),
                    map.plot(),
                    map.plotGuessed(),
                    new Survey(map.unit(), map.survey().diameterUnit, Ground.restore(sections.get(SYSTEM))));
        return new MapDocument(
                map.doubting(doubts(
                        sections.getOrDefault(DOUBTS, Collections.emptyList()),
                        sections.getOrDefault(CIRCLES, Collections.emptyList()))),
                style,
                frame,
                history,
                sections.containsKey(FIT) ? fit(sections.get(FIT)) : null);
    }

    private static List<String> texts(ByteBuffer in) {
        List<String> texts = new ArrayList<>();
        for (int count = in.getInt(); count > 0; count--) texts.add(MapCodec.readText(in));
        return texts;
    }

    private static Map<String, List<String>> sections(MapDocument document) {
        Map<String, List<String>> sections = new LinkedHashMap<>();
        sections.put(DOUBTS, texts(document.map.doubts()));
        List<String> circles = circles(document.map.doubts());
        if (!circles.isEmpty()) sections.put(CIRCLES, circles);
        document.map.survey().placement().ifPresent(place -> sections.put(SYSTEM, place.stored()));
        document.fit().ifPresent(fit -> {
            List<String> texts = new ArrayList<>(Collections.singletonList(fit.kind().name));
            fit.stored().forEach((key, value) -> Collections.addAll(texts, key, value));
            sections.put(FIT, texts);
        });
        return sections;
    }

    private static List<String> texts(List<Doubt> doubts) {
        return doubts.stream()
                .flatMap(doubt -> Stream.of(Words.of(doubt.kind), doubt.text, Double.toString(doubt.value)))
                .collect(Collectors.toList());
    }

    /** Three texts for each nested circle: the place of its doubt among the doubts, its diameter limit and its area. */
    private static List<String> circles(List<Doubt> doubts) {
        List<String> texts = new ArrayList<>();
        for (int k = 0; k < doubts.size(); k++) {
            String place = Integer.toString(k);
            doubts.get(k)
                    .circles
                    .forEach((limit, area) -> Collections.addAll(texts, place, limit.toString(), area.toString()));
        }
        return texts;
    }

    /** Format 1 ends with a fit's parameters in a fixed order, and knows detected crowns only from its history. */
    private static Map<String, List<String>> migrated(ByteBuffer in, StemMap map, List<String> history) {
        Map<String, List<String>> sections = new HashMap<>();
        String model = MapCodec.readText(in);
        double[] values = MapCodec.readNumbers(in, in.getInt());
        if (!model.isEmpty()) sections.put(FIT, new ArrayList<>(Collections.singletonList(model)));
        for (int k = 0; k < values.length; k++)
            Collections.addAll(
                    sections.get(FIT), FitKinds.named(model).parameters.get(k), Double.toString(values[k]));
        if (history.stream().anyMatch(line -> line.startsWith("run(\"Detect Stems")))
            sections.put(DOUBTS, texts(Detection.resolution(map.stems(), Double.NaN)));
        return sections;
    }

    /** A kind that a later release added is still shown. */
    private static List<Doubt> doubts(List<String> texts, List<String> circles) {
        List<Doubt> doubts = new ArrayList<>();
        for (int k = 0; k < texts.size(); k += 3) {
            String name = texts.get(k);
            Doubt.Kind kind = Arrays.stream(Doubt.Kind.values())
                    .filter(known -> Words.of(known).equals(name))
                    .findFirst()
                    .orElse(Doubt.Kind.OTHER);
            SortedMap<Double, Double> areas = new TreeMap<>();
            for (int c = 0; c < circles.size(); c += 3) {
                if (Integer.parseInt(circles.get(c)) == doubts.size())
                    areas.put(Double.valueOf(circles.get(c + 1)), Double.valueOf(circles.get(c + 2)));
            }
            doubts.add(new Doubt(kind, texts.get(k + 1), Double.parseDouble(texts.get(k + 2)), areas));
        }
        return doubts;
    }

    private static StandFit fit(List<String> texts) {
        Map<String, String> stored = new HashMap<>();
        for (int k = 1; k < texts.size(); k += 2) stored.put(texts.get(k), texts.get(k + 1));
        return FitKinds.named(texts.get(0)).restore(stored);
    }

    private static String checksum(byte[] payload) {
        CRC32 crc = new CRC32();
        crc.update(payload, 0, payload.length);
        return Long.toHexString(crc.getValue());
    }

    /** The map in a TIFF, read from its header alone. */
    public static StemMap inFile(Path file) {
        InputFile input = new InputFile(file);
        try {
            return decode(textIn(file)
                            .orElseThrow(() -> new StemMapException("The image " + input.name() + " has no stem map.")))
                    .map;
        } catch (IOException e) {
            throw new StemMapException("Cannot read " + input.name() + ": it is damaged.", e);
        }
    }

    /** The document in a TIFF; empty if the file holds none. */
    static Optional<MapDocument> documentIn(Path file) {
        try {
            return textIn(file).map(StoredForm::decode);
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    /** Whether the file is a TIFF that holds a map. */
    public static boolean isIn(Path file) {
        return headIn(file).isPresent();
    }

    /** The format and checksum that a stored text begins with, which tell one map from another. */
    static String headOf(String text) {
        Matcher head = HEAD.matcher(text);
        return head.lookingAt() ? head.group() : "";
    }

    /** That of the map in a TIFF; empty if the file holds none. */
    static Optional<String> headIn(Path file) {
        try {
            return textIn(file).map(StoredForm::headOf);
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    private static Optional<String> textIn(Path file) throws IOException {
        FileInfo[] pages = TiffPages.of(file);
        List<String> properties = pages.length == 0 || pages[0].properties == null
                ? Collections.emptyList()
                : Arrays.asList(pages[0].properties);
        return IntStream.range(0, properties.size() / 2)
                .filter(k -> MapImage.STORED.equals(properties.get(2 * k)))
                .mapToObj(k -> properties.get(2 * k + 1))
                .findFirst();
    }
}
