package org.stemmap.figure;

import java.util.ArrayList;
import java.util.List;

/** One part of a figure: a headline, a picture of data, its legend, and notes. */
public abstract class Panel {
    static final double MILLIMETRE = 72 / 25.4;

    final String headline;
    final List<String> notes = new ArrayList<>();

    Panel(String headline) {
        this.headline = headline;
    }

    /** Adds paragraphs under the legend. */
    public final Panel noting(List<String> paragraphs) {
        notes.addAll(paragraphs);
        return this;
    }

    /** The least width, in points, at which it still reads. */
    abstract double narrowest();

    /** Draws the data and its axes from the top of an empty drawing, and adds what it shows to the legend. */
    abstract void draw(Drawing drawing, double width, Legend legend);

    /** Whether its legend is the same as its neighbours', and is given once for all. */
    boolean sharesLegend() {
        return false;
    }
}
