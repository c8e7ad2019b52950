package org.stemmap.window;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.Font;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.function.Consumer;
import javax.swing.BorderFactory;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.ScrollPaneConstants;
import org.stemmap.common.StemMapException;
import org.stemmap.common.Words;
import org.stemmap.imagej.KeptResult;

/** The tab of results: the list of those that the map keeps, over the figure of the one that is chosen. */
final class ResultsPanel {
    final JPanel panel = new JPanel(new BorderLayout(0, 4));
    private final JList<KeptResult> list = new JList<>();
    private final FigurePicture picture = new FigurePicture();
    private final Feed feed;
    private Stand stand;
    private boolean filling;

    /** The consumer is told of the results that the user chooses. */
    ResultsPanel(Feed feed, Consumer<List<KeptResult>> chosen) {
        this.feed = feed;
        list.setName("results");
        list.setVisibleRowCount(4);
        list.setFont(list.getFont().deriveFont(Font.PLAIN));
        list.setCellRenderer(new Line());
        list.addListSelectionListener(event -> {
            if (event.getValueIsAdjusting() || filling) return;
            draw();
            chosen.accept(selected());
        });
        JScrollPane lines = new JScrollPane(list);
        lines.setHorizontalScrollBarPolicy(ScrollPaneConstants.HORIZONTAL_SCROLLBAR_NEVER);
        lines.setPreferredSize(
                new Dimension(0, 4 * (list.getFontMetrics(list.getFont()).getHeight() + 3)));
        JScrollPane figure = new JScrollPane(picture);
        figure.setVerticalScrollBarPolicy(ScrollPaneConstants.VERTICAL_SCROLLBAR_ALWAYS);
        figure.getVerticalScrollBar().setUnitIncrement(16);
        panel.setBorder(BorderFactory.createEmptyBorder(4, 4, 4, 4));
        panel.add(lines, BorderLayout.NORTH);
        panel.add(figure);
    }

    List<KeptResult> selected() {
        return list.getSelectedValuesList();
    }

    /** True if the map has gained a result, which is then the chosen one. */
    boolean show(Stand next) {
        boolean sameMap = next.isOf(stand);
        boolean gained = sameMap && newest(next) > newest(stand);
        int[] before = list.getSelectedIndices();
        stand = next;
        filling = true;
        list.setListData(next.results.toArray(new KeptResult[0]));
        if (sameMap && !gained) list.setSelectedIndices(before);
        else list.setSelectedIndex(next.results.size() - 1);
        filling = false;
        EventQueue.invokeLater(() -> list.ensureIndexIsVisible(list.getMaxSelectionIndex()));
        if (!sameMap || gained) draw();
        return gained;
    }

    private static int newest(Stand stand) {
        return stand.results.isEmpty() ? 0 : stand.results.get(stand.results.size() - 1).number;
    }

    private void draw() {
        List<KeptResult> wanted = selected();
        if (wanted.isEmpty()) {
            picture.show(null, stand.results.isEmpty() ? "Ask a question, and its answer is kept here." : "");
            return;
        }
        KeptResult last = wanted.get(wanted.size() - 1);
        feed.later(() -> {
            try {
                BufferedImage pixels = FigurePicture.draw(last.result().figure);
                EventQueue.invokeLater(() -> picture.show(pixels, ""));
            } catch (StemMapException e) {
                EventQueue.invokeLater(() -> picture.show(null, e.getMessage()));
            }
        });
    }

    /** A result's line in the list. */
    private String words(KeptResult result) {
        return result.number + ". " + (result.isOutdated() ? "(Outdated) " : "") + stand.questionOf(result) + " "
                + result.headline;
    }

    private final class Line extends DefaultListCellRenderer {
        private static final long serialVersionUID = 1L;

        @Override
        public Component getListCellRendererComponent(
                JList<?> all, Object value, int index, boolean selected, boolean focus) {
            KeptResult result = (KeptResult) value;
            super.getListCellRendererComponent(all, words(result), index, selected, focus);
            if (result.isOutdated() && !selected) setForeground(Color.GRAY);
            setToolTipText("<html><p width=340>" + Words.escaped(words(result))
                    + "<br><br>Choose several with Ctrl or Shift to compare them.");
            // A long line ends in dots at the edge of the list.
            setPreferredSize(new Dimension(1, getFontMetrics(getFont()).getHeight() + 2));
            return this;
        }
    }
}
