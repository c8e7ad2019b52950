package org.stemmap.imagej;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import org.stemmap.common.StemMapException;
import org.stemmap.common.Words;
import org.stemmap.digitize.Homography;
import org.stemmap.inference.ModelKind;
import org.stemmap.inference.StandFit;
import org.stemmap.io.MapCodec;
import org.stemmap.stand.StemMap;

/** A document as the text of an image property, which a TIFF keeps. docs/storage.md describes it. */
final class StoredForm {
    static final int FORMAT = 1;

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
            MapCodec.writeText(document.fit().map(fit -> Words.of(fit.kind)).orElse(""), out);
            double[] parameters = document.fit().map(StandFit::parameters).orElse(new double[0]);
            out.writeInt(parameters.length);
            MapCodec.writeNumbers(out, parameters);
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
            StemMapException.require(format == FORMAT && checksum(payload).equals(head.group(2)), DAMAGED);
            return read(ByteBuffer.wrap(payload));
        } catch (RuntimeException e) {
            throw new StemMapException(DAMAGED, e);
        }
    }

    private static MapDocument read(ByteBuffer in) {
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
        List<String> history = new ArrayList<>();
        for (int count = in.getInt(); count > 0; count--) history.add(MapCodec.readText(in));
        String model = MapCodec.readText(in);
        double[] parameters = MapCodec.readNumbers(in, in.getInt());
        return new MapDocument(
                map,
                style,
                frame,
                history,
                model.isEmpty() ? null : new StandFit(Words.constant(ModelKind.class, model), parameters));
    }

    private static String checksum(byte[] payload) {
        CRC32 crc = new CRC32();
        crc.update(payload, 0, payload.length);
        return Long.toHexString(crc.getValue());
    }
}
