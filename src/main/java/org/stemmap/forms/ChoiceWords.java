package org.stemmap.forms;

import java.util.Locale;
import java.util.ResourceBundle;
import java.util.stream.Stream;
import org.stemmap.common.Words;
import org.stemmap.statistics.SummaryFunctions;

/**
 * The words in which dialogs show a choice. They are in choices.properties, by option and value or by the value
 * alone.
 */
final class ChoiceWords {
    private static final ResourceBundle WORDS = ResourceBundle.getBundle("org.stemmap.forms.choices", Locale.ROOT);

    private ChoiceWords() {}

    /** A choice that has none is a word already. */
    static String of(String key, String value) {
        if ("function".equals(key)) return SummaryFunctions.named(value).question + " (" + value + ")";
        return Stream.of(key.replaceFirst("\\d$", "") + "." + value, value)
                .filter(WORDS::containsKey)
                .map(WORDS::getString)
                .findFirst()
                .orElse(Words.capitalized(value.replaceFirst("^nigh(\\d)$", "Nigh's plot $1")));
    }
}
