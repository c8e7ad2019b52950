package org.stemmap.stand;

import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stemmap.common.Words;

/**
 * Recognises, in the main European languages, marks that say what has befallen a tree. Words are compared in lower
 * case and without accents.
 */
public final class Vitality {
    /** A mark with more values than this is a measurement or a remark, not a status. */
    public static final int MOST_STATES = 12;

    /** As many as the species of the richest plots. */
    private static final int MOST_NAMED_STATES = 2000;

    private static final Pattern NAME = Pattern.compile(
            ".*(status|statut|mortal|surviv|vital|health|damage|infect|infest|attack|disease|zustand|schaden"
                + "|condition|blight|canker|rust|wilt|virus|symptom|pest|beetle|mistletoe|befall|maladie|enfermedad).*"
                + "|livedead|deadlive|alivedead|deadalive|liveordead|deadoralive|ld|lord"
                + "|(is|tree)?(dead|alive|live|living|died|death|snag|fate|state|etat|estado|stato|tot|lebend"
                + "|mort|vivant|muerto|vivo|cut|burnt|burned|harvested|thinned|removed|felled)(cd|code|\\d*)");

    /** Such a mark tells what was done to the whole stand, or what is planned for a tree that still stands. */
    private static final Pattern OF_THE_STAND = Pattern.compile(
            ".*(treat|trt|manage|regime|prescri|behandl|variante|traitement|tratam|trattam|scenario|plot"
                    + "|landuse|destin|planned|propos|recommend|select|martel|action).*"
                    + "|stand|site|block|unit");

    /** Under such a name, "cut" is the paint on a tree that still stands. */
    private static final Pattern PAINT = Pattern.compile("rx|(tree|paint)?mark(ed|ing)?");

    /** A tree with such a remark lives, and only a part of it is dead. */
    private static final Pattern PARTLY_DEAD =
            Pattern.compile("dead(top|tip|branch|limb|leader|twig|fork|bark|side|spike|part)(s|es|ped)?");

    private static final Pattern DEAD =
            Pattern.compile("(standing|broken|fallen|recently|new|stem|tree)?dead.*|died|snag|killed"
                    + "|tot|totholz|abgestorben|durr|stehendtot|totstehend|mort|morte|mortsurpied|morto|morta|muerto"
                    + "|muerta|muertoenpie|dod|dood|doed|død|kuollut|kelo|martwe|martwy|posusz|suchy|souse|mrtvy"
                    + "|mrtev|holt|uscat|chandelle|torraka|torrtrad|pystykuiva");

    /** Trees that were cut or taken away, or that lie on the ground. */
    private static final Pattern FELLED = Pattern.compile(
            "(dead)?(stump|gone|fallen|down|downed|cut|cutdown|felled|harvested|logged|removed|thinned|windthrown"
                    + "|windthrow|uprooted)(dead|tree)?"
                    // German and Dutch
                    + "|gefallt|gefaellt|entnommen|geerntet|genutzt|entfernt|ausgeschieden|stumpf|stubben|stock"
                    + "|liegend|liegendtot|windwurf|geveld|gekapt|geoogst|verwijderd|stronk|stobbe"
                    // French, Spanish, Portuguese, Italian and Romanian
                    + "|coupee?|abattue?|exploitee?|recoltee?|enlevee?|souche|chablis|disparue?|cortad[oa]|talad[oa]"
                    + "|apead[oa]|extraid[oa]|tocon|caid[oa]|abatid[oa]|removid[oa]|colhid[oa]|toco|cepo"
                    + "|tagliat[oa]|abbattut[oa]|rimoss[oa]|ceppaia|schiantat[oa]|taiat|doborat|cioata"
                    // Swedish, Norwegian, Danish and Finnish
                    + "|avverkad|avverkat|falld|gallrad|stubbe|hogd|hogget|felt|fældet|fjernet|kaadettu|hakattu"
                    + "|poistettu|kanto|maapuu|tuulenkaato|vindfalle|vindfall"
                    // Polish, Czech, Slovak, Slovene and Hungarian
                    + "|wyciet[eya]|sciet[eya]|usuniet[eya]|pniak|pokacen[oy]?|vytezen[oy]?|parez|vytazeny|posekano?"
                    + "|panj|kivagott|kitermelt|tusko");

    /** Words that say more about a dead or felled tree, and nothing against its being so. */
    private static final Pattern FILLER = Pattern.compile(
            "|old|new|fresh|recent|recently|long|tree|stem|log|rotten|decayed|hard|soft|broken|standing|lying|class"
                    + "|decay|and|\\d|alt|alter|frisch|frischer|stehend|baum|arbre|arbol|vieille|viejo");

    private static final Pattern LIVING =
            Pattern.compile("alive.*|live|living|healthy|survived|survivor|recruited|recruit|ingrowth|sound"
                    + "|lebend|lebendig|gesund|vivant|vivante|sain|vif"
                    + "|vivo|viva|sano|levend|levande|levende|elava|zywe|zywy|zivy|viu");
    private static final Pattern HURT = Pattern.compile(
            "sick|diseased|infected|infested|attacked|damaged|dying|declining|browsed|burnt|burned|scorched"
                    + "|broken|krank|befallen|malade|enfermo|positive|symptomatic");
    private static final Pattern YES = Pattern.compile("1|y|yes|true|x|ja|oui|si|sim");
    private static final Pattern NO = Pattern.compile("0|n|no|false|nein|non|nao");

    /** The column of the US Forest Inventory and Analysis in which 2 is a dead tree, and 3 one that was removed. */
    private static final String FIA_STATUS = "statuscd";

    private Vitality() {}

    /** Whether the mark's name, or one of these values of it, says that something has befallen trees. */
    public static boolean befalls(String name, Collection<String> values) {
        return NAME.matcher(Words.bare(name)).matches()
                || values.stream()
                        .anyMatch(value -> isDead(name, value)
                                || HURT.matcher(Words.bare(value)).matches());
    }

    /**
     * Whether the tree no longer lives, be it standing or felled. Letters and numbers count only under a name that
     * gives them their meaning.
     */
    public static boolean isDead(String name, String value) {
        if (isFelled(name, value)) return true;
        String column = Words.bare(name).replaceFirst("^is", "");
        String word = Words.bare(value);
        if (PARTLY_DEAD.matcher(word).matches()) return false;
        if (DEAD.matcher(word).matches() || isPhraseOf(DEAD, value))
            return !MarkRole.SPECIES.matches(name) || word.startsWith("dead");
        if (DEAD.matcher(column).matches()) return YES.matcher(word).matches();
        if (LIVING.matcher(column).matches()) return NO.matcher(word).matches();
        if (FIA_STATUS.equals(column)) return "2".equals(word);
        // Elsewhere the words for "dry" may be about the ground.
        return NAME.matcher(column).matches() && word.matches("d|ds|dc|dn|dt|pd|sec[oa]?|secc[oa]|torr");
    }

    /**
     * Whether a value of several words, such as "cut stump" or "old snag", has one of a kind, and beside it only words
     * that agree. "Stump sprout" and "not cut" are no such phrases.
     */
    private static boolean isPhraseOf(Pattern kind, String value) {
        String[] words = value.split("[\\s\\p{Punct}]+");
        if (words.length < 2) return false;
        boolean found = false;
        for (String each : words) {
            String word = Words.bare(each);
            if (kind.matcher(word).matches()) found = true;
            else if (!FILLER.matcher(word).matches() && !DEAD.matcher(word).matches()) return false;
        }
        return found;
    }

    /** Whether the tree no longer stands: it was cut or taken away, or has fallen. */
    public static boolean isFelled(String name, String value) {
        String column = Words.bare(name).replaceFirst("^is", "");
        String word = Words.bare(value);
        if ("cut".equals(word) && PAINT.matcher(column).matches()) return false;
        if (FELLED.matcher(word).matches() || isPhraseOf(FELLED, value))
            return !MarkRole.SPECIES.matches(name)
                    && !OF_THE_STAND.matcher(column).matches();
        if (FELLED.matcher(column).matches()) return YES.matcher(word).matches();
        // The Swedish word for a fallen tree also means "low".
        if ("laga".equals(word)) return NAME.matcher(column).matches();
        return FIA_STATUS.equals(column) && "3".equals(word);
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

    /** The stems that any mark calls dead, felled ones among them. */
    public static BitSet dead(Stems stems) {
        return called(stems, Vitality::isDead);
    }

    /** The stems that any mark calls felled. None where all would be, since the map is then one of felled trees. */
    public static BitSet felled(Stems stems) {
        BitSet felled = called(stems, Vitality::isFelled);
        return felled.cardinality() == stems.size() ? new BitSet() : felled;
    }

    /** The names of the marks that call some stem felled. */
    static List<String> fellingMarks(Stems stems) {
        return stems.marks().stream()
                .filter(mark -> states(mark).stream().anyMatch(value -> isFelled(mark.name(), value)))
                .map(Mark::name)
                .collect(Collectors.toList());
    }

    /**
     * The values of a mark that may tell what befell a tree. A list of species can hold "dead" among very many, and a
     * mark that is named as a status can have a long list of codes.
     */
    public static List<String> states(Mark mark) {
        boolean named = MarkRole.SPECIES.matches(mark.name())
                || NAME.matcher(Words.bare(mark.name())).matches();
        return mark.levels(named && !mark.isNumeric() ? MOST_NAMED_STATES : MOST_STATES);
    }

    private static BitSet called(Stems stems, BiPredicate<String, String> test) {
        BitSet found = new BitSet();
        for (Mark mark : stems.marks()) {
            Set<String> words = states(mark).stream()
                    .filter(value -> test.test(mark.name(), value))
                    .collect(Collectors.toSet());
            if (!words.isEmpty())
                IntStream.range(0, stems.size())
                        .filter(stem -> words.contains(mark.text(stem)))
                        .forEach(found::set);
        }
        return found;
    }
}
