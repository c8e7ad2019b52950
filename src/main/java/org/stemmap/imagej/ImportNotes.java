package org.stemmap.imagej;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import org.stemmap.stand.Mark;
import org.stemmap.stand.StemMap;
import org.stemmap.stand.Stems;

/** What an import understood and found, kept with its map while that is open. Immutable. */
public final class ImportNotes {
    /** One finding. Its text names its remedies as the import's options. Immutable. */
    public static final class Finding {
        public final String text;
        public final boolean warning;

        /** The marks that it is about: its own column if that became a mark, and else all that the import gave. */
        private final List<String> marks;

        /** Its stems by their places and those marks, which still tells them after others have been deleted. */
        private final Set<String> stems = new HashSet<>();

        /** Whether a new audit finds it in the map before an edit, and not in that after it. */
        final BiPredicate<StemMap, StemMap> isAuditedAway;

        public Finding(
                String text,
                boolean warning,
                String column,
                Stems concerned,
                BiPredicate<StemMap, StemMap> isAuditedAway) {
            this.isAuditedAway = isAuditedAway;
            this.text = text;
            this.warning = warning;
            marks = concerned
                    .findMark(column)
                    .map(mark -> Collections.singletonList(mark.name()))
                    .orElse(concerned.markNames());
            for (int i = 0; i < concerned.size(); i++) stems.add(signature(concerned, i));
        }

        private String signature(Stems all, int stem) {
            StringBuilder signature = new StringBuilder(
                    all.positions().x(stem) + " " + all.positions().y(stem));
            for (String name : marks) {
                Optional<Mark> mark = all.findMark(name);
                signature.append('\n').append(mark.isPresent() ? mark.get().text(stem) : "");
            }
            return signature.toString();
        }

        /** Those of these stems that it concerns, and that have not been corrected since. */
        public BitSet stemsAmong(Stems all) {
            BitSet found = new BitSet();
            for (int i = 0; i < all.size() && !stems.isEmpty(); i++) found.set(i, stems.contains(signature(all, i)));
            return found;
        }

        /** Whether every stem that it concerned has been corrected or deleted. */
        public boolean isSettledIn(Stems all) {
            return !stems.isEmpty() && stemsAmong(all).isEmpty();
        }
    }

    /** The import's line in the map's history. */
    public final String macroLine;

    public final List<String> understood;
    public final List<Finding> findings;

    public ImportNotes(String macroLine, List<String> understood, List<Finding> findings) {
        this.macroLine = macroLine;
        this.understood = Collections.unmodifiableList(new ArrayList<>(understood));
        this.findings = Collections.unmodifiableList(new ArrayList<>(findings));
    }
}
