package org.stemmap.imagej;

import ij.ImagePlus;
import ij.WindowManager;
import ij.macro.Interpreter;
import ij.plugin.frame.Recorder;
import java.awt.EventQueue;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stemmap.common.StemMapException;
import org.stemmap.common.Words;

/**
 * The text of macro options, strictly: key=value, key=[value with spaces], key='value', or a key alone for a switch.
 */
public final class MacroText {
    private static final Pattern KEY = Pattern.compile("\\s*([^\\s=]+)(=?)");
    private static final Pattern QUOTED = Pattern.compile("'((?:[^']|'')*+)'(?=\\s|$)");
    private static final Pattern BARE = Pattern.compile("\\S*");
    private static final Pattern LAST_BRACKET = Pattern.compile("\\](?=\\s|$)");

    private MacroText() {}
    /** Keys come in lower case. A key alone has the value null. As in ImageJ, &amp;name is a macro's variable. */
    public static Map<String, String> parse(String text) {
        Map<String, String> values = new LinkedHashMap<>();
        Matcher key = KEY.matcher(text);
        int at = 0;
        while (key.region(at, text.length()).lookingAt()) {
            String name = key.group(1).toLowerCase(Locale.ROOT);
            StemMapException.require(!values.containsKey(name), "The option " + name + " is given twice.");
            at = key.end();
            Matcher quoted = QUOTED.matcher(text).region(at, text.length());
            Matcher bare = BARE.matcher(text).region(at, text.length());
            if (key.group(2).isEmpty()) values.put(name, null);
            else if (text.startsWith("[", at)) {
                int end = closing(text, at);
                StemMapException.require(end > 0, "The value of " + name + " opens with [ but is not closed with ].");
                values.put(name, text.substring(at + 1, end));
                at = end + 1;
            } else if (quoted.lookingAt()) {
                values.put(name, quoted.group(1).replace("''", "'"));
                at = quoted.end();
            } else if (bare.lookingAt()) {
                values.put(name, variable(bare.group()));
                at = bare.end();
            }
        }
        StemMapException.require(
                text.substring(at).trim().isEmpty(),
                "The options are not understood from \""
                        + Words.shorten(text.substring(at).trim())
                        + "\" on. Write key=value, with no spaces around the =.");
        return values;
    }

    private static String variable(String value) {
        String held = value.startsWith("&") && Interpreter.getInstance() != null
                ? Interpreter.getInstance().getVariableAsString(value.substring(1))
                : null;
        return held == null ? value : held;
    }
    /** The bracket that balances the opening one, or else the first that ends a word; -1 if there is none. */
    private static int closing(String text, int open) {
        int depth = 0;
        for (int i = open; i < text.length(); i++) {
            if (text.charAt(i) == '[') depth++;
            if (text.charAt(i) == ']') depth--;
            if (depth == 0 && (i + 1 == text.length() || Character.isWhitespace(text.charAt(i + 1)))) return i;
        }
        Matcher last = LAST_BRACKET.matcher(text);
        return last.find(open) ? last.start() : -1;
    }
    /** One option, in a form that {@link #parse} reads back unchanged. */
    public static String option(String key, String value) {
        if (value.matches("[\\w.+-]+")) return key + "=" + value;
        return key + "=" + (value.matches("[^\\[\\]]*") ? "[" + value + "]" : "'" + value.replace("'", "''") + "'");
    }

    public static String call(String title, String options) {
        return "run(" + literal(title) + (options.isEmpty() ? "" : ", " + literal(options)) + ");";
    }
    /** A string of the macro language, in which the user's text stays text. */
    public static String literal(String text) {
        return "\""
                + text.replace("\\", "\\\\")
                        .replace("\"", "\\\"")
                        .replace("\n", "\\n")
                        .replace("\r", "\\r")
                        .replace("\t", "\\t")
                + "\"";
    }

    /** The texts of the strings in a macro line, as they were before {@link #literal} wrote them. */
    static List<String> literals(String line) {
        List<String> texts = new ArrayList<>();
        StringBuilder open = null;
        for (int i = 0; i < line.length(); i++) {
            char letter = line.charAt(i);
            if (letter == '"') {
                if (open != null) texts.add(open.toString());
                open = open == null ? new StringBuilder() : null;
            } else if (open != null && letter == '\\' && i + 1 < line.length()) {
                char escaped = line.charAt(++i);
                int control = "nrt".indexOf(escaped);
                open.append(control < 0 ? escaped : "\n\r\t".charAt(control));
            } else if (open != null) open.append(letter);
        }
        return texts;
    }

    /** The command of a line that {@link #call} wrote, or an empty text for any other line. */
    public static String titleOf(String line) {
        return line.startsWith("run(") ? literals(line).stream().findFirst().orElse("") : "";
    }

    /** The options of such a line, with "true" for each switch. */
    public static Map<String, String> optionsOf(String line) {
        List<String> texts = literals(line);
        Map<String, String> options = parse(texts.size() == 2 ? texts.get(1) : "");
        options.replaceAll((key, value) -> value == null ? "true" : value);
        return options;
    }

    /**
     * Records a command that is run on this image, which is null for none. The user may not have clicked on the image
     * last, so the line that selects it is written too, unless it is the recorder's last choice already.
     */
    public static void record(ImagePlus image, String macroLine) {
        Recorder recorder = Recorder.getInstance();
        if (image != null && Recorder.record && recorder != null && !Recorder.scriptMode()) {
            String select = "selectImage(" + literal(image.getTitle()) + ");";
            String text = recorder.getText();
            int last = Math.max(text.lastIndexOf("selectImage("), text.lastIndexOf("selectWindow("));
            boolean chosen = last >= 0
                    && text.startsWith(select, last)
                    && !text.substring(last).contains("run(");
            if (!chosen && WindowManager.getImageCount() > 1) record(select);
        }
        record(macroLine);
    }

    /**
     * Hands a line to the recorder, if that is on. It is done on the event thread: on Linux the recorder paints itself
     * with Swing's buffers as it scrolls, and from another thread that breaks the painting of the stand window. The
     * caller waits, so that the line stands before those that ImageJ records for the command's new windows.
     */
    public static void record(String macroLine) {
        if (!Recorder.record) return;
        Runnable writing = () -> Recorder.recordString((Recorder.scriptMode() ? "IJ." : "") + macroLine + "\n");
        if (EventQueue.isDispatchThread()) writing.run();
        else CompletableFuture.runAsync(writing, EventQueue::invokeLater).join();
    }
}
