package org.stemmap.window;

import ij.IJ;
import ij.gui.ImageWindow;
import java.awt.BorderLayout;
import java.awt.CardLayout;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.Font;
import java.awt.Frame;
import java.awt.KeyboardFocusManager;
import java.awt.event.KeyEvent;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.KeyStroke;
import javax.swing.WindowConstants;
import org.stemmap.forms.Errand;
import org.stemmap.forms.Form;
import org.stemmap.imagej.KeptResult;

/** The one window for the whole job. It follows the current image, as the ROI Manager does. */
public final class StandWindow implements Runner.Listener {
    private static final String TITLE = "Stand Window";
    private static final String START = "start";
    private static final String MAP = "map";

    /** The open window, or null. Like all else here, it belongs to the event thread. */
    private static StandWindow open;

    private final JFrame frame = new JFrame(TITLE);
    private final Feed feed = new Feed();
    private final CardLayout cards = new CardLayout();
    private final JPanel pages = new JPanel(cards);
    private final Runner runner;
    private final StartPanel start;
    private final JTextArea sentence = Widgets.text("", Font.BOLD);
    private final FileButtons files;
    private final MapTabs tabs;
    private final FootPanel foot;

    /** The map that is shown, or null. */
    private Stand stand;

    private boolean working;

    /** Whether the command at work has brought a new map, and whether it has brought a new result. */
    private boolean gainedMap;

    private boolean gainedResult;

    /** The windows that were open when the command at work began. */
    private List<Frame> earlierWindows = Collections.emptyList();

    /** The notes of the last command that made maps, and its macro line. They hold for each of those maps. */
    private List<String> makersNotes = Collections.emptyList();

    private String maker = "";

    private StandWindow(Function<String, Class<? extends Form>> commands) {
        runner = new Runner(commands, feed, this);
        Opening opening = new Opening(runner);
        start = new StartPanel(opening);
        foot = new FootPanel(runner);
        tabs = new MapTabs(runner, feed, this::chose);
        sentence.setName("stand");
        sentence.setRows(2);
        files = new FileButtons(runner, () -> stand, this::offerAnother);
        MapKeys keys = new MapKeys(frame, () -> stand, tabs::deleteSelected, tabs::pressed);
        KeyboardFocusManager.getCurrentKeyboardFocusManager().addKeyEventDispatcher(keys);
        pages.add(start.panel, START);
        pages.add(mapPage(), MAP);
        JPanel content = new JPanel(new BorderLayout(0, 6));
        content.setBorder(BorderFactory.createEmptyBorder(4, 8, 4, 8));
        content.add(pages);
        content.add(foot.panel, BorderLayout.SOUTH);
        frame.setContentPane(content);
        frame.setName(TITLE);
        frame.setTransferHandler(new DroppedFiles(opening::open));
        frame.setMinimumSize(new Dimension(620, 380));
        frame.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
        frame.addWindowListener(new WindowAdapter() {
            @Override
            public void windowClosed(WindowEvent event) {
                KeyboardFocusManager.getCurrentKeyboardFocusManager().removeKeyEventDispatcher(keys);
                tabs.show(null);
                feed.stop(frame);
                if (open == StandWindow.this) open = null;
            }
        });
        content.registerKeyboardAction(
                event -> IJ.setKeyDown(KeyEvent.VK_ESCAPE),
                KeyStroke.getKeyStroke(KeyEvent.VK_ESCAPE, 0),
                JComponent.WHEN_IN_FOCUSED_WINDOW);
        Placing.first(frame);
        feed.start(frame, this::show, foot::showFault, tabs::look);
    }

    /** Opens the window, or brings it to the front. The function gives a command by its title in the menu. */
    public static void open(Function<String, Class<? extends Form>> commands) {
        EventQueue.invokeLater(() -> {
            if (open == null) open = new StandWindow(commands);
            open.frame.setVisible(true);
            open.frame.setExtendedState(open.frame.getExtendedState() & ~Frame.ICONIFIED);
            open.frame.toFront();
            if (open.stand != null) Placing.beside(open.stand.view.holder.image.getWindow(), open.frame);
        });
    }

    private JPanel mapPage() {
        tabs.pane.addChangeListener(event -> {
            if (!working && stand != null) showOutcome(Collections.emptyList());
        });
        JPanel top = new JPanel(new BorderLayout(0, 4));
        top.add(files.panel, BorderLayout.NORTH);
        top.add(sentence);
        JPanel page = new JPanel(new BorderLayout());
        page.add(top, BorderLayout.NORTH);
        page.add(tabs.pane);
        return page;
    }

    private void offerAnother() {
        start.show(() -> cards.show(pages, MAP));
        cards.show(pages, START);
        if (!working) foot.showOutcome(stand, Collections.emptyList(), Collections.emptyList());
    }

    private void show(Optional<Stand> next) {
        boolean sameMap = next.isPresent() && next.get().isOf(stand);
        boolean first = stand == null;
        boolean redrawn = sameMap && !next.get().document.frame.matches(stand.document.frame);
        stand = next.orElse(null);
        boolean gained = tabs.show(stand);
        if (stand == null) {
            start.show(null);
            cards.show(pages, START);
            frame.setTitle(TITLE);
            if (!working) foot.showOutcome(null, Collections.emptyList(), Collections.emptyList());
            return;
        }
        frame.setTitle(TITLE + ": " + stand.title);
        sentence.setText(stand.sentence);
        files.show(stand);
        gainedMap |= !sameMap;
        gainedResult |= gained;
        if (!sameMap) cards.show(pages, MAP);
        if (!sameMap && (first || working) || redrawn && stand.document.frame.isPage())
            Placing.beside(stand.view.holder.image.getWindow(), frame);
        if (!working) showOutcome(sameMap ? Collections.emptyList() : understood());
    }

    private List<String> understood() {
        if (stand.lastLine().equals(maker)) return makersNotes;
        Errand importing = runner.errand(null, Opening.IMPORT, Collections.emptyMap());
        return stand.understood.stream()
                .map(line -> importing.explain(line).statement)
                .collect(Collectors.toList());
    }

    private void chose(List<KeptResult> chosen) {
        if (!working) foot.showOutcome(stand, Collections.emptyList(), chosen);
    }

    private void showOutcome(List<String> notes) {
        foot.showOutcome(stand, notes, tabs.resultsInView());
    }

    @Override
    public void working() {
        working = true;
        earlierWindows = Arrays.asList(Frame.getFrames());
        gainedMap = false;
        gainedResult = false;
        foot.showOutcome(stand, Collections.emptyList(), Collections.emptyList());
    }

    @Override
    public void declined() {
        foot.showFault("Your last click was not carried out. Wait for the end or click Stop, and then do it again.");
    }

    @Override
    public void waiting() {
        working = runner.workUnderWay().isPresent();
        showOutcome(Collections.emptyList());
    }

    /** A finding stands over the stems and a result's notes under its figure, so neither is told a second time. */
    @Override
    public void done(Errand errand, List<String> notes) {
        // A dialog that was cancelled leaves the last message, and the buttons of its remedies, as they were.
        if (!working && notes.isEmpty()) return;
        working = runner.workUnderWay().isPresent();
        if (gainedMap) placeNewMaps();
        boolean onlyWarnings = gainedResult && !gainedMap;
        List<String> untold = notes.stream()
                .filter(note -> !note.contains(" drew seed=") && !(onlyWarnings && !note.startsWith("Warning")))
                .filter(note -> stand == null
                        || stand.notices.stream()
                                .noneMatch(told -> note.endsWith(told.text.replace("At the import: ", ""))))
                .map(note -> stand != null && stand.understood.contains(note)
                        ? errand.explain(note).statement
                        : errand.explain(note).text)
                .collect(Collectors.toList());
        if (gainedMap && stand != null) {
            maker = stand.lastLine();
            makersNotes = untold;
        }
        gainedMap = false;
        gainedResult = false;
        showOutcome(untold);
    }

    /** A command may open several maps, and one may have been seen before ImageJ had put its window anywhere. */
    private void placeNewMaps() {
        for (Frame window : Frame.getFrames()) {
            if (window instanceof ImageWindow && !earlierWindows.contains(window))
                Placing.beside((ImageWindow) window, frame);
        }
        earlierWindows = Collections.emptyList();
    }

    @Override
    public void refused(Errand errand, String message) {
        working = runner.workUnderWay().isPresent();
        foot.showRefusal(errand, message);
    }
}
