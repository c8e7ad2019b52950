package org.stemmap.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stemmap.common.Numbers;
import org.stemmap.common.Words;
import org.stemmap.stand.CensusMarks;
import org.stemmap.stand.Doubt;
import org.stemmap.stand.Mark;
import org.stemmap.stand.MarkRole;
import org.stemmap.stand.StemMap;
import org.stemmap.stand.Unit;

/** What a reader must know to trust the sums of a tally. A note that casts doubt on them begins with "Warning: ". */
final class TallyNotes {
    private static final Pattern UNIT_IN_NAME = Pattern.compile("(?i).*(?:dbh|[_ .(\\[])(cm|mm|in|m)[)\\]]?");

    private static final String CENSUS =
            "(inv|meas|survey|census)?(year|yr|date)|census(id|no|number)?|survey|visit|inventory"
                    + "|jahr|annee|ano|anno|ar|vuosi";

    /** Two censuses repeat nearly half of the stems. Forks that were tallied in other years stay far below this. */
    private static final double REPEATED = 0.2;

    private TallyNotes() {}

    /** For the stems that were counted. */
    static List<String> of(Tally tally, int[] counted) {
        StemMap map = tally.map;
        List<String> notes = new ArrayList<>();
        if (!map.unit().isLength())
            notes.add("Warning: the map's unit is \"" + map.unit() + "\", so nothing can be given a hectare. Use"
                    + " Calibrate Stem Map, or import the file again with its unit.");
        else if (map.plotGuessed())
            notes.add("Warning: the plot was guessed, and every figure for an area rests on its "
                    + map.unit().area(map.plot().area()) + ". Set the real one with Set Plot Boundary.");
        for (Doubt doubt : map.doubts()) {
            // Sizes that the import made missing are told below, with all others that are missing.
            boolean wrongSizes = doubt.kind == Doubt.Kind.SIZES && doubt.value != Doubt.MADE_MISSING;
            if (wrongSizes || doubt.kind == Doubt.Kind.PILED || doubt.kind == Doubt.Kind.MERGED)
                notes.add("Warning: " + doubt.text);
        }
        severalCensuses(map, counted).ifPresent(notes::add);
        notes.addAll(tally.design.notes(tally, counted));
        tally.diameters.flatMap(mark -> otherUnit(mark, map)).ifPresent(notes::add);
        tally.diameters.flatMap(mark -> otherDiameters(mark, map)).ifPresent(notes::add);
        int[] unsized =
                Arrays.stream(counted).filter(stem -> !tally.hasDiameter(stem)).toArray();
        if (!tally.diameters.isPresent()) notes.add("No column of diameters was found, so there is no basal area.");
        else if (unsized.length > 0)
            notes.add("Warning: the basal area and the mean diameter leave out " + Numbers.count(unsized.length, "stem")
                    + " with no diameter (" + named(map, unsized) + "), which the number of stems includes.");
        for (int k = 0; k < tally.summed.size(); k++) {
            int mark = k;
            int[] lacking = Arrays.stream(counted)
                    .filter(stem -> tally.lacks(mark, stem))
                    .toArray();
            if (lacking.length > 0)
                notes.add("Warning: the sum of " + tally.summed.get(mark).name() + " is too low, since it leaves out "
                        + Numbers.count(lacking.length, "stem") + " with no value (" + named(map, lacking) + ").");
        }
        return notes;
    }

    /** A warning where many of the stems repeat another's position with another value of a mark such as year. */
    static Optional<String> severalCensuses(StemMap map, int[] stems) {
        for (Mark mark : map.stems().marks()) {
            if (!Words.bare(mark.name()).matches(CENSUS)) continue;
            int[] first = map.positions().select(stems).firstAtSamePosition();
            long repeats = IntStream.range(0, stems.length)
                    .filter(k -> first[k] != k && !mark.text(stems[k]).equals(mark.text(stems[first[k]])))
                    .count();
            if (repeats > REPEATED * stems.length)
                return Optional.of(
                        "Warning: the map holds the same trees in several censuses, so the whole stand counts"
                                + " them more than once. Choose one value of " + mark.name() + " with a condition.");
        }
        return Optional.empty();
    }

    static Optional<String> otherDiameters(Mark diameters, StemMap map) {
        CensusMarks census = new CensusMarks(map.stems(), diameters);
        List<String> others = census.otherDiameters().stream().map(Mark::name).collect(Collectors.toList());
        if (others.isEmpty()) return Optional.empty();
        return Optional.of("The diameters are those of " + census.writtenName().orElse(diameters.name())
                + ", and not of " + Words.list(others) + ".");
    }

    /** A map has one unit of diameters, but a second column of them may be named for another. */
    private static Optional<String> otherUnit(Mark diameters, StemMap map) {
        Matcher ending = UNIT_IN_NAME.matcher(diameters.name());
        if (!ending.matches() || Unit.named(ending.group(1)) == map.survey().diameterUnit) return Optional.empty();
        return Optional.of("Warning: " + diameters.name() + " is taken to be in " + map.survey().diameterUnit
                + ", the map's unit of diameters, though its name says otherwise.");
    }

    /** Such as "rows 3, 8 of the stem table", or their tags where all of them have one. */
    static String named(StemMap map, int[] stems) {
        Optional<Mark> tags = MarkRole.TAG.find(map.stems()).filter(mark -> Arrays.stream(stems)
                .noneMatch(mark::isMissing));
        String list = Words.list(Arrays.stream(stems)
                .mapToObj(stem -> tags.isPresent() ? tags.get().text(stem) : Integer.toString(stem + 1))
                .collect(Collectors.toList()));
        if (tags.isPresent()) return tags.get().name() + " " + list;
        return (stems.length == 1 ? "row " : "rows ") + list + " of the stem table";
    }
}
