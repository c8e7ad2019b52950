package org.stemmap.window;

import ij.IJ;
import ij.gui.Toolbar;
import java.awt.Color;
import java.awt.Font;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.ButtonGroup;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.JToggleButton;
import org.stemmap.common.Numbers;
import org.stemmap.common.Words;
import org.stemmap.imagej.StemTool;

/** The tab for correcting a map on the map itself: the slider of confidence, the lasso, and the palette of species. */
final class CorrectPanel {
    /** What the mouse does on the map. */
    private enum Hand {
        SELECT("Click a tree or draw around many. Then press Delete, or choose their species."),
        ERASE("Click a tree, or draw around many, to delete them."),
        ADD("Click to add a tree, and drag one to move it. Alt-click deletes one."),
        SPECIES("Click a tree, or draw around many, to make them ");

        final String help;

        Hand(String help) {
            this.help = help;
        }
    }

    private final Column stack = new Column(Short.MAX_VALUE);
    final JComponent panel = stack.pane;
    private final Runner runner;
    private final StemsPanel stems;
    private final ConfidenceSlider slider;
    private final TeachingSteps teaching;
    private final JToggleButton select = Widgets.toggle("Lasso", "Selects trees. The key is 0.", this::select);
    private final JToggleButton erase = Widgets.toggle("Erase", "Deletes trees at once.", () -> hold(Hand.ERASE));
    private final JToggleButton add = Widgets.toggle("Add and move", "Chooses the Stem Tool.", this::add);
    private final JButton delete;
    private final JPanel tools;
    private final JPanel swatches = Widgets.row();
    private final JTextArea help = Widgets.text("", Font.PLAIN);
    private final List<JToggleButton> speciesButtons = new ArrayList<>();
    private ButtonGroup group = new ButtonGroup();

    /** Null until the first map is shown. */
    private Stand stand;

    private SpeciesPalette palette = SpeciesPalette.EMPTY;
    private Hand hand = Hand.SELECT;

    /** The species that the hand gives, while it is {@link Hand#SPECIES}. */
    private String species = "";

    /** The tool that was chosen on ImageJ's toolbar at the last look. */
    private int lastTool = -1;

    /** What the buttons were last made from, so that they are not replaced under the pointer for nothing. */
    private String madeFrom = "";

    CorrectPanel(Runner runner, StemsPanel stems) {
        this.runner = runner;
        this.stems = stems;
        slider = new ConfidenceSlider(runner);
        teaching = new TeachingSteps(runner, this::select);
        delete = Widgets.button("Delete selected", "The key is Delete.", stems::deleteSelected);
        delete.setEnabled(false);
        stems.onSelection(selection -> {
            delete.setEnabled(!selection.isEmpty());
            delete.setText(
                    "Delete " + (selection.isEmpty() ? "" : Numbers.count(selection.cardinality()) + " ") + "selected");
        });
        tools = Widgets.row(select, erase, add, delete);
        help.setForeground(Color.DARK_GRAY);
        help.setRows(2);
        stack.setBorder(BorderFactory.createEmptyBorder(2, 6, 4, 6));
    }

    void show(Stand next) {
        boolean sameMap = next.isOf(stand);
        if (!sameMap) release();
        stand = next;
        if (!sameMap && hand != Hand.ADD) hand = Hand.SELECT;
        palette = palette.over(next.document.map.stems(), sameMap);
        teaching.show(next);
        layOut(slider.show(next));
    }

    /** Gives the number keys of the map that was shown back to the Stem Tool. */
    void release() {
        if (stand != null) stand.view.offerKeys(palette.mark, Collections.emptyList());
    }

    private void layOut(boolean withSlider) {
        stand.view.offerKeys(palette.mark, palette.species);
        boolean picture = !stand.document.frame.isPage();
        String parts = withSlider + " " + picture + " " + palette.species + " " + stand.colors;
        if (!parts.equals(madeFrom)) {
            madeFrom = parts;
            makeSwatches(stand.colors);
            List<JComponent> all = new ArrayList<>();
            if (withSlider) Widgets.section(all, "How sure the detector must be", slider.panel);
            Widgets.section(all, "On the map", tools, help);
            Widgets.section(all, "Species, with the keys 1 to 9", swatches);
            if (picture) Widgets.section(all, "Teach the detector your trees", teaching.parts());
            stack.show(all);
        }
        showHand();
    }

    private void makeSwatches(Map<String, Color> colors) {
        group = new ButtonGroup();
        group.add(select);
        group.add(erase);
        group.add(add);
        speciesButtons.clear();
        swatches.removeAll();
        for (String name : palette.species) {
            int key = speciesButtons.size() + 1;
            JToggleButton button = Widgets.toggle(key + " " + Words.shorten(name), name, () -> give(name));
            button.setIcon(Widgets.swatch(colors.getOrDefault(name, Color.LIGHT_GRAY)));
            group.add(button);
            speciesButtons.add(button);
            swatches.add(button);
        }
        swatches.add(Widgets.button("New species...", "Puts one more on the palette.", this::askForSpecies));
    }

    private void askForSpecies() {
        String name = JOptionPane.showInputDialog(
                panel, "The species' name or code", "New species", JOptionPane.PLAIN_MESSAGE);
        if (name == null || name.trim().isEmpty()) return;
        palette = palette.with(name.trim());
        layOut(slider.show(stand));
        give(name.trim());
    }

    /** Stems that are selected get the species and no others will. With none selected, the mouse now gives it. */
    private void give(String name) {
        if (stems.changeSelected(Brush.marking(palette.mark, name))) {
            showHand();
            return;
        }
        species = name;
        hold(Hand.SPECIES);
    }

    private void select() {
        hold(Hand.SELECT);
    }

    private void add() {
        hand = Hand.ADD;
        lastTool = -1;
        runner.run(runner.errand(stand, "Stem Tool", Offer.options()));
        showHand();
    }

    private void hold(Hand next) {
        hand = next;
        IJ.setTool(Toolbar.FREEROI);
        lastTool = Toolbar.FREEROI;
        showHand();
    }

    /** Puts down a brush, so that the next outline, which may be meant for the plot, changes nothing. */
    void putDown() {
        if (hand != Hand.ADD) hand = Hand.SELECT;
        if (stand != null) showHand();
    }

    /** Follows ImageJ's toolbar. A tool that neither picks nor adds, such as the zoom, leaves the hand as it is. */
    void look() {
        if (stand == null || runner.isBusy() || Toolbar.getToolId() == lastTool) return;
        lastTool = Toolbar.getToolId();
        if (StemTool.isChosen()) hand = Hand.ADD;
        else if (MapPicker.isPickingTool() && (hand == Hand.ADD || Toolbar.getToolId() != Toolbar.FREEROI))
            hand = Hand.SELECT;
        showHand();
    }

    private void showHand() {
        int key = palette.species.indexOf(species);
        if (hand == Hand.SPECIES && key < 0) hand = Hand.SELECT;
        if (hand == Hand.SPECIES) speciesButtons.get(key).setSelected(true);
        else if (hand == Hand.ERASE) erase.setSelected(true);
        else if (hand == Hand.ADD) add.setSelected(true);
        else if (Toolbar.getToolId() == Toolbar.FREEROI) select.setSelected(true);
        else group.clearSelection();
        help.setText(hand.help + (hand == Hand.SPECIES ? Words.shorten(species) + "." : ""));
    }

    Optional<Brush> brush() {
        look();
        if (hand == Hand.ERASE) return Optional.of(Brush.erasing());
        return hand == Hand.SPECIES ? Optional.of(Brush.marking(palette.mark, species)) : Optional.empty();
    }

    /** False for a digit that stands for nothing. */
    boolean pressed(int digit) {
        if (digit > palette.species.size()) return false;
        if (digit == 0) select();
        else give(palette.species.get(digit - 1));
        return true;
    }
}
