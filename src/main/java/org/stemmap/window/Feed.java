package org.stemmap.window;

import ij.IJ;
import ij.WindowManager;
import java.awt.EventQueue;
import java.awt.Window;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.stemmap.common.StemMapException;
import org.stemmap.imagej.MapView;

/**
 * The window's own thread. It follows the current image and hands each new {@link Stand} to the event thread, which
 * must not ask ImageJ for its windows. It also does the window's slower work, such as sorting, in the order asked.
 */
final class Feed {
    /** Often enough to feel immediate. A look at an unchanged map costs next to nothing. */
    private static final int PAUSE_MILLISECONDS = 120;

    private final ScheduledExecutorService thread =
            Executors.newSingleThreadScheduledExecutor(Runner.threads("Stem Map window"));

    private Consumer<Optional<Stand>> listener;
    private Consumer<String> refusals;
    private Runnable everyLook;

    /** The state of the map that was last handed over; null before the first look. */
    private List<Object> seen;

    /**
     * Enters the window in ImageJ's Window menu, and begins to look. The three callbacks are run on the event thread,
     * and the first gets an empty value while no image is open.
     */
    void start(Window window, Consumer<Optional<Stand>> onChange, Consumer<String> onRefusal, Runnable onLook) {
        listener = onChange;
        refusals = onRefusal;
        everyLook = onLook;
        later(() -> WindowManager.addWindow(window));
        thread.scheduleWithFixedDelay(() -> attempt(this::look), 0, PAUSE_MILLISECONDS, TimeUnit.MILLISECONDS);
    }

    void stop(Window window) {
        later(() -> WindowManager.removeWindow(window));
        thread.shutdown();
    }

    /** Looks at the map at once, and then runs something on the event thread, which by then shows that map. */
    void lookNow(Runnable then) {
        later(() -> {
            attempt(this::look);
            EventQueue.invokeLater(then);
        });
    }

    /** Runs work on this thread, unless the window has been closed. */
    void later(Runnable work) {
        try {
            thread.execute(() -> attempt(work));
        } catch (RejectedExecutionException expected) {
            // Nobody is left to see what it would give.
        }
    }

    private void look() {
        Optional<MapView> view = MapView.current();
        if (view.isPresent() && view.get().isBusy()) return;
        EventQueue.invokeLater(everyLook);
        List<Object> state = view.map(MapView::state).orElse(Collections.emptyList());
        if (state.equals(seen)) return;
        seen = state;
        try {
            Optional<Stand> stand = view.map(Stand::new);
            EventQueue.invokeLater(() -> listener.accept(stand));
        } catch (StemMapException e) {
            EventQueue.invokeLater(() -> {
                listener.accept(Optional.empty());
                refusals.accept(e.getMessage());
            });
        }
    }

    /** ImageJ may close an image at any moment of the work. The next look then starts afresh. */
    private void attempt(Runnable work) {
        try {
            work.run();
        } catch (RuntimeException | OutOfMemoryError e) {
            seen = null;
            if (IJ.debugMode) IJ.handleException(e);
        }
    }
}
