package org.stemmap.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.stemmap.common.Fields;

/** One part of a figure: a headline, a picture of data, its legend, and notes. */
public abstract class Panel {
    static final double MILLIMETRE = 72 / 25.4;

    /** Two panels of this width stand side by side in a column of 85 mm. */
    static final double HALF_COLUMN = 38 * MILLIMETRE;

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

    /** Adds its kind, and all that it shows but for the headline and the notes. */
    abstract void store(Fields fields);

    final Fields stored() {
        Fields fields = new Fields().put("headline", headline).put("notes", notes);
        store(fields);
        return fields;
    }

    /** Empty for a kind of panel that only a later release knows. */
    static Optional<Panel> read(Fields stored) {
        return Optional.ofNullable(ofKind(stored)).map(panel -> panel.noting(stored.texts("notes")));
    }

    private static Panel ofKind(Fields stored) {
        switch (stored.text("kind")) {
            case Chart.KIND:
                return new Chart(stored);
            case DotChart.KIND:
                return new DotChart(stored);
            case BarChart.KIND:
                return new BarChart(stored);
            case MatrixChart.KIND:
                return new MatrixChart(stored);
            case MapPanel.KIND:
                return new MapPanel(stored);
            case SurfacePanel.KIND:
                return new SurfacePanel(stored);
            default:
                return null;
        }
    }

    /** The least width in points at which it reads well, or at which it still reads where panels are set close. */
    abstract double narrowest(boolean close);

    /** Draws the data and its axes from the top of the slot, and adds what it shows to the slot's legend. */
    abstract void draw(Slot slot);

    /** Whether its axes are the ground's. */
    boolean isMap() {
        return false;
    }

    /** Whether its legend is the same as its neighbours', and is given once for all. */
    boolean sharesLegend() {
        return false;
    }
}
