package org.stemmap.imagej;

import ij.ImagePlus;
import java.util.AbstractMap;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.stemmap.figure.Symbols;
import org.stemmap.stand.Mark;
import org.stemmap.stand.MarkRole;
import org.stemmap.stand.Positions;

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

    /** The mark and the value that a number key stands for. 0, and a key beyond the palette, stand for none. */
    Map<String, String> keyed(int key) {
        List<Map<String, String>> palette = holder.open.keyedValues;
        if (key == 0) return Collections.emptyMap();
        if (palette.isEmpty()) return Collections.singletonMap(classMark(), classValue(key));
        return key <= palette.size() ? palette.get(key - 1) : Collections.emptyMap();
    }

    /**
     * With no palette, the mark that the number keys set: the one that the map shows as type or colour, or else a new
     * one named type.
     */
    private String classMark() {
        Symbols symbols = holder.document().symbols();
        return (symbols.type.isPresent()
                        ? symbols.type
                        : symbols.color.filter(
                                mark -> MarkRole.SPECIES.matches(mark.name()) || MarkRole.TYPE.matches(mark.name())))
                .map(Mark::name)
                .orElse("type");
    }
    /** The value that a number key from 1 stands for: that mark's n-th value, or the number itself. */
    private String classValue(int key) {
        MapDocument document = holder.document();
        Symbols symbols = document.symbols();
        Optional<Mark> mark = document.map.stems().findMark(classMark());
        List<String> levels = symbols.type.isPresent()
                ? symbols.types
                : mark.map(found -> found.levels(Integer.MAX_VALUE)).orElse(Collections.emptyList());
        boolean numbered = levels.stream().allMatch(level -> level.matches("\\d"));
        return !numbered && key <= levels.size() ? levels.get(key - 1) : Integer.toString(key);
    }

    /** With the mark, if one is given. */
    void add(double px, double py, Map<String, String> marks) {
        Map.Entry<String, String> mark =
                marks.entrySet().stream().findFirst().orElse(new AbstractMap.SimpleEntry<>("", ""));
        make(new StemEdit(
                StemEdit.Action.ADD,
                0,
                holder.aligned().frame.mapping.toGround(px, py),
                mark.getKey(),
                mark.getValue()));
    }

    StemEdit move(int stem, double px, double py) {
        return new StemEdit(
                StemEdit.Action.MOVE, stem, holder.aligned().frame.mapping.toGround(px, py), "", "");
    }

    void delete(int stem) {
        make(new StemEdit(StemEdit.Action.DELETE, stem, new double[2], "", ""));
    }

    /** Each value that differs is an edit of its own. */
    void mark(int stem, Map<String, String> marks) {
        marks.forEach((name, value) -> {
            if (!holder.document()
                    .map
                    .stems()
                    .findMark(name)
                    .map(mark -> mark.text(stem))
                    .orElse("")
                    .equals(value)) make(new StemEdit(StemEdit.Action.MARK, stem, new double[2], name, value));
        });
    }

    /** The edit goes into the map's history, the recorder and the recovery file. */
    void make(StemEdit edit) {
        holder.put(holder.begun(edit.applyTo(holder.document(), holder.image)).madeBy(edit.macroLine()));
        MacroText.record(edit.macroLine());
        if (holder.open.recovery == null) Recovery.keep(holder);
        StemTool.startWithImageJ();
    }

    void undo() {
        if (holder.undo()) MacroText.record(MacroText.call("Undo Stem Map Change", ""));
    }

    void redo() {
        if (holder.redo()) MacroText.record(MacroText.call("Redo Stem Map Change", ""));
    }
}
