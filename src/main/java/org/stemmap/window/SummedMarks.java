package org.stemmap.window;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.swing.JButton;
import javax.swing.JCheckBoxMenuItem;
import javax.swing.JPopupMenu;
import org.stemmap.common.Words;
import org.stemmap.stand.Mark;

/** Which marks the Summary and the Thinning tab add up: those named as amounts, and any that the user ticks. */
final class SummedMarks {
    /** Names, in lower case and without punctuation, of marks whose sum a hectare means something. */
    private static final String AMOUNTS = "v|vm3|vol(m3|tot\\w*)?|(agb|bgb|co2)\\w*|.*(volum|biomas|carbon).*";

    final JButton button = Widgets.button("Add up...", "Chooses the columns to sum, such as a volume.", this::offer);
    private final Map<String, Boolean> ticked = new HashMap<>();
    private final Runnable onChange;
    private Stand stand;

    SummedMarks(Runnable onChange) {
        this.onChange = onChange;
    }

    void show(Stand next) {
        if (!next.isOf(stand)) ticked.clear();
        stand = next;
        button.setEnabled(!numeric().isEmpty());
    }

    List<Mark> chosen() {
        return numeric().stream().filter(this::isChosen).collect(Collectors.toList());
    }

    /** The chosen marks as the option sum= takes them. */
    String option() {
        return chosen().stream().map(Mark::name).collect(Collectors.joining(", "));
    }

    private List<Mark> numeric() {
        return stand.document.map.stems().marks().stream()
                .filter(Mark::isNumeric)
                .collect(Collectors.toList());
    }

    private boolean isChosen(Mark mark) {
        return ticked.getOrDefault(mark.name(), Words.bare(mark.name()).matches(AMOUNTS));
    }

    private void offer() {
        JPopupMenu menu = new JPopupMenu();
        for (Mark mark : numeric()) {
            JCheckBoxMenuItem item = new JCheckBoxMenuItem();
            item.putClientProperty("html.disable", true);
            item.setText(Words.shorten(mark.name()));
            item.setSelected(isChosen(mark));
            item.addActionListener(event -> {
                ticked.put(mark.name(), item.isSelected());
                onChange.run();
            });
            menu.add(item);
        }
        menu.show(button, 0, button.getHeight());
    }
}
