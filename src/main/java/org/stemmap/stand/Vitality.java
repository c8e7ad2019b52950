package org.stemmap.stand;

import java.util.Arrays;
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
 * Recognises marks that say what has befallen a tree, in the main European languages and in Chinese, Japanese and
 * Korean. Words are compared in lower case and without accents.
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

    private static final Pattern REMARKS =
            Pattern.compile(".*(remark|comment|note|observ|obs$|bemerk|anmerk|remarque|opmerk|uwagi|備考|备注|примечан).*");

    /** A species' code has up to this many letters, and may spell a word such as "mort" by chance. */
    private static final int CODE_LETTERS = 4;

    /** Such a mark tells what was done to the whole stand, or what is planned for a tree that still stands. */
    private static final Pattern OF_THE_STAND = Pattern.compile(
            ".*(treat|trt|manage|regime|prescri|behandl|variante|traitement|tratam|trattam|scenario|plot"
                    + "|landuse|destin|planned|propos|recommend|select|martel|action).*"
                    + "|stand|site|block|unit");

    /** Under such a name, "cut" is the paint on a tree that still stands. */
    private static final Pattern PAINT = Pattern.compile("rx|(tree|paint)?mark(ed|ing)?");

    /** A tree with such a remark lives. Only a part of it is dead, or its neighbour is. */
    private static final Pattern PARTLY_DEAD =
            Pattern.compile("dead(top|tip|branch|limb|leader|twig|fork|bark|side|spike|part|neighbo).*"
                    + "|dead(wood|tree|stem|log)s?(nearby|(leaning)?(nextto|beside|on|against)it)");

    private static final Pattern DEAD =
            Pattern.compile("(standing|broken|fallen|recently|new|stem|tree)?dead.*|died|snag|killed"
                    + "|tot|totholz|abgestorben|durr|stehendtot|totstehend|mort|morte|mortsurpied|morto|morta|muerto"
                    + "|muerta|muertoenpie|dod|dood|doed|død|kuollut|kelo|martwe|martwy|posusz|suchy|souse|mrtvy"
                    + "|mrtev|holt|uscat|chandelle|torraka|torrtrad|pystykuiva|totstandig|durrstander"
                    // Russian, Ukrainian, Japanese, Chinese and Korean. Words.bare takes the accent off a short i.
                    + "|сухостои|сухостіи|мертв(ое|ыи|е)|погиб(ло|шее)?|усох(ло|шее)?|枯死木?|立ち?枯れ?木?|枯れ?木?|枯立木"
                    + "|死亡?|死木|" + Words.bare("고사") + "|" + Words.bare("고사목"));

    /** Trees that were cut or taken away, or that lie on the ground. */
    private static final Pattern FELLED = Pattern.compile(
            "(dead)?(stump|gone|fallen|down|downed|cut|cutdown|felled|harvested|logged|removed|thinned|windthrown"
                + "|windthrow|windblown|windblow|windfall|blowdown|blowndown|blownover|toppled|uprooted)(dead|tree)?"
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
                    + "|panj|kivagott|kitermelt|tusko"
                    // Russian, Japanese and Chinese
                    + "|пень|валеж|срублено?|ветровал|切り?株|伐根|伐採|伐倒|倒木|伐桩|树桩|采伐");

    /** Words that say more about a dead or felled tree, and nothing against its being so. */
    private static final Pattern FILLER = Pattern.compile(
            "|old|new|fresh|recent|recently|long|tree|stem|log|rotten|decayed|hard|soft|broken|standing|lying|class"
                    + "|decay|and|\\d|alt|alter|frisch|frischer|stehend|baum|arbre|arbol|vieille|viejo");

    private static final Pattern LIVING =
            Pattern.compile("alive.*|live|living|healthy|survived|survivor|recruited|recruit|ingrowth|sound"
                    + "|lebend|lebendig|gesund|vivant|vivante|sain|vif"
                    + "|vivo|viva|sano|levend|levande|levende|elava|zywe|zywy|zivy|viu|живое|生|生存|生立木|活|存活|活立木");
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
        if (saysDead(value) || hasDeadClause(value))
            return !MarkRole.SPECIES.matches(name) || word.length() > CODE_LETTERS || word.matches("dead|snag");
        if (DEAD.matcher(column).matches()) return YES.matcher(word).matches();
        if (LIVING.matcher(column).matches()) return NO.matcher(word).matches();
        if (FIA_STATUS.equals(column)) return "2".equals(word);
        // Elsewhere the words for "dry" may be about the ground.
        return NAME.matcher(column).matches() && word.matches("d|ds|dc|dn|dt|pd|sec[oa]?|secc[oa]|torr");
    }

    private static boolean saysDead(String value) {
        String word = Words.bare(value);
        return !PARTLY_DEAD.matcher(word).matches() && (DEAD.matcher(word).matches() || isPhraseOf(DEAD, value));
    }

    /**
     * Whether one of several remarks says so, as in "beetles, dead". Not where another says that the tree lives, or
     * where numbers tell of its forks, as in "2 stems, 1 dead".
     */
    private static boolean hasDeadClause(String value) {
        String[] clauses = value.split("[,;/()]| - ");
        return clauses.length > 1
                && Arrays.stream(clauses)
                        .noneMatch(clause -> LIVING.matcher(Words.bare(clause)).matches())
                && Arrays.stream(clauses)
                        .anyMatch(clause -> saysDead(clause) && clause.chars().noneMatch(Character::isDigit));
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

    /** The stems that are dead or felled in the census of the map's diameters. */
    public static BitSet dead(Stems stems) {
        return dead(CensusMarks.of(stems, MarkRole.DIAMETER.find(stems)));
    }

    /** The stems that any of these marks calls dead, felled ones among them. */
    public static BitSet dead(List<Mark> marks) {
        return called(marks, Vitality::isDead);
    }

    /** The stems that are felled in the census of the map's diameters. */
    public static BitSet felled(Stems stems) {
        return felled(CensusMarks.of(stems, MarkRole.DIAMETER.find(stems)));
    }

    /** The stems that any of these marks calls felled. None where all would be, as on a map of felled trees. */
    public static BitSet felled(List<Mark> marks) {
        BitSet felled = called(marks, Vitality::isFelled);
        return felled.isEmpty() || felled.cardinality() == marks.get(0).size() ? new BitSet() : felled;
    }

    /** The names of the marks that call some stem felled. */
    static List<String> fellingMarks(List<Mark> marks) {
        return marks.stream()
                .filter(mark -> states(mark).stream().anyMatch(value -> isFelled(mark.name(), value)))
                .map(Mark::name)
                .collect(Collectors.toList());
    }

    /**
     * The values of a mark that may tell what befell a tree. A list of species can hold "dead" among very many, and a
     * mark that is named as a status, or as remarks, can have a long list of codes.
     */
    public static List<String> states(Mark mark) {
        boolean named = MarkRole.SPECIES.matches(mark.name())
                || NAME.matcher(Words.bare(mark.name())).matches()
                || holdsRemarks(mark.name());
        return mark.levels(named && !mark.isNumeric() ? MOST_NAMED_STATES : MOST_STATES);
    }

    /** Whether a column of this name holds the crew's remarks, in which any words may stand. */
    public static boolean holdsRemarks(String name) {
        return REMARKS.matcher(Words.bare(name)).matches();
    }

    private static BitSet called(List<Mark> marks, BiPredicate<String, String> test) {
        BitSet found = new BitSet();
        for (Mark mark : marks) {
            Set<String> words = states(mark).stream()
                    .filter(value -> test.test(mark.name(), value))
                    .collect(Collectors.toSet());
            if (!words.isEmpty())
                IntStream.range(0, mark.size())
                        .filter(stem -> words.contains(mark.text(stem)))
                        .forEach(found::set);
        }
        return found;
    }
}
