package org.stemmap.forms;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.stemmap.common.StemMapException;
import org.stemmap.common.Words;
import org.stemmap.imagej.MacroText;

/** The options of one command: which were given, which apply, and the macro line that repeats them. */
public final class Settings {
    public final List<Option> options;
    private final Form command;
    private final Set<String> given = new LinkedHashSet<>();

    Settings(Form command) {
        this.command = command;
        options = Option.of(command.getClass());
    }

    Option option(String key) {
        return options.stream()
                .filter(option -> option.key.equals(key))
                .findFirst()
                .orElseThrow(() -> new StemMapException(
                        "Unknown option \"" + Words.shorten(key) + "\" for " + command.name() + ". Its options are "
                                + options.stream().map(option -> option.key).collect(Collectors.joining(", ")) + "."));
    }

    public String text(String key) {
        return option(key).text(command);
    }
    /** Takes options by their keys; the value is null for a key that stood alone. */
    public void give(Map<String, String> values) {
        values.forEach((key, value) -> {
            Option option = option(key);
            StemMapException.require(
                    value != null || option.isFlag(),
                    "The option " + key + " needs a value, as in " + key
                            + "=... Put a value with spaces in [brackets].");
            option.set(command, value == null ? "true" : value);
            given.add(key);
        });
    }
    /** Checks the values that a script set, fills in the preset, and settles what the given options imply. */
    public void settle(Consumer<String> notes) {
        Form usual = Form.create(command.getClass());
        for (Option option : options) {
            String text = option.text(command);
            option.set(command, text);
            if (!text.equals(option.text(usual))) given.add(option.key);
        }
        Set<String> asked = new LinkedHashSet<>(given);
        asked.removeIf(key -> text(key).isEmpty());
        MacroText.parse(command.presetOptions()).forEach((key, value) -> {
            if (!given.contains(key)) option(key).set(command, value);
        });
        asked.forEach(this::imply);
        for (String key : asked) {
            if (!applies(option(key)))
                notes.accept("Warning: " + key + " was ignored. It applies where "
                        + option(key).when.describe() + ".");
        }
    }

    private void imply(String key) {
        if (applies(option(key))) return;
        option(key).when.implied().forEach((other, value) -> {
            if (given.add(other)) option(other).set(command, value);
        });
    }

    boolean applies(Option option) {
        return option.when.holds(key -> applies(option(key)) ? text(key) : null);
    }
    /** Every option that applies and has a value, so that the line does not depend on defaults. */
    String line(Predicate<Option> included) {
        return options.stream()
                .filter(option -> included.test(option)
                        && applies(option)
                        && !option.text(command).isEmpty())
                .map(option -> option.isFlag() ? option.key : MacroText.option(option.key, option.text(command)))
                .collect(Collectors.joining(" "));
    }
}
