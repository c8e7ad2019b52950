package org.stemmap.io.geo;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stemmap.common.Numbers;
import org.stemmap.io.InputFile;
import org.stemmap.io.table.Table;

/** Reads the attributes of a Shapefile, a record at a time. */
final class DbaseReader {
    /** Language drivers, each followed by its code page. 0x57 is written for any page, and so settles nothing. */
    private static final int[] DRIVERS = {
        0x01, 437, 0x02, 850, 0x03, 1252, 0x08, 865, 0x0A, 850, 0x0B, 437, 0x0D, 437, 0x0E, 850, 0x0F, 437, 0x10, 850,
        0x11, 437, 0x12, 850, 0x13, 932, 0x14, 850, 0x15, 437, 0x16, 850, 0x17, 865, 0x18, 437, 0x19, 437, 0x1A, 850,
        0x1B, 437, 0x1C, 863, 0x1D, 850, 0x1F, 852, 0x22, 852, 0x23, 852, 0x24, 860, 0x25, 850, 0x26, 866, 0x37, 850,
        0x40, 852, 0x4D, 936, 0x4E, 949, 0x4F, 950, 0x50, 874, 0x58, 1252, 0x59, 1252, 0x64, 852, 0x65, 866, 0x66, 865,
        0x67, 861, 0x6A, 737, 0x6B, 857, 0x6C, 863, 0x78, 950, 0x79, 949, 0x7A, 936, 0x7B, 932, 0x7C, 874, 0x86, 737,
        0x87, 852, 0x88, 857, 0xC8, 1250, 0xC9, 1251, 0xCA, 1254, 0xCB, 1253, 0xCC, 1257
    };

    private final DataInputStream in;
    private final List<String> names = new ArrayList<>();
    private final List<int[]> fields = new ArrayList<>();
    private final int recordLength;

    /** Null where each text is tried as UTF-8, and else taken as windows-1252. */
    private final Charset charset;

    /** The code page is that of a .cpg file, or the user's, or empty. */
    DbaseReader(InputStream table, String codePage, boolean given) throws IOException {
        in = new DataInputStream(table);
        ByteBuffer head = ShapeRecords.take(in, 32).order(ByteOrder.LITTLE_ENDIAN);
        recordLength = Math.max(1, head.getShort(10) & 0xFFFF);
        String driver = IntStream.range(0, DRIVERS.length / 2)
                .filter(k -> DRIVERS[2 * k] == (head.get(29) & 255))
                .mapToObj(k -> "" + DRIVERS[2 * k + 1])
                .findFirst()
                .orElse("");
        String named = codePage.isEmpty() ? driver : codePage;
        charset = given ? InputFile.charset(codePage) : charset(named);
        byte[] described = ShapeRecords.take(in, Math.max(0, (head.getShort(8) & 0xFFFF) - 32))
                .array();
        Set<String> taken = new HashSet<>();
        for (int at = 0, offset = 1; at + 32 <= described.length && described[at] != 0x0D; at += 32) {
            int width = described[at + 16] & 255;
            if (offset + width > recordLength) throw new IOException("its attributes are wider than their records");
            names.add(Table.unusedName(text(described, at, 11).replaceFirst("(?s)\0.*", ""), taken));
            fields.add(new int[] {described[at + 11], offset, width});
            offset += width;
        }
    }

    private static Charset charset(String page) {
        String number = page.replaceFirst("(?i)^(ANSI|OEM|CP) *", "");
        return Stream.of(
                        "65001".equals(number) ? "UTF-8" : number.replaceFirst("^8859-?", "ISO-8859-"),
                        "windows-" + number,
                        "x-windows-" + number,
                        "IBM" + number,
                        "MS" + number)
                .filter(name -> name.matches("\\w[\\w-]*") && !name.startsWith("_") && Charset.isSupported(name))
                .findFirst()
                .map(Charset::forName)
                .orElse(null);
    }

    private String text(byte[] bytes, int from, int length) {
        String text = new String(bytes, from, length, charset == null ? StandardCharsets.UTF_8 : charset);
        return (charset == null && text.indexOf('\ufffd') >= 0
                        ? new String(bytes, from, length, Charset.forName("windows-1252"))
                        : text)
                .trim();
    }

    /** Empty for a record that is marked as deleted. */
    Optional<Map<String, String>> next() throws IOException {
        byte[] record = ShapeRecords.take(in, recordLength).array();
        Map<String, String> values = new LinkedHashMap<>();
        for (int k = 0; k < fields.size(); k++) {
            int[] field = fields.get(k);
            String text = text(record, field[1], field[2]);
            values.put(names.get(k), value(field[0], text));
        }
        return record[0] == '*' ? Optional.empty() : Optional.of(values);
    }

    /** A missing number is filled with stars, a missing date with zeros, and a missing yes or no with "?". */
    private static String value(int type, String text) {
        if (type == 'D' && text.matches("0*") || type == 'L' && "?".equals(text)) return "";
        if (type != 'N' && type != 'F') return text;
        double number = Numbers.parse(text.replace(',', '.'));
        if (Double.isNaN(number)) return "";
        // Whole numbers keep all their digits. Others are padded with zeros to their field's decimals.
        return text.matches("[^.,]*") ? text : Numbers.exact(number);
    }
}
