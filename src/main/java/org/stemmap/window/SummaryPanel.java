package org.stemmap.window;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.swing.BorderFactory;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTextField;
import org.stemmap.common.Numbers;
import org.stemmap.common.Progress;
import org.stemmap.imagej.FreeNames;
import org.stemmap.report.StandTableReport;
import org.stemmap.stand.Mark;
import org.stemmap.stand.MarkRole;
import org.stemmap.stand.StemMap;
import org.stemmap.structure.StandTable;
import org.stemmap.structure.Tally;

/** The tab with the stand table, which follows every change to the map. */
final class SummaryPanel {
    /** A mark with more values than this is a measurement or a tag, and is not offered for dividing the stand. */
    private static final int MOST_TYPES = 30;

    /** The figure beside the table is this wide, in pixels. It makes way for a table that needs its room. */
    private static final int FIGURE_WIDTH = 210;

    /** The margins and the scroll bar take this many pixels. */
    private static final int MARGINS = 34;

    /** What the tab shows, as it is worked out off the event thread. */
    private static final class Summary {
        final StandTable table;
        final SummaryRows rows;
        final Optional<BufferedImage> figure;
        final List<String> dividers;

        Summary(StandTable table, Progress progress) {
            this.table = table;
            rows = new SummaryRows(table);
            figure = Optional.of(table)
                    .filter(stand -> stand.total.stems.n > 0)
                    .map(stand -> FigurePicture.drawSmall(StandTableReport.figure("", stand, progress)));
            dividers = table.tally.map.stems().marks().stream()
                    .filter(mark -> MarkRole.SPECIES.matches(mark.name())
                            || !mark.levels(MOST_TYPES).isEmpty() && !MarkRole.DIAMETER.matches(mark.name()))
                    .map(Mark::name)
                    .collect(Collectors.toCollection(ArrayList::new));
            dividers.add(StandTable.UNDIVIDED);
        }
    }

    final JPanel panel = new JPanel(new BorderLayout(6, 2));
    private final Column stack = new Column(Short.MAX_VALUE);
    private final Runner runner;
    private final SummedMarks summed;
    private final Latest sums = new Latest();
    private final JComboBox<String> by = new JComboBox<>();
    private final JTextField classWidth =
            Widgets.field("classwidth", 3, "The width of a diameter class, such as 5 or 10.", this::renew);
    private final FiguresTable table = new FiguresTable("summary");
    private final FigurePicture picture = new FigurePicture();
    private final JPanel beside = new JPanel(new BorderLayout());
    private final JComponent choices;
    private Stand stand;
    private boolean inView;

    /** The mark that the user chose to divide the stand by, or empty for the species. */
    private String divider = "";

    private boolean filling;

    SummaryPanel(Runner runner, SummedMarks summed) {
        this.runner = runner;
        this.summed = summed;
        by.setName("by");
        by.setFont(by.getFont().deriveFont(Font.PLAIN));
        by.setPrototypeDisplayValue("a long name");
        ((JComponent) by.getRenderer()).putClientProperty("html.disable", true);
        by.addActionListener(event -> {
            if (filling) return;
            divider = String.valueOf(by.getSelectedItem());
            renew();
        });
        choices = Widgets.row(
                Widgets.label("By", by), by, Widgets.label("Class width", classWidth), classWidth, summed.button);
        panel.setBorder(BorderFactory.createEmptyBorder(4, 6, 2, 6));
        panel.add(choices, BorderLayout.NORTH);
        panel.add(stack.pane);
        beside.add(picture, BorderLayout.NORTH);
        beside.setPreferredSize(new Dimension(FIGURE_WIDTH, 0));
        panel.add(beside, BorderLayout.EAST);
        panel.add(
                Widgets.row(
                        Widgets.button(
                                "Compute volume...",
                                "Gives each stem a volume, a biomass or any other value, by your own formula.",
                                this::compute),
                        Widgets.button("Save table...", "Writes this table, and keeps it as a result.", this::save)),
                BorderLayout.SOUTH);
    }

    void show(Stand next, boolean shown) {
        if (!next.isOf(stand)) {
            classWidth.setText("");
            divider = "";
            showWords(Collections.emptyList());
        }
        stand = next;
        inView = shown;
        if (!next.document.map.stems().findMark(divider).isPresent() && !StandTable.UNDIVIDED.equals(divider))
            divider = "";
        renew();
    }

    void renew() {
        sums.cancel();
        if (!inView) return;
        StemMap map = stand.document.map;
        List<Mark> amounts = summed.chosen();
        String mark = divider;
        String width = classWidth.getText();
        sums.request(
                progress -> new Summary(
                        new StandTable(Tally.usual(map, amounts), mark, Widgets.length(width), true, progress),
                        progress),
                this::showSummary,
                refusal -> showWords(Collections.singletonList(Widgets.note("Warning: " + refusal))));
    }

    private void showWords(List<JComponent> words) {
        beside.setVisible(false);
        stack.show(words);
    }

    private void showSummary(Summary summary) {
        filling = true;
        by.setModel(new DefaultComboBoxModel<>(summary.dividers.toArray(new String[0])));
        by.setSelectedItem(summary.table.by.map(Mark::name).orElse(StandTable.UNDIVIDED));
        filling = false;
        table.show(summary.rows.headings, summary.rows.rows, 0);
        List<JComponent> parts = new ArrayList<>(Collections.singletonList(table.panel));
        if (summary.table.rows.size() > SummaryRows.MOST_ROWS)
            parts.add(Widgets.note(
                    "Save the table to see all its " + Numbers.count(summary.table.rows.size(), "row") + "."));
        summary.table.notes.forEach(note -> parts.add(Widgets.note(note)));
        picture.show(summary.figure.orElse(null), "");
        beside.setVisible(
                summary.figure.isPresent() && table.neededWidth() + FIGURE_WIDTH + MARGINS <= panel.getWidth());
        stack.show(parts);
    }

    private void compute() {
        runner.ask(runner.errand(stand, "Compute Mark...", Offer.options("name", "volume")));
    }

    private void save() {
        Map<String, String> options = Offer.options("by", divider, "sum", summed.option());
        options.put("classwidth", classWidth.getText().trim().replace(',', '.'));
        options.put("save", FreeNames.beside(stand.view.holder, " stand table.csv"));
        runner.ask(runner.errand(stand, "Summarize Stand...", options));
    }
}
