package org.stemmap.stand;

import static org.stemmap.stand.VitalityWords.DEAD;
import static org.stemmap.stand.VitalityWords.FELLED;
import static org.stemmap.stand.VitalityWords.FILLER;
import static org.stemmap.stand.VitalityWords.HURT;
import static org.stemmap.stand.VitalityWords.LIVING;
import static org.stemmap.stand.VitalityWords.NAME;
import static org.stemmap.stand.VitalityWords.NO;
import static org.stemmap.stand.VitalityWords.OF_THE_STAND;
import static org.stemmap.stand.VitalityWords.PAINT;
import static org.stemmap.stand.VitalityWords.PARTLY_DEAD;
import static org.stemmap.stand.VitalityWords.REMARKS;
import static org.stemmap.stand.VitalityWords.YES;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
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

    /** A species' code has up to this many letters, and may spell a word such as "mort" by chance. */
    private static final int CODE_LETTERS = 4;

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
        return called(withoutMarkings(marks), Vitality::isDead);
    }

    /** The stems that are felled in the census of the map's diameters. */
    public static BitSet felled(Stems stems) {
        return felled(CensusMarks.of(stems, MarkRole.DIAMETER.find(stems)));
    }

    /** The stems that any of these marks calls felled. None where all would be, as on a map of felled trees. */
    public static BitSet felled(List<Mark> marks) {
        BitSet felled = called(withoutMarkings(marks), Vitality::isFelled);
        return felled.isEmpty() || felled.cardinality() == marks.get(0).size() ? new BitSet() : felled;
    }

    /** The stems that one of these marks calls dead, but not felled. */
    public static BitSet standingDead(List<Mark> marks) {
        return called(marks, (name, value) -> isDead(name, value) && !isFelled(name, value));
    }

    /** Whether the name is a word such as "cut", so that a tick under it stands for that word. */
    public static boolean ticksFelled(String name) {
        return FELLED.matcher(Words.bare(name).replaceFirst("^is", "")).matches();
    }

    /**
     * The marks without those that tick trees for a cut to come. Such a column has a name like that of felled trees,
     * but another mark calls most of its trees living.
     */
    public static List<Mark> withoutMarkings(List<Mark> marks) {
        if (marks.stream().noneMatch(mark -> ticksFelled(mark.name()))) return marks;
        BitSet living = called(
                marks,
                (name, value) -> isLiving(name, value, false)
                        || NAME.matcher(Words.bare(name)).matches() && value.matches("[AaLl]"));
        return marks.stream()
                .filter(mark -> {
                    if (!ticksFelled(mark.name())) return true;
                    BitSet ticked = called(Collections.singletonList(mark), Vitality::isFelled);
                    return 2 * ticked.stream().filter(living::get).count() <= ticked.cardinality();
                })
                .collect(Collectors.toList());
    }

    /** The names of the marks that call some stem felled. */
    static List<String> fellingMarks(List<Mark> marks) {
        return withoutMarkings(marks).stream()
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
