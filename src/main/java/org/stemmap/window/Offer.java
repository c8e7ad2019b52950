package org.stemmap.window;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** Something that one click does: a command with options, under a label in a forester's words. Immutable. */
final class Offer {
    final String label;

    /** The command's title in the menu. */
    final String command;

    final Map<String, String> options;

    /** Whether the click opens the command's dialog, since it needs more from the user. */
    final boolean asks;

    private Offer(String label, String command, Map<String, String> options, boolean asks) {
        this.label = label;
        this.command = command;
        this.options = Collections.unmodifiableMap(options);
        this.asks = asks;
    }

    /** The options are keys and values in turn. */
    static Offer running(String label, String command, String... options) {
        return new Offer(label, command, options(options), false);
    }

    static Offer asking(String label, String command, String... options) {
        return new Offer(label, command, options(options), true);
    }

    /** Options from keys and values in turn. */
    static Map<String, String> options(String... keysAndValues) {
        Map<String, String> options = new LinkedHashMap<>();
        for (int k = 0; k < keysAndValues.length; k += 2) options.put(keysAndValues[k], keysAndValues[k + 1]);
        return options;
    }
}
