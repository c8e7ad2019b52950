package org.stemmap.stand;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stemmap.common.Limits;
import org.stemmap.common.StemMapException;
import org.stemmap.common.Words;

/** Positions with their marks, apart from any plot. Immutable. */
public final class Stems {
    public static final Stems NONE = new Stems(Positions.NONE);

    private final Positions positions;
    private final List<Mark> marks;

    public Stems(Positions positions, Mark... marks) {
        this(positions, Arrays.asList(marks));
    }

    public Stems(Positions positions, List<Mark> marks) {
        Limits.stems(positions.size());
        for (Mark mark : marks) {
            if (mark.size() != positions.size())
                throw new IllegalArgumentException(mark.name() + " needs one value per stem");
        }
        this.positions = positions;
        this.marks = Collections.unmodifiableList(new ArrayList<>(marks));
    }

    public int size() {
        return positions.size();
    }

    public Positions positions() {
        return positions;
    }

    public List<Mark> marks() {
        return marks;
    }

    public List<String> markNames() {
        return marks.stream().map(Mark::name).collect(Collectors.toList());
    }

    /** A sentence that names the marks, for a message that asks for one. */
    public String describeMarks() {
        return marks.isEmpty() ? "The map has no marks." : "The marks are " + Words.list(markNames()) + ".";
    }

    public Optional<Mark> findMark(String name) {
        int index = Words.indexOf(markNames(), name);
        return index < 0 ? Optional.empty() : Optional.of(marks.get(index));
    }

    /** Refuses a name that no mark has. */
    public Mark mark(String name) {
        return findMark(name)
                .orElseThrow(() -> new StemMapException("The stem map has no mark named \"" + name + "\". "
                        + (marks.isEmpty() ? "It has no marks." : "Its marks are " + Words.list(markNames()) + ".")));
    }

    public Stems at(Positions moved) {
        return new Stems(moved, marks);
    }

    /** With the mark added, or in the place of the one with its name. */
    public Stems with(Mark mark) {
        List<Mark> all = new ArrayList<>(marks);
        int index = markNames().indexOf(mark.name());
        if (index < 0) all.add(mark);
        else all.set(index, mark);
        return new Stems(positions, all);
    }

    public Stems select(int[] stems) {
        return new Stems(
                positions.select(stems),
                marks.stream().map(mark -> mark.select(stems)).collect(Collectors.toList()));
    }

    public Stems filter(IntPredicate keep) {
        int[] kept = IntStream.range(0, size()).filter(keep).toArray();
        return kept.length == size() ? this : select(kept);
    }

    public Stems inside(Plot plot) {
        return filter(i -> plot.contains(positions.x(i), positions.y(i)));
    }

    /** These stems followed by more. A mark that only one side has is missing on the other. */
    public Stems plus(Stems more) {
        List<Mark> all = new ArrayList<>();
        for (Mark mark : marks) {
            int index = more.markNames().indexOf(mark.name());
            all.add(mark.plus(index < 0 ? mark.blank(more.size()) : more.marks.get(index)));
        }
        for (Mark mark : more.marks) {
            if (!markNames().contains(mark.name())) all.add(mark.blank(size()).plus(mark));
        }
        return new Stems(positions.plus(more.positions), all);
    }
}
