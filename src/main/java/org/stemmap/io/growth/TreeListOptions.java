package org.stemmap.io.growth;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.stemmap.stand.MarkRole;

/** What the user says about a tree list. Immutable. */
public final class TreeListOptions {
    /** The marks that were chosen for a role; the others are found by their names. */
    final Map<MarkRole, String> marks;
    /** Empty for none. */
    final String defaultSpecies;

    final boolean fillHeights;
    /** FVS's geographic variant; empty for none. */
    final String variant;

    final int year;

    public TreeListOptions(
            Map<MarkRole, String> marks, String defaultSpecies, boolean fillHeights, String variant, int year) {
        this.marks = new HashMap<>(marks);
        this.defaultSpecies = defaultSpecies;
        this.fillHeights = fillHeights;
        this.variant = variant.toUpperCase(Locale.ROOT);
        this.year = year;
    }
}
