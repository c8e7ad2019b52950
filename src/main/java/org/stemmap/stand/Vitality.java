package org.stemmap.stand;

import java.util.Collection;
import java.util.regex.Pattern;
import org.stemmap.common.Words;

/** Recognises, in several languages, marks that say what has befallen a standing tree. */
public final class Vitality {
    private static final Pattern NAME = Pattern.compile(
            ".*(status|statut|mortal|surviv|vital|health|damage|infect|infest|attack|disease|zustand|schaden"
                    + "|condition).*"
                    + "|(is|tree)?(dead|alive|live|living|died|death|snag|fate|state|etat|estado|stato|tot|lebend"
                    + "|mort|vivant|muerto|vivo|cut|burnt|burned|harvested|thinned|removed)(cd|code|\\d*)");
    private static final Pattern DEAD = Pattern.compile(
            "(standing|broken|fallen|recently|new)?dead.*|died|snag|stump|killed|gone|fallen|down|cut|felled"
                    + "|harvested|removed|thinned"
                    + "|tot|totholz|abgestorben|durr|mort|morte|morto|morta|muerto|muerta|chablis|dod|dood|doed"
                    + "|kuollut|martwe|martwy|suchy");
    private static final Pattern LIVING = Pattern.compile(
            "alive.*|live|living|healthy|survived|survivor|sound|lebend|lebendig|gesund|vivant|vivante|sain|vif"
                    + "|vivo|viva|sano|levend|levande|levende|elava|zywe|zywy");
    private static final Pattern HURT = Pattern.compile(
            "sick|diseased|infected|infested|attacked|damaged|dying|declining|browsed|burnt|burned|scorched"
                    + "|broken|krank|befallen|malade|enfermo");

    private Vitality() {}

    /** Whether the mark's name, or one of these values of it, says so. */
    public static boolean befalls(String name, Collection<String> values) {
        return NAME.matcher(Words.bare(name)).matches()
                || values.stream()
                        .anyMatch(value -> isDead(name, value)
                                || HURT.matcher(Words.bare(value)).matches());
    }

    /** Letters and numbers count only under a name that gives them their meaning. */
    public static boolean isDead(String name, String value) {
        String column = Words.bare(name);
        String word = Words.bare(value);
        if (DEAD.matcher(word).matches()) return !MarkRole.SPECIES.matches(name) || word.startsWith("dead");
        if (DEAD.matcher(column.replaceFirst("^is", "")).matches()) return word.matches("1|y|yes|true|x");
        if (LIVING.matcher(column.replaceFirst("^is", "")).matches()) return word.matches("0|n|no|false");
        return "statuscd".equals(column)
                ? word.matches("[23]")
                : NAME.matcher(column).matches() && word.matches("d|ds|dc|dn");
    }

    /**
     * Whether the value stands for the trees that nothing befell; of unknown codes, that is taken to be the
     * commonest.
     */
    public static boolean isLiving(String name, String value, boolean commonest) {
        String word = Words.bare(value);
        return LIVING.matcher(word).matches()
                || commonest && !isDead(name, value) && !HURT.matcher(word).matches();
    }
}
