package org.stemmap.imagej;

import ij.ImagePlus;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.stemmap.common.StemMapException;
import org.stemmap.figure.Symbols;
import org.stemmap.stand.Mark;
import org.stemmap.stand.MarkRole;
import org.stemmap.stand.Positions;
import org.stemmap.stand.Stems;

/** Edits by hand of one image's map, in pixels. Each is one step of undo, and leaves every other stem as it was. */
final class StemEditor {
    final MapImage holder;

    StemEditor(ImagePlus image) {
        holder = new MapImage(image);
    }
    /** The stem whose centre is within reach of the pixel, or -1. */
    int stemAt(double px, double py, double reach) {
        Positions pixels = holder.aligned().pixels();
        int nearest = -1;
        double best = reach * reach;
        for (int i = 0; i < pixels.size(); i++) {
            double squared = Math.pow(pixels.x(i) - px, 2) + Math.pow(pixels.y(i) - py, 2);
            if (squared <= best) {
                best = squared;
                nearest = i;
            }
        }
        return nearest;
    }
    /**
     * The mark that the number keys set: the one that the map shows as type or colour, or else a new one named type.
     */
    String classMark() {
        Symbols symbols = holder.document().symbols();
        return (symbols.type.isPresent()
                        ? symbols.type
                        : symbols.color.filter(
                                mark -> MarkRole.SPECIES.matches(mark.name()) || MarkRole.TYPE.matches(mark.name())))
                .map(Mark::name)
                .orElse("type");
    }
    /** The value that a number key from 1 stands for: that mark's n-th value, or the number itself. */
    String classValue(int key) {
        MapDocument document = holder.document();
        Symbols symbols = document.symbols();
        Optional<Mark> mark = document.map.stems().findMark(classMark());
        List<String> levels = symbols.type.isPresent()
                ? symbols.types
                : mark.map(found -> found.levels(Integer.MAX_VALUE)).orElse(Collections.emptyList());
        boolean numbered = levels.stream().allMatch(level -> level.matches("\\d"));
        return !numbered && key <= levels.size() ? levels.get(key - 1) : Integer.toString(key);
    }

    void add(double px, double py, Map<String, String> marks) {
        MapDocument document = holder.aligned();
        double[] at = ground(document, px, py);
        Stems stems = document.map.stems().plus(new Stems(Positions.of(Collections.singletonList(at))));
        put(document.with(marked(stems, stems.size() - 1, marks)));
    }

    MapDocument moved(int stem, double px, double py) {
        MapDocument document = holder.aligned();
        double[] at = ground(document, px, py);
        double[] x = document.map.positions().xs();
        double[] y = document.map.positions().ys();
        x[stem] = at[0];
        y[stem] = at[1];
        return document.with(document.map.stems().at(new Positions(x, y)));
    }

    void delete(int stem) {
        MapDocument document = holder.document();
        put(document.with(document.map.stems().filter(i -> i != stem)));
    }

    void mark(int stem, Map<String, String> marks) {
        MapDocument document = holder.document();
        put(document.with(marked(document.map.stems(), stem, marks)));
    }

    void put(MapDocument document) {
        holder.put(document.byHand());
    }

    private static Stems marked(Stems stems, int stem, Map<String, String> marks) {
        Stems result = stems;
        for (Map.Entry<String, String> entry : marks.entrySet()) {
            Mark mark = stems.findMark(entry.getKey())
                    .orElseGet(() -> Mark.ofNumbers(entry.getKey(), stems.size(), i -> Double.NaN));
            if (!mark.text(stem).equals(entry.getValue())) result = result.with(mark.with(stem, entry.getValue()));
        }
        return result;
    }

    private static double[] ground(MapDocument document, double px, double py) {
        double[] at = document.frame.mapping.toGround(px, py);
        StemMapException.require(
                document.map.plot().contains(at[0], at[1]),
                "That is outside the plot. Enlarge it with Set Plot Boundary.");
        return at;
    }
}
