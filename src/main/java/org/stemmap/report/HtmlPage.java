package org.stemmap.report;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;
import org.stemmap.common.Numbers;
import org.stemmap.io.OutputFile;
import org.stemmap.io.table.Table;
import org.stemmap.stand.Mark;

/** Builds one self-contained HTML file. Every text that is handed in is escaped, and pictures are embedded. */
public final class HtmlPage {
    private static final String STYLE =
            "body{font:16px/1.5 system-ui,sans-serif;color:#1c2420;max-width:54em;margin:2em auto;padding:0"
                    + " 1em}h1{margin-bottom:.2em;overflow-wrap:anywhere}h2{margin-top:1.8em;border-bottom:1px solid"
                    + " #ccd5d0}img{max-width:100%;display:block;margin:.5em"
                    + " 0}div{overflow-x:auto}table{border-collapse:collapse;font-size:14px;margin:.5em"
                    + " 0}th,td{padding:.2em .8em;border-bottom:1px solid"
                    + " #dde3e0;text-align:left}pre{background:#f2f5f3;padding:1em;"
                    + "white-space:pre-wrap;overflow-wrap:anywhere;font-size:13px}";

    private final String title;
    private final StringBuilder body = new StringBuilder();

    public HtmlPage(String title) {
        this.title = title;
        element("h1", title);
    }

    public HtmlPage heading(String text) {
        return element("h2", text);
    }

    public HtmlPage paragraph(String text) {
        return element("p", text);
    }

    public HtmlPage code(List<String> lines) {
        return element("pre", String.join("\n", lines));
    }

    public HtmlPage picture(BufferedImage picture, String description) {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        try {
            ImageIO.write(picture, "png", png);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        body.append("<img alt=\"")
                .append(escape(description))
                .append("\" src=\"data:image/png;base64,")
                .append(Base64.getEncoder().encodeToString(png.toByteArray()))
                .append("\">\n");
        return this;
    }

    /** Columns that are wholly empty are left out, and a table of one row is turned on its side. */
    public HtmlPage table(Table table) {
        List<Mark> columns = table.columns().stream()
                .filter(column -> !column.levels(Integer.MAX_VALUE).isEmpty())
                .collect(Collectors.toList());
        body.append("<div><table>\n");
        if (table.size() == 1) {
            for (Mark column : columns) {
                body.append("<tr>");
                element("th", column.name()).element("td", cell(column, 0));
                body.append("</tr>");
            }
        } else {
            for (int row = -1; row < table.size(); row++) {
                body.append("<tr>");
                for (Mark column : columns) element(row < 0 ? "th" : "td", row < 0 ? column.name() : cell(column, row));
                body.append("</tr>");
            }
        }
        body.append("</table></div>\n");
        return this;
    }

    public void save(Path file) {
        OutputFile.writeText(
                file,
                out -> out.write("<!DOCTYPE html>\n"
                        + "<html lang=\"en\"><head><meta charset=\"utf-8\"><meta name=\"viewport\""
                        + " content=\"width=device-width\">\n"
                        + "<title>"
                        + escape(title) + "</title><style>" + STYLE + "</style></head><body>\n" + body
                        + "</body></html>\n"));
    }

    private static String cell(Mark column, int row) {
        return column.isNumeric() && !column.isMissing(row) ? Numbers.rounded(column.number(row), 4) : column.text(row);
    }

    private HtmlPage element(String tag, String text) {
        body.append('<')
                .append(tag)
                .append('>')
                .append(escape(text))
                .append("</")
                .append(tag)
                .append(">\n");
        return this;
    }

    public static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }
}
