package org.stemmap.window;

import java.awt.Color;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stemmap.common.Progress;
import org.stemmap.common.StemMapException;
import org.stemmap.imagej.ImportNotes;
import org.stemmap.imagej.KeptResult;
import org.stemmap.imagej.LastModel;
import org.stemmap.imagej.MacroText;
import org.stemmap.imagej.MapDocument;
import org.stemmap.imagej.MapView;
import org.stemmap.io.table.Table;
import org.stemmap.stand.Mark;
import org.stemmap.stand.PlotGuess;
import org.stemmap.stand.StemMap;
import org.stemmap.stand.Stems;
import org.stemmap.structure.StandTable;
import org.stemmap.structure.StandUnits;
import org.stemmap.structure.Tally;

/** All that the window shows of one map at one moment. It is made off the event thread. Immutable. */
final class Stand {
    /** The table's first columns are x and y, and the marks follow. */
    static final int FIRST_MARK = 2;

    /** Deleting ordinary stems at the edge shrinks a guess by a few percent, and deleting a stray one by far more. */
    private static final double STALE_SHARE = 0.8;

    final MapView view;
    final MapDocument document;
    final String title;
    final String sentence;
    final Table stems;
    final List<Notice> notices;
    final List<Offer> steps;
    final List<Offer> questions;
    final List<KeptResult> results;

    /** The colour of each species on the map. */
    final Map<String, Color> colors;

    /** The stems that are marked for cutting. Nobody changes the set. */
    final BitSet marked;

    /** The file of the model that was last taught on this picture. */
    final Optional<String> model;

    final boolean canUndo;
    final boolean canRedo;

    /** What the import understood, or nothing where the map was not imported just now. */
    final List<String> understood;

    /** Whether importing the file again would undo changes that the user has made since. */
    final boolean changedSinceImport;

    /** Whether the plot was guessed from stems that have since gone, so that a new guess would be much smaller. */
    final boolean guessIsStale;

    Stand(MapView view) {
        this.view = view;
        document = view.holder.document();
        title = view.holder.image.getTitle();
        StemMap map = document.map;
        sentence = sentence(document);
        stems = tableOf(map.stems());
        Optional<ImportNotes> imported = view.importNotes(document);
        changedSinceImport = imported.filter(
                        notes -> document.history.lastIndexOf(notes.macroLine) < document.history.size() - 1)
                .isPresent();
        guessIsStale = changedSinceImport && document.frame.isPage() && isGuessStale(map);
        notices = Notice.about(document, imported, changedSinceImport);
        understood = imported.filter(notes -> !changedSinceImport)
                .map(notes -> notes.understood)
                .orElse(Collections.emptyList());
        steps = StandQuestions.toDigitize(document);
        questions = StandQuestions.about(map);
        results = view.holder.results();
        colors = MapView.speciesColors(document);
        marked = CutMarks.in(map.stems());
        model = LastModel.of(view.holder.image);
        canUndo = view.canUndo();
        canRedo = view.canRedo();
    }

    static Table tableOf(Stems stems) {
        List<Mark> columns = new ArrayList<>();
        columns.add(Mark.ofNumbers("x", stems.positions().xs()));
        columns.add(Mark.ofNumbers("y", stems.positions().ys()));
        columns.addAll(stems.marks());
        return Table.of(columns.toArray(new Mark[0]));
    }

    private static boolean isGuessStale(StemMap map) {
        if (!map.plotGuessed() || map.size() < StandQuestions.FEWEST_STEMS) return false;
        try {
            return PlotGuess.around(map.positions()).area()
                    < STALE_SHARE * map.plot().area();
        } catch (StemMapException e) {
            // Stems on one line give no guess to offer.
            return false;
        }
    }

    private static String sentence(MapDocument document) {
        StemMap map = document.map;
        if (map.size() == 0 && !document.frame.isPage())
            return map.unit().isLength()
                    ? "A picture of " + map.plot().describe(map.unit()) + ", with no stems yet."
                    : "A picture with no scale and no stems yet.";
        if (map.size() == 0 || !map.unit().isLength()) return map.describe() + ".";
        StandTable stand = StandTable.of(map, StandTable.UNDIVIDED, Double.NaN, Progress.NONE);
        Tally.Totals living = stand.total.stems;
        StandUnits units = stand.units;
        String basalArea = Double.isNaN(living.basalAreaPerHectare)
                ? ""
                : " and " + FiguresTable.figure(units.basalArea(living.basalAreaPerHectare)) + " " + units.basalArea
                        + " of basal area";
        return map.describe() + ". " + (units.imperial ? "An acre has " : "A hectare has ")
                + FiguresTable.figure(units.perArea(living.stemsPerHectare))
                + (living.n < map.size() ? " living stems" : " stems") + basalArea
                + (map.plotGuessed() ? ", if the plot is right." : ".");
    }

    /** The question that a result answers: in the words of the Ask panel, or else as its command and its trees. */
    String questionOf(KeptResult result) {
        String command = MacroText.titleOf(result.macroLine);
        Map<String, String> options = MacroText.optionsOf(result.macroLine);
        for (Offer question : questions) {
            if (question.command.equals(command)
                    && options.entrySet().containsAll(question.options.entrySet())
                    && Objects.equals(options.get("by"), question.options.get("by")))
                return question.label.endsWith("?") ? question.label : question.label + ":";
        }
        if (options.containsKey("second") && "L".equals(options.getOrDefault("function", "L")))
            return StandQuestions.togetherOrApart("", options.getOrDefault("first", ""), options.get("second"));
        return Stream.of("function", "by", "first", "second")
                .filter(options::containsKey)
                .map(key -> ", " + options.get(key))
                .collect(Collectors.joining("", command.replace("...", ""), ":"));
    }

    /** The macro line of the last command that made or changed the map. */
    String lastLine() {
        return document.history.isEmpty() ? "" : document.history.get(document.history.size() - 1);
    }

    boolean isOf(Stand other) {
        return other != null && view.isOf(other.view);
    }
}
