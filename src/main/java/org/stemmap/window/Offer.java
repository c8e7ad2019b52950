package org.stemmap.window;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Something that one click does: a command with options, under a label in a forester's words. Immutable. */
final class Offer {
    final String label;

    /** The command's title in the menu. */
    final String command;

    final Map<String, String> options;

    /** Whether the click opens the command's dialog, since it needs more from the user. */
    final boolean asks;

    /** Lines that tell the user what to do once the command has run. */
    final List<String> help;

    private Offer(String label, String command, Map<String, String> options, boolean asks, List<String> help) {
        this.label = label;
        this.command = command;
        this.options = Collections.unmodifiableMap(options);
        this.asks = asks;
        this.help = help;
    }

    /** The options are keys and values in turn. */
    static Offer running(String label, String command, String... options) {
        return new Offer(label, command, options(options), false, Collections.emptyList());
    }

    static Offer asking(String label, String command, String... options) {
        return new Offer(label, command, options(options), true, Collections.emptyList());
    }

    Offer withHelp(String line) {
        return new Offer(label, command, options, asks, Collections.singletonList(line));
    }

    /** Options from keys and values in turn. */
    static Map<String, String> options(String... keysAndValues) {
        Map<String, String> options = new LinkedHashMap<>();
        for (int k = 0; k < keysAndValues.length; k += 2) options.put(keysAndValues[k], keysAndValues[k + 1]);
        return options;
    }
}
