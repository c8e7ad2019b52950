package org.stemmap.window;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.EventQueue;
import java.awt.Font;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import org.stemmap.common.Numbers;
import org.stemmap.io.table.RowRanges;

/** The tab of stems: the table with its filter, the one selection that it shares with the map, and the edits. */
final class StemsPanel implements StemTable.Listener {
    final JPanel panel = new JPanel(new BorderLayout(0, 4));
    final MapPicker picker;
    private final StemTable grid = new StemTable(this);
    private final JTextField filter = Widgets.field(
            "filter", 0, "A word to look for, or conditions such as: dbh>30; species=pine|spruce", this::list);
    private final JTextArea count = Widgets.text("", Font.PLAIN);
    private final List<JButton> forSelection;
    private final List<Consumer<BitSet>> followers = new ArrayList<>();
    private final Runner runner;
    private final Feed feed;

    /** The newest stand, and the rows that are shown, which follow it a moment later. Null while there is no map. */
    private Stand stand;

    private StemRows rows;
    private BitSet selection = new BitSet();
    private int sortedBy = StemRows.MAP_ORDER;
    private boolean descending;

    StemsPanel(Runner runner, Feed feed) {
        this.runner = runner;
        this.feed = feed;
        picker = new MapPicker(feed, runner, this::picked);
        forSelection = Arrays.asList(
                Widgets.button(
                        "Set mark...", "Gives the selected stems a value, such as a species.", () -> change("mark")),
                Widgets.button("Delete", "Deletes the selected stems.", this::deleteSelected),
                Widgets.button("Keep", "Deletes all but the selected stems.", () -> change("keep")));
        count.setName("count");
        JPanel buttons = Widgets.row(forSelection.toArray(new JButton[0]));
        JPanel foot = new JPanel(new BorderLayout());
        foot.add(count, BorderLayout.NORTH);
        foot.add(buttons);
        panel.setBorder(BorderFactory.createEmptyBorder(4, 4, 2, 4));
        panel.add(filterLine(), BorderLayout.NORTH);
        panel.add(new JScrollPane(grid.table));
        panel.add(foot, BorderLayout.SOUTH);
    }

    private JComponent filterLine() {
        JPanel line = new JPanel(new BorderLayout(6, 0));
        line.add(Widgets.label("Filter", filter), BorderLayout.WEST);
        line.add(filter);
        line.add(
                Widgets.button("Select all", "Selects every stem that is listed.", () -> select(rows.listed, false)),
                BorderLayout.EAST);
        return line;
    }

    /** The stand is null when the map has gone. A selection lasts through edits that leave every stem in its row. */
    void show(Stand next) {
        boolean sameMap = next != null && next.isOf(stand);
        if (stand != null && !sameMap) ring(stand, new BitSet());
        if (!sameMap || next.stems.size() != stand.stems.size()) selection = new BitSet();
        stand = next;
        picker.follow(next);
        if (next == null) return;
        if (!sameMap) {
            sortedBy = StemRows.MAP_ORDER;
            descending = false;
            filter.setText("");
        }
        ring(next, selection);
        list();
    }

    private void list() {
        if (stand == null) return;
        Stand listed = stand;
        String conditions = filter.getText();
        int column = sortedBy;
        boolean down = descending;
        feed.later(() -> {
            StemRows next = new StemRows(listed, conditions, column, down);
            EventQueue.invokeLater(() -> {
                if (stand != listed) return;
                rows = next;
                // A stem that cannot be seen in the table must not be deleted with those that can.
                BitSet visible = (BitSet) selection.clone();
                visible.and(next.listed);
                grid.show(next, column, down ? " \u25bc" : " \u25b2", visible);
                selected(visible);
            });
        });
    }

    /** Selects stems from outside the table. The filter is lifted if it hides any of them. */
    void select(BitSet stems, boolean reveal) {
        if (rows == null) return;
        BitSet hidden = (BitSet) stems.clone();
        hidden.andNot(rows.listed);
        selected(stems);
        grid.select(stems, reveal);
        if (!hidden.isEmpty()) filter.setText("");
    }

    /** An outline on the map takes only the stems that pass a filter in view, so that the two can be combined. */
    private void picked(BitSet stems, boolean toggling) {
        if (rows == null) return;
        if (stems.cardinality() > 1 && filter.isShowing()) stems.and(rows.listed);
        if (toggling) stems.xor(selection);
        select(stems, true);
    }

    @Override
    public void selected(BitSet stems) {
        if (!stems.equals(selection)) ring(stand, stems);
        selection = (BitSet) stems.clone();
        forSelection.forEach(button -> button.setEnabled(!stems.isEmpty()));
        followers.forEach(follower -> follower.accept(stems));
        int all = rows.stand.stems.size();
        String listed = rows.stems.length == all
                ? Numbers.count(all, "stem")
                : Numbers.count(rows.stems.length) + " of " + Numbers.count(all, "stem");
        String chosen = stems.isEmpty()
                ? ". Select here, or click or drag on the map."
                : ", " + Numbers.count(stems.cardinality()) + " selected.";
        count.setText(rows.fault.isEmpty() ? listed + chosen : rows.fault);
        count.setForeground(rows.fault.isEmpty() ? Color.DARK_GRAY : Widgets.WARNING);
    }

    private void ring(Stand on, BitSet stems) {
        BitSet copy = (BitSet) stems.clone();
        if (on != null) feed.later(() -> on.view.ring(on.document, copy));
    }

    @Override
    public void sortBy(int column) {
        descending = column == sortedBy && !descending;
        sortedBy = column;
        list();
    }

    @Override
    public void edited(int stem, int column, String text) {
        Stand on = rows.stand;
        String number = Integer.toString(stem + 1);
        if (column >= Stand.FIRST_MARK) {
            String mark = on.stems.columns().get(column).name();
            edit(Brush.COMMAND, Offer.options("action", "mark", "stems", number, "mark", mark, "value", text), false);
            return;
        }
        Map<String, String> move = Offer.options("action", "move", "stem", number);
        on.stems.columns().subList(0, Stand.FIRST_MARK).forEach(axis -> move.put(axis.name(), axis.text(stem)));
        move.put(on.stems.columns().get(column).name(), text.replace(',', '.'));
        edit("Edit Stem...", move, false);
    }

    /** A selection that is just what the filter lists is recorded as that condition, which a reader can follow. */
    private void change(String action) {
        if (selection.isEmpty()) return;
        boolean byFilter = selection.equals(rows.listed) && rows.fault.isEmpty() && rows.filter.matches(".*[<>=].*");
        Map<String, String> options = Offer.options("action", action);
        options.put("where", byFilter ? rows.filter.trim() : "");
        options.put("stems", byFilter ? "" : RowRanges.text(selection));
        edit(Brush.COMMAND, options, "mark".equals(action));
        if ("delete".equals(action)) picker.dropOutline();
    }

    void deleteSelected() {
        change("delete");
    }

    /** Applies a brush to the selected stems, which are then let go. False if there are none. */
    boolean changeSelected(Brush brush) {
        if (selection.isEmpty()) return false;
        edit(Brush.COMMAND, brush.stroke(rows.stand.document.map.stems(), selection, true), false);
        picker.dropOutline();
        select(new BitSet(), false);
        return true;
    }

    /** The consumer is told of every selection from now on. */
    void onSelection(Consumer<BitSet> follower) {
        followers.add(follower);
    }

    private void edit(String command, Map<String, String> options, boolean byDialog) {
        runner.edit(rows.stand, runner.errand(rows.stand, command, options), byDialog);
    }
}
