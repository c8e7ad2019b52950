package org.stemmap.io.geo;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.stemmap.common.Numbers;
import org.stemmap.common.StemMapException;
import org.stemmap.stand.Mark;

/** Writes marks as the attributes of a Shapefile, in UTF-8. */
final class DbaseWriter {
    private static final int NAME_BYTES = 10;
    private static final int MOST_BYTES = 254;
    private static final int MOST_FIELDS = 255;

    private final List<Mark> marks;
    private final List<String> names = new ArrayList<>();
    private final int[] widths;
    private final int[] decimals;
    private final int rows;

    /** A table must have a field, so without marks the rows are numbered. */
    DbaseWriter(List<Mark> given, int rows, Consumer<String> notes) {
        marks = given.isEmpty() ? Collections.singletonList(Mark.ofNumbers("id", rows, i -> i + 1)) : given;
        this.rows = rows;
        StemMapException.require(
                marks.size() <= MOST_FIELDS, "A Shapefile holds at most 255 marks. Use format=geopackage.");
        widths = new int[marks.size()];
        decimals = new int[marks.size()];
        Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        for (Mark mark : marks) {
            int k = names.size();
            String name = cut(mark.name(), NAME_BYTES);
            for (int n = 2; !taken.add(name); n++)
                name = cut(mark.name(), NAME_BYTES - 1 - ("" + n).length()) + "_" + n;
            names.add(name);
            if (!name.equals(mark.name()))
                notes.accept(
                        "A Shapefile's names have ten letters, so " + mark.name() + " is written as " + name + ".");
            int mostPlaces = IntStream.range(0, mark.isNumeric() ? rows : 0)
                    .mapToObj(mark::text)
                    .mapToInt(text -> text.contains(".") ? text.length() - text.indexOf('.') - 1 : 0)
                    .max()
                    .orElse(0);
            decimals[k] = Math.min(15, mostPlaces);
            int widest = IntStream.range(0, rows)
                    .map(i -> mark.text(i).getBytes(StandardCharsets.UTF_8).length)
                    .max()
                    .orElse(0);
            widths[k] = Numbers.clamp(widest + (decimals[k] > 0 ? 2 : 0), decimals[k] + 2, MOST_BYTES);
            if (widest > MOST_BYTES)
                notes.accept(
                        "Warning: a Shapefile's texts have 254 bytes, so some of " + mark.name() + " are cut short.");
        }
    }

    /** At most so many bytes, of whole characters. */
    private static String cut(String text, int bytes) {
        int end = Math.min(text.length(), bytes);
        while (text.substring(0, end).getBytes(StandardCharsets.UTF_8).length > bytes
                || end > 0 && Character.isHighSurrogate(text.charAt(end - 1))) end--;
        return text.substring(0, end);
    }

    void write(OutputStream out) throws IOException {
        ByteBuffer head = ByteBuffer.allocate(33 + 32 * widths.length).order(ByteOrder.LITTLE_ENDIAN);
        head.put(new byte[] {3, 100, 1, 1})
                .putInt(rows)
                .putShort((short) head.capacity())
                .putShort((short) (1 + IntStream.of(widths).sum()))
                .put(new byte[20]);
        for (int k = 0; k < widths.length; k++)
            head.put(Arrays.copyOf(names.get(k).getBytes(StandardCharsets.UTF_8), 11))
                    .put((byte) (marks.get(k).isNumeric() ? 'N' : 'C'))
                    .putInt(0)
                    .put((byte) widths[k])
                    .put((byte) decimals[k])
                    .put(new byte[14]);
        out.write(head.put((byte) 0x0D).array());
        for (int i = 0; i < rows; i++) {
            out.write(' ');
            for (int k = 0; k < widths.length; k++) {
                byte[] text = cut(marks.get(k).text(i), widths[k]).getBytes(StandardCharsets.UTF_8);
                byte[] cell = new byte[widths[k]];
                Arrays.fill(cell, (byte) ' ');
                System.arraycopy(text, 0, cell, marks.get(k).isNumeric() ? cell.length - text.length : 0, text.length);
                out.write(cell);
            }
        }
        out.write(0x1A);
    }
}
