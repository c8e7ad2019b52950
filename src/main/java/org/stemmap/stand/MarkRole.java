package org.stemmap.stand;

import java.util.Comparator;
import java.util.Optional;
import java.util.regex.Pattern;
import org.stemmap.common.StemMapException;
import org.stemmap.common.Words;

/** What a mark stands for, recognised from the names that field crews give it. */
public enum MarkRole {
    DIAMETER("(dbh|dia|diam|diameter|diametre|diametro|bhd|dhp|dap|d|d13|d130)(cm|mm|in|m)?|dbh\\d+"),
    HEIGHT("(height|ht|h|totalheight|treeheight|hauteur|hohe|hoehe|altura)(m|ft)?"),
    SPECIES("species|sp|spp|spcd|spcode|speciescode|spec|taxon|latin|essence|espece|especie|baumart|art"),
    TYPE("type|cohort"),
    CROWN_DIAMETER("(crown|crowndiameter|crownwidth)(m|ft)?"),
    CROWN_AREA("crownarea"),
    TAG("tag|tagnum|tagno|id|treeid|tree|treeno|stemtag|stemid|nr|no"),
    AGE("age");

    /** The mark with the width of a symbol on a scanned map. */
    public static final String SYMBOL_DIAMETER = "symbol_diameter";

    private final Pattern names;

    MarkRole(String names) {
        this.names = Pattern.compile(names);
    }

    public boolean matches(String name) {
        return names.matcher(Words.bare(name)).matches();
    }

    /**
     * The first mark in this role. One with a one-letter name, such as d, serves only where there is no other.
     */
    public Optional<Mark> find(Stems stems) {
        boolean measured = this != SPECIES && this != TYPE && this != TAG;
        return stems.marks().stream()
                .filter(mark -> matches(mark.name()) && (!measured || mark.isNumeric()))
                .min(Comparator.comparing(mark -> mark.name().length() == 1));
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
}
