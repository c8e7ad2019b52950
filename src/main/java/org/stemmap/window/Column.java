package org.stemmap.window;

import java.awt.Component;
import java.awt.Container;
import java.awt.Dimension;
import java.awt.Insets;
import java.awt.Rectangle;
import java.util.List;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.ScrollPaneConstants;
import javax.swing.Scrollable;

/**
 * Parts above each other, in a pane that scrolls where they are too many. Wrapped text knows its height only once it
 * has a width, which none of Swing's layouts allows for, so this one measures each part at the width that it will get.
 */
final class Column extends JPanel implements Scrollable {
    private static final long serialVersionUID = 1L;
    private static final int GAP = 3;

    /** The width to measure at before the window has been laid out for the first time. */
    private static final int FIRST_WIDTH = 600;

    final JScrollPane pane = new JScrollPane(this);
    private final int highest;

    /** The width at which the pane last told the window how high it wants to be. */
    private int measuredAt;

    /** The pane asks for the height of its parts, up to this many pixels. */
    Column(int highest) {
        super(null);
        this.highest = highest;
        pane.setBorder(null);
        pane.setHorizontalScrollBarPolicy(ScrollPaneConstants.HORIZONTAL_SCROLLBAR_NEVER);
    }

    /** A part that was shown before stays in the window meanwhile, so that a field in it keeps the keyboard. */
    void show(List<? extends JComponent> parts) {
        for (Component old : getComponents()) {
            if (!parts.contains(old)) remove(old);
        }
        for (int place = 0; place < parts.size(); place++) {
            if (parts.get(place).getParent() == this) setComponentZOrder(parts.get(place), place);
            else add(parts.get(place), place);
        }
        askForRoom();
        repaint();
    }

    /** A scroll pane keeps a change of size to itself, so what lies around it is told too. */
    private void askForRoom() {
        revalidate();
        if (pane.getParent() != null) pane.getParent().revalidate();
    }

    /** Puts the parts in place for this width, and gives the height of them all. */
    private int arrange(int width) {
        Insets border = getInsets();
        int inner = width - border.left - border.right;
        int y = border.top;
        for (Component part : getComponents()) {
            part.setSize(inner, Short.MAX_VALUE);
            if (part instanceof JPanel) ((Container) part).doLayout();
            part.invalidate();
            part.setBounds(border.left, y, inner, part.getPreferredSize().height);
            y += part.getHeight() + GAP;
        }
        return y + border.bottom;
    }

    @Override
    public void doLayout() {
        arrange(getWidth());
        if (pane.getWidth() != measuredAt && highest < Short.MAX_VALUE) askForRoom();
    }

    @Override
    public Dimension getPreferredSize() {
        int width = pane.getViewport().getWidth();
        return new Dimension(1, arrange(width > 0 ? width : FIRST_WIDTH));
    }

    @Override
    public Dimension getPreferredScrollableViewportSize() {
        measuredAt = pane.getWidth();
        // Room for a scroll bar is left out, or one that appears would narrow the text and so stay for good.
        int bar = pane.getVerticalScrollBar().getPreferredSize().width;
        int height = arrange((measuredAt > 0 ? measuredAt : FIRST_WIDTH) - bar);
        // Measuring has moved the parts, and the next layout puts them right.
        invalidate();
        return new Dimension(1, Math.min(highest, height));
    }

    @Override
    public int getScrollableUnitIncrement(Rectangle view, int orientation, int direction) {
        return getFont().getSize();
    }

    @Override
    public int getScrollableBlockIncrement(Rectangle view, int orientation, int direction) {
        return view.height;
    }

    @Override
    public boolean getScrollableTracksViewportWidth() {
        return true;
    }

    @Override
    public boolean getScrollableTracksViewportHeight() {
        return false;
    }
}
