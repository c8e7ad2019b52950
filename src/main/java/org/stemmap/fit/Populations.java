package org.stemmap.fit;

import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Collectors;
import org.stemmap.common.StemMapException;
import org.stemmap.generate.Population;
import org.stemmap.stand.Mark;
import org.stemmap.stand.MarkRole;
import org.stemmap.stand.Stems;

/** The trees of a real stand, as a source of marks for generated ones. */
public final class Populations {
    private Populations() {}

    /** The stems that have a diameter. */
    public static Stems measured(Stems stems) {
        Mark diameter = MarkRole.DIAMETER
                .find(stems)
                .orElseThrow(() ->
                        new StemMapException("Diameters are needed: a numeric mark or column named dbh or diameter."));
        Stems measured = stems.filter(i -> diameter.number(i) > 0);
        StemMapException.require(
                measured.size() > 0, "Diameters are needed, and no stem has one in " + diameter.name() + ".");
        return measured;
    }

    /** The marks that say what a tree is; tags and marks that describe its neighbourhood do not carry over. */
    public static Population of(Stems stems) {
        Set<MarkRole> roles = EnumSet.complementOf(EnumSet.of(MarkRole.TAG));
        return Population.resampled(stems.marks().stream()
                .filter(mark -> roles.stream().anyMatch(role -> role.matches(mark.name())))
                .collect(Collectors.toList()));
    }
}
