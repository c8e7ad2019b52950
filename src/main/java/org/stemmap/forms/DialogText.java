package org.stemmap.forms;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A message as a dialog shows it: with the dialog's own labels in the place of macro options, and with the remedies
 * that it offers. A remedy is a run of options with values, after the word "with", "give" or "or", or after a colon.
 */
public final class DialogText {
    private static final String VALUE = "(?:\\[(?:[^\\[\\]]|\\[[^\\[\\]]*\\])*+\\]|[^\\s,;)]*[^\\s,;).])";
    private static final Pattern OPTION =
            Pattern.compile("(?<![\\w\\[=.\"-])(?:the option (pool)|([a-z][a-z0-9]*)=(" + VALUE + ")?)");
    private static final Pattern REMEDY =
            Pattern.compile("(?:\\b(?:with|[Gg]ive|[Uu]se|or)|:) (the option pool|[a-z][a-z0-9]*=" + VALUE
                    + "(?: [a-z][a-z0-9]*=" + VALUE + ")*+)");

    public final String text;

    /** The same for a message that only tells what was done: a column goes by its own name, without the field's. */
    public final String statement;

    /** By the words of a button, the values that it sets. */
    public final Map<String, Map<String, String>> remedies = new LinkedHashMap<>();

    private final Map<String, Option> options;

    /** Options that the dialog does not have stay as they are written. */
    DialogText(String message, List<Option> all) {
        options = all.stream().collect(Collectors.toMap(option -> option.key, option -> option));
        text = labelled(message, true).replace("\" \"", "\" and \"");
        statement = labelled(message, false).replace("\" \"", "\" and \"");
        Matcher remedy = REMEDY.matcher(message);
        while (remedy.find() && remedies.size() < 6) {
            Map<String, String> values = new LinkedHashMap<>();
            for (Matcher one = OPTION.matcher(remedy.group(1)); one.find(); )
                values.put(key(one), one.group(1) != null ? "true" : value(one));
            if (!options.keySet().containsAll(values.keySet())) continue;
            for (String key : new ArrayList<>(values.keySet()))
                options.get(key).when.implied().forEach(values::putIfAbsent);
            remedies.put(
                    labelled(remedy.group(1), true).replace("\" \"", "\", \"").replace("\"", ""), values);
        }
    }

    private static String key(Matcher option) {
        return option.group(1) != null ? option.group(1) : option.group(2);
    }

    private static String value(Matcher option) {
        return option.group(3) == null ? "" : option.group(3).replaceFirst("(?s)^\\[(.*)\\]$", "$1");
    }

    private String labelled(String message, boolean labelColumns) {
        StringBuffer out = new StringBuffer();
        Matcher found = OPTION.matcher(message);
        while (found.find()) {
            Option option = options.get(key(found));
            String words = found.group();
            if (option != null
                    && !labelColumns
                    && option.kind == Shown.Kind.COLUMN
                    && !value(found).isEmpty()) words = "\"" + value(found) + "\"";
            else if (option != null)
                words = "\"" + option.name() + (value(found).isEmpty() ? "" : ": " + option.words(value(found))) + "\"";
            found.appendReplacement(out, Matcher.quoteReplacement(words));
        }
        return found.appendTail(out).toString();
    }
}
