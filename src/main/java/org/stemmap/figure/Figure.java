package org.stemmap.figure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.stemmap.common.Fields;
import org.stemmap.common.Numbers;
import org.stemmap.common.StemMapException;

/** What a figure shows: panels, lettered where there are several, over a caption. Immutable. */
public final class Figure {
    /** The refusal of a stored figure that this release cannot draw. */
    public static final String NEWER = "A saved result comes from a newer Stem Map. Update Stem Map to open it.";

    /** In mm. At the resolution of a result's window, this fits a screen of 768 rows. */
    private static final double SCREEN_HEIGHT = 140;

    public final String title;
    final List<Part> parts;
    final List<String> caption;

    /** What several panels say together; empty where the first says it. */
    private final String summary;

    public Figure(String title, Panel panel) {
        this(title, Collections.singletonList(panel), Collections.emptyList());
    }

    /** Of several panels, the first line of each headline is its name, which stays when headlines are hidden. */
    public Figure(String title, List<? extends Panel> panels, List<String> caption) {
        this(
                title,
                panels.stream()
                        .map(panels.size() > 1 ? Part::named : Part::alone)
                        .collect(Collectors.toList()),
                caption,
                "");
    }

    Figure(String title, List<Part> parts, List<String> caption, String summary) {
        this.title = title;
        this.parts = new ArrayList<>(parts);
        this.caption = new ArrayList<>(caption);
        this.summary = summary;
    }

    /** Reads what {@link #stored} gave. Its caption tells of panels that only a later release can draw. */
    public static Figure read(Fields stored) {
        List<Fields> all = stored.parts("panel");
        List<Panel> panels = new ArrayList<>();
        all.forEach(panel -> Panel.read(panel).ifPresent(panels::add));
        StemMapException.require(!panels.isEmpty(), NEWER);
        List<String> caption = stored.texts("caption");
        if (panels.size() < all.size())
            caption.add("A newer Stem Map would show " + Numbers.count(all.size() - panels.size(), "more panel") + ".");
        return new Figure(stored.text("title"), panels, caption).summarized(stored.text("summary"));
    }

    /** What it shows, as plain data from which it can be laid out again at any width. */
    public Fields stored() {
        Fields fields = new Fields().put("title", title).put("summary", summary).put("caption", caption);
        parts.forEach(part -> fields.put("panel", part.panel.stored()));
        return fields;
    }

    /** With a sentence for what its panels say together, which is its {@link #headline}. */
    public Figure summarized(String sentence) {
        return new Figure(title, parts, caption, sentence);
    }

    /** What it says, in one sentence with no full stop at its end. Several panels with no summary give the title. */
    public String headline() {
        String own = isWide() ? title : parts.get(0).headline.split("\n", 2)[0];
        return Typeface.clean(summary.isEmpty() ? own : summary).replaceFirst("\\.$", "");
    }

    /** With the map as its first panel, unless that is a map already. */
    public Figure after(MapPanel map) {
        if (parts.get(0).panel instanceof MapPanel) return this;
        List<Part> all = new ArrayList<>(parts);
        // The title says which of the map's stems the result is about.
        if (!isWide() && !title.isEmpty())
            all.set(0, new Part(all.get(0).panel, title, all.get(0).headline, all.get(0).notes));
        all.add(0, Part.alone(map));
        return new Figure(title, all, caption, summary);
    }

    /** With another panel before its own. Unlike {@link #after}, this gives a figure that can be stored. */
    public Figure following(Panel first) {
        List<Panel> panels = new ArrayList<>(Collections.singletonList(first));
        parts.forEach(part -> panels.add(part.panel));
        return new Figure(title, panels, caption).summarized(headline());
    }

    /** With the image under it, if it is one map. Among several, some are of stands that were only simulated. */
    public Figure over(Backdrop image) {
        Part only = parts.get(0);
        if (isWide() || !(only.panel instanceof MapPanel)) return this;
        Part laid = new Part(((MapPanel) only.panel).over(image), only.name, only.headline, only.notes);
        return new Figure(title, Collections.singletonList(laid), caption, summary);
    }

    /** With a paragraph before its other notes. One that is there already is not repeated. */
    public Figure noting(String note) {
        Part first = parts.get(0);
        List<String> notes = new ArrayList<>(isWide() ? caption : first.notes);
        notes.remove(note);
        notes.add(0, note);
        if (isWide()) return new Figure(title, parts, notes, summary);
        return new Figure(
                title,
                Collections.singletonList(new Part(first.panel, first.name, first.headline, notes)),
                caption,
                summary);
    }

    /** Without notes and caption, for a page that has its own. */
    public Figure bare() {
        List<String> none = Collections.emptyList();
        List<Part> bare = parts.stream()
                .map(part -> new Part(part.panel, part.name, part.headline, none))
                .collect(Collectors.toList());
        return new Figure(title, bare, none, summary);
    }

    /** Whether it needs a page's width rather than a column's. */
    public boolean isWide() {
        return parts.size() > 1;
    }

    /** The figure for a screen, which is wide rather than tall. All its notes are kept, however tall it gets. */
    public Page onScreen() {
        double width = isWide() ? 210 : 145;
        return new Fitting(this, parts.size() == 4 ? Fitting.WIDEST : width, new Look().noTallerThan(SCREEN_HEIGHT))
                .whole();
    }

    /** The figure at a printed width, with all its notes. */
    public Page at(double millimetres) {
        return new Fitting(this, millimetres, new Look()).whole();
    }

    /** The figure at a printed width. Notes that do not fit its page are left out, which the page's warnings tell. */
    public Page at(double millimetres, Look look) {
        return new Fitting(this, millimetres, look).onOnePage();
    }
}
