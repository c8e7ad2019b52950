package org.stemmap.imagej;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.stemmap.common.Numbers;
import org.stemmap.stand.Doubt;
import org.stemmap.stand.StemMap;
import org.stemmap.stand.Vitality;

/** Keeps a map's doubts true through edits, so that no verdict warns of a fault that the user has put right. */
final class SettledDoubts {
    private SettledDoubts() {}

    /** The edited map, without the doubts that the edit has settled. */
    static StemMap after(StemMap before, StemMap edited, Optional<ImportNotes> imported) {
        if (edited.doubts().isEmpty() || edited.stems() == before.stems()) return edited;
        List<Doubt> left = new ArrayList<>();
        for (Doubt doubt : edited.doubts()) {
            // A doubt that the map did not have before comes with a new import, and is not the edit's to settle.
            if (!before.doubts().contains(doubt)) left.add(doubt);
            else if (doubt.kind == Doubt.Kind.DEAD)
                recounted(doubt, before, edited).ifPresent(left::add);
            else if (!isSettled(doubt, before, edited, imported)) left.add(doubt);
        }
        return edited.doubting(left);
    }

    private static Optional<Doubt> recounted(Doubt doubt, StemMap before, StemMap edited) {
        int deadBefore = Vitality.dead(before.stems()).cardinality();
        int dead = Vitality.dead(edited.stems()).cardinality();
        if (dead == deadBefore && edited.size() == before.size() || deadBefore == 0) return Optional.of(doubt);
        String text = "The map holds " + Numbers.count(dead, "dead stem")
                + ". Questions about the pattern count them like the living.";
        return dead == 0 ? Optional.empty() : Optional.of(new Doubt(doubt.kind, text));
    }

    /**
     * A doubt is settled where a new audit no longer finds its cause. What only reading a file can find, such as a word
     * among the diameters, is settled once its stems have been corrected.
     */
    private static boolean isSettled(Doubt doubt, StemMap before, StemMap edited, Optional<ImportNotes> imported) {
        boolean ofSingleStems = doubt.kind == Doubt.Kind.SIZES || doubt.kind == Doubt.Kind.STRAY;
        return imported.isPresent()
                && imported.get().findings.stream()
                        .filter(finding -> finding.text.equals(doubt.text))
                        .anyMatch(finding -> ofSingleStems && finding.isSettledIn(edited.stems())
                                || finding.isAuditedAway.test(before, edited));
    }
}
