package org.stemmap.imagej;

import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.locationtech.jts.io.WKBWriter;
import org.stemmap.io.geo.Ground;
import org.stemmap.stand.Bounds;
import org.stemmap.stand.CirclePlot;
import org.stemmap.stand.Mark;
import org.stemmap.stand.Placement;
import org.stemmap.stand.Plot;
import org.stemmap.stand.PolygonPlot;
import org.stemmap.stand.Positions;
import org.stemmap.stand.RectanglePlot;
import org.stemmap.stand.StemMap;
import org.stemmap.stand.Stems;
import org.stemmap.stand.Survey;
import org.stemmap.stand.Unit;

/** A stem map as bytes, at full precision. docs/storage.md describes the layout, which stored maps depend on. */
public final class MapCodec {
    private static final int RECTANGLE = 0;
    private static final int CIRCLE = 1;
    private static final int POLYGON = 2;

    private MapCodec() {}

    public static void write(StemMap map, DataOutputStream out) throws IOException {
        writeText(map.unit().toString(), out);
        writeText(map.survey().diameterUnit.toString(), out);
        // Format 1 had its origin here. The coordinate system is a section of its own.
        out.writeBoolean(false);
        out.writeBoolean(map.plotGuessed());
        writePlot(map.plot(), out);
        out.writeInt(map.size());
        writeNumbers(out, map.positions().xs());
        writeNumbers(out, map.positions().ys());
        out.writeInt(map.stems().marks().size());
        for (Mark mark : map.stems().marks()) {
            writeText(mark.name(), out);
            out.writeBoolean(mark.isNumeric());
            if (mark.isNumeric()) writeNumbers(out, mark.numbers());
            else {
                for (int i = 0; i < map.size(); i++) writeText(mark.text(i), out);
            }
        }
    }

    /** Throws an unchecked exception where the bytes are damaged, and never allocates more than they could hold. */
    public static StemMap read(ByteBuffer in) {
        Unit unit = Unit.named(readText(in));
        Unit diameterUnit = Unit.named(readText(in));
        Placement projection = in.get() == 0 ? null : Ground.ofFormatOne(in.getDouble(), in.getDouble());
        boolean guessed = in.get() != 0;
        Plot plot = readPlot(in);
        int size = in.getInt();
        Positions positions = new Positions(readNumbers(in, size), readNumbers(in, size));
        List<Mark> marks = new ArrayList<>();
        Map<String, String> shared = new HashMap<>();
        for (int count = in.getInt(); count > 0; count--) {
            String name = readText(in);
            if (in.get() != 0) marks.add(Mark.ofNumbers(name, readNumbers(in, size)));
            else marks.add(Mark.ofTexts(name, size, i -> once(readText(in), shared)));
        }
        return new StemMap(new Stems(positions, marks), plot, guessed, new Survey(unit, diameterUnit, projection));
    }

    public static void writeText(String text, DataOutputStream out) throws IOException {
        writeBytes(text.getBytes(StandardCharsets.UTF_8), out);
    }

    public static String readText(ByteBuffer in) {
        return new String(readBytes(in), StandardCharsets.UTF_8);
    }

    public static void writeNumbers(DataOutputStream out, double... values) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * values.length);
        bytes.asDoubleBuffer().put(values);
        out.write(bytes.array());
    }

    public static double[] readNumbers(ByteBuffer in, int count) {
        if (count > in.remaining() / Double.BYTES) throw new BufferUnderflowException();
        double[] values = new double[count];
        Arrays.setAll(values, i -> in.getDouble());
        return values;
    }

    /** Equal texts share one string, until there are so many that they must be tags, which never repeat. */
    private static String once(String text, Map<String, String> shared) {
        return shared.size() > 10_000 ? text : shared.computeIfAbsent(text, same -> same);
    }

    private static void writePlot(Plot plot, DataOutputStream out) throws IOException {
        Bounds box = plot.bounds();
        if (plot instanceof RectanglePlot) {
            out.writeByte(RECTANGLE);
            writeNumbers(out, box.minX, box.minY, box.maxX, box.maxY);
        } else if (plot instanceof CirclePlot) {
            out.writeByte(CIRCLE);
            writeNumbers(out, ((CirclePlot) plot).centreX, ((CirclePlot) plot).centreY, ((CirclePlot) plot).radius);
        } else {
            out.writeByte(POLYGON);
            writeBytes(new WKBWriter().write(plot.outline()), out);
        }
    }

    private static Plot readPlot(ByteBuffer in) {
        int shape = in.get();
        if (shape == RECTANGLE)
            return new RectanglePlot(new Bounds(in.getDouble(), in.getDouble(), in.getDouble(), in.getDouble()));
        if (shape == CIRCLE) return new CirclePlot(in.getDouble(), in.getDouble(), in.getDouble());
        try {
            return new PolygonPlot(new WKBReader().read(readBytes(in)));
        } catch (ParseException e) {
            throw new IllegalArgumentException(e);
        }
    }

    private static void writeBytes(byte[] bytes, DataOutputStream out) throws IOException {
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    private static byte[] readBytes(ByteBuffer in) {
        int length = in.getInt();
        if (length > in.remaining()) throw new BufferUnderflowException();
        byte[] bytes = new byte[length];
        in.get(bytes);
        return bytes;
    }
}
