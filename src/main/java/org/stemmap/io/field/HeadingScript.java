package org.stemmap.io.field;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.stemmap.io.InputFile;
import org.stemmap.io.table.FieldTable;

/**
 * Finds the code page of a file in another alphabet than that of Western Europe. Bytes cannot tell one code page from
 * another, but only the right one gives headings that mean something.
 */
final class HeadingScript {
    private static final List<String> CODE_PAGES = Arrays.asList("windows-1251", "GBK", "Shift_JIS", "EUC-KR", "Big5");
    /** Words for diameter, species, latitude, coordinate and azimuth in Russian, Chinese, Japanese and Korean. */
    private static final Pattern KNOWN =
            Pattern.compile("(?iu)диаметр|порода|широта|азимут|胸径|胸徑|直径|树种|樹種|纬度|緯度|坐标|座標|위도|직경|수종");

    /** Read as Latin, another script is runs of accented letters and signs, which no Latin word has. */
    private static final Pattern MISREAD = Pattern.compile("[\\u0080-\\u02ff\\u2010-\\u2122\\ufffd]{3}");

    private static final String CENTRAL_EUROPE = "windows-1250";

    /** Words for diameter, height and species in Polish, Czech and Hungarian, which windows-1252 cannot spell. */
    private static final Pattern CENTRAL_WORDS =
            Pattern.compile("(?iu)pierśnica|średnica|wysokość|tloušťka|průměr|dřevina|átmérő");

    private static final int LOOKED_AT = 4000;

    private HeadingScript() {}

    /** For a table that was read by its bytes alone. Empty where no code page gives a known heading. */
    static Optional<String> of(InputFile file, FieldTable table) throws IOException {
        String headings = String.join(" ", table.names());
        if (StandardCharsets.US_ASCII.newEncoder().canEncode(headings)) return Optional.empty();
        if (holds(file, CENTRAL_EUROPE, CENTRAL_WORDS)) return Optional.of(CENTRAL_EUROPE);
        if (!MISREAD.matcher(headings).find()) return Optional.empty();
        for (String page : CODE_PAGES) {
            if (holds(file, page, KNOWN)) return Optional.of(page);
        }
        return Optional.empty();
    }

    private static boolean holds(InputFile file, String page, Pattern words) throws IOException {
        if (!Charset.isSupported(page)) return false;
        try (BufferedReader text = file.text(page, note -> {})) {
            char[] signs = new char[LOOKED_AT];
            return words.matcher(new String(signs, 0, Math.max(0, text.read(signs))))
                    .find();
        }
    }
}
