package org.stemmap.stand;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stemmap.common.StemMapException;
import org.stemmap.common.Words;

/**
 * What a mark stands for, recognised from the names that field crews give it. Each role has its patterns of names with
 * the surest first, in lower case and without accents or punctuation.
 */
public enum MarkRole {
    DIAMETER(
            "(dbh|bhd|dhp|dap|d13|d130)(cm|mm|in|m)?|dbh\\d+",
            "(diam|diameter|diametre|diametro)(cm|mm|in|m)?|(d|dia)(cm|mm|in|m)",
            // In Spanish and Portuguese sheets this is the day.
            "dia",
            "d",
            "(tree|stem)?(dbh|diameter|diameteratbreastheight|diameterbreastheight)(cm|mm|in|m|inch|inches)?"
                    + "|(durchmesser|brusthohendurchmesser|stammdurchmesser|diametronormal|piersnica|srednica"
                    + "|lapimitta|lpm|tloustka|dbh13|dbh130)(cm|mm|m)?"),
    HEIGHT(
            "(height|ht|totalheight|treeheight|hauteur|hohe|hoehe|altura)(m|ft)?|h(m|ft)",
            "h",
            "(hgt|htot|totht|totalht|treeht|baumhohe|baumhoehe|alturatotal|altezza|hoogte|hojd|høyde|pituus|wysokosc"
                    + "|vyska)(m|ft)?"),
    SPECIES(
            "species|sp|spp|spcd|spcode|speciescode|spec|taxon|latin|essence|espece|especie|baumart|art",
            "(tree)?(species|specie|sp|spp|taxon)(name|id|code)?|(scientific|common|latin|botanical)name|binomial"
                    + "|mnemonic|boomsoort|soort|tradslag|treslag|puulaji|gatunek|drevina|порода|樹種|树种"),
    TYPE("type|cohort"),
    CROWN_DIAMETER("(crown|crowndiameter|crownwidth)(m|ft)?"),
    CROWN_AREA("crownarea"),
    TAG("tag|tagnum|tagno|id|treeid|tree|treeno|stemtag|stemid|nr|no"),
    AGE("age");

    /** The mark with the width of a symbol on a scanned map. */
    public static final String SYMBOL_DIAMETER = "symbol_diameter";

    private final List<Pattern> names;

    MarkRole(String... names) {
        this.names = Arrays.stream(names).map(Pattern::compile).collect(Collectors.toList());
    }

    public boolean matches(String name) {
        return rank(name) >= 0;
    }

    /** How sure the name is of this role, from 0 for the surest; -1 where it does not have the role. */
    public int rank(String name) {
        String bare = Words.bare(name);
        return IntStream.range(0, names.size())
                .filter(rank -> names.get(rank).matcher(bare).matches())
                .findFirst()
                .orElse(-1);
    }

    /** The mark whose name is surest of this role, and of several such the first. */
    public Optional<Mark> find(Stems stems) {
        boolean measured = this != SPECIES && this != TYPE && this != TAG;
        return stems.marks().stream()
                .filter(mark -> matches(mark.name()) && (!measured || mark.isNumeric()))
                .min(Comparator.comparingInt(mark -> rank(mark.name())));
    }

    /** The one column of diameters that the name dbh can stand for, where no column has that word in its name. */
    public static Optional<Mark> dbhAmong(List<Mark> columns) {
        if (columns.stream().anyMatch(column -> Words.bare(column.name()).contains("dbh"))) return Optional.empty();
        List<Mark> diameters = columns.stream()
                .filter(column -> column.isNumeric() && DIAMETER.matches(column.name()))
                .collect(Collectors.toList());
        return diameters.size() == 1 ? Optional.of(diameters.get(0)) : Optional.empty();
    }

    /** The mark that the user named, or else the one that {@link #find} gives. */
    public Optional<Mark> find(Stems stems, String name) {
        return name.isEmpty() ? find(stems) : Optional.of(stems.mark(name));
    }

    /** As {@link #find(Stems, String)}, but asks for the mark by its option where there is none. */
    public Mark require(Stems stems, String name, String option, String work) {
        return find(stems, name)
                .orElseThrow(() -> new StemMapException(work + " needs each stem's "
                        + Words.of(this).replace('_', ' ') + ". Name its mark with " + option + "=. "
                        + stems.describeMarks()));
    }

    /** The mark with every diameter of 0 or less made missing, since that is no size. Other marks stay as they are. */
    public static Mark withoutZeroDiameters(Mark mark) {
        if (!mark.isNumeric() || !DIAMETER.matches(mark.name())) return mark;
        return Mark.ofNumbers(mark.name(), mark.size(), stem -> mark.number(stem) > 0 ? mark.number(stem) : Double.NaN);
    }
}
