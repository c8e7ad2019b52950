package org.stemmap.window;

import ij.IJ;
import ij.ImagePlus;
import java.awt.EventQueue;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stemmap.common.Libraries;
import org.stemmap.common.StemMapException;
import org.stemmap.forms.Errand;
import org.stemmap.forms.Form;
import org.stemmap.imagej.MapDocument;

/** Runs the window's commands, each on a thread of its own, and tells the window how they went. */
final class Runner {
    /** The window's part. All of it is called on the event thread. */
    interface Listener {
        /** A command has begun that the user may have to wait for. */
        void working();

        /** A click was not carried out, since a command is at work. */
        void declined();

        /** A command has gone back to its dialog. */
        void waiting();

        void done(Errand errand, List<String> notes);

        void refused(Errand errand, String message);
    }

    private static final int IDLE_SECONDS = 30;

    private final Function<String, Class<? extends Form>> commands;
    private final Feed feed;
    private final Listener listener;

    /** Quick edits by mouse wait here for those before them, so that no click is lost however fast they come. */
    private final ExecutorService edits = inTurn("Stem Map window's edits");

    /** The commands at work, whether from a click or from a dialog. Only the event thread uses the list. */
    private final List<Errand> atWork = new ArrayList<>();

    /** Whether a command that one click began is at work. Only the event thread uses it. */
    private boolean busy;

    /** The function gives a command by its title. */
    Runner(Function<String, Class<? extends Form>> commands, Feed feed, Listener listener) {
        this.commands = commands;
        this.feed = feed;
        this.listener = listener;
    }

    /** Does work in the order given, on a thread that ends when it has had none for a while. */
    static ExecutorService inTurn(String name) {
        return new ThreadPoolExecutor(0, 1, IDLE_SECONDS, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), threads(name));
    }

    /** Makes threads that do not keep ImageJ from quitting. */
    static ThreadFactory threads(String name) {
        return work -> {
            Thread own = new Thread(work, name);
            own.setDaemon(true);
            return own;
        };
    }

    /** The name of the command that the user has waited for longest, if any is at work. */
    Optional<String> workUnderWay() {
        return atWork.stream().findFirst().map(Errand::name);
    }

    boolean isBusy() {
        return busy;
    }

    /** The stand is null for a command that opens or makes a map. */
    Errand errand(Stand stand, String command, Map<String, String> options) {
        ImagePlus image = stand == null ? null : stand.view.holder.image;
        return new Errand(commands.apply(command), image, options);
    }

    void take(Stand stand, Offer offer) {
        Errand errand = errand(stand, offer.command, offer.options);
        if (offer.asks) ask(errand);
        else
            run(errand, () -> Stream.concat(errand.run().stream(), offer.help.stream())
                    .collect(Collectors.toList()));
    }

    /** One command runs at a time, so a double click does not run two. */
    void run(Errand errand) {
        run(errand, errand::run);
    }

    /** The work stands for the errand, and may do more around it. */
    void run(Errand errand, Supplier<List<String>> work) {
        if (busy) {
            listener.declined();
            return;
        }
        busy = true;
        atWork.add(errand);
        listener.working();
        start(errand, work, () -> busy = false);
    }

    /** Runs a change to the stems, which is then kept for recovery. It is for the stems that the user was shown. */
    void edit(Stand stand, Errand errand, boolean byDialog) {
        Errand checked = forStemsOf(stand, stand.document, errand);
        Supplier<List<String>> work = () -> {
            List<String> notes = byDialog ? checked.ask() : checked.run();
            stand.view.keepForRecovery();
            return notes;
        };
        if (byDialog) start(checked, work, () -> {});
        else run(checked, work);
    }

    private static Errand forStemsOf(Stand stand, MapDocument seen, Errand errand) {
        return errand.provided(() -> StemMapException.require(
                stand.view.holder.document().map.stems() == seen.map.stems(),
                "The stems have changed since you chose these, so nothing is done. Choose them again."));
    }

    /** Applies a brush to the stems that the function finds, once the edits before it are done. */
    void stroke(Stand stand, Brush brush, Function<MapDocument, BitSet> finding, boolean byOutline) {
        queue(
                stand,
                Brush.COMMAND,
                document -> Optional.of(finding.apply(document))
                        .filter(taken -> !taken.isEmpty())
                        .map(taken -> brush.stroke(document.map.stems(), taken, byOutline)),
                () -> {});
    }

    /**
     * Runs a quick edit after those before it. Its options are worked out from the map as it is by then, and nothing is
     * done where there are none. The last argument runs on the event thread once the window shows the outcome.
     */
    void queue(
            Stand stand, String command, Function<MapDocument, Optional<Map<String, String>>> options, Runnable atEnd) {
        Errand errand = errand(stand, command, Collections.emptyMap());
        Supplier<List<String>> work = () -> {
            MapDocument now = stand.view.holder.document();
            List<String> notes = options.apply(now)
                    .map(given -> forStemsOf(stand, now, errand.with(given)).run())
                    .orElse(Collections.emptyList());
            stand.view.keepForRecovery();
            return notes;
        };
        if (!busy) {
            edits.execute(telling(errand, work, atEnd));
            return;
        }
        // The command at work may replace the stems, and an edit would then be lost without a word.
        listener.declined();
        feed.later(stand.view.holder::redraw);
        atEnd.run();
    }

    /** The window stays free while the dialog is open. */
    void ask(Errand errand) {
        Errand told = errand.telling(begun -> EventQueue.invokeLater(() -> {
            atWork.remove(errand);
            if (begun) {
                atWork.add(errand);
                listener.working();
            } else listener.waiting();
        }));
        start(errand, told::ask, () -> {});
    }

    private void start(Errand errand, Supplier<List<String>> work, Runnable atEnd) {
        new Thread(telling(errand, work, atEnd), errand.name()).start();
    }

    /** The work, and then the telling of how it went. */
    private Runnable telling(Errand errand, Supplier<List<String>> work, Runnable atEnd) {
        return () -> {
            Runnable outcome = outcome(errand, work);
            feed.lookNow(() -> {
                atWork.remove(errand);
                atEnd.run();
                outcome.run();
            });
        };
    }

    private Runnable outcome(Errand errand, Supplier<List<String>> work) {
        try {
            List<String> notes = work.get();
            return () -> listener.done(errand, notes);
        } catch (CancellationException e) {
            return () -> listener.refused(errand, errand.name() + " was stopped, and nothing is changed.");
        } catch (StemMapException e) {
            return () -> listener.refused(errand, e.getMessage());
        } catch (RuntimeException | Error e) {
            String message = e instanceof LinkageError
                    ? Libraries.explain((LinkageError) e).orElse("")
                    : "";
            if (message.isEmpty()) IJ.handleException(e);
            return () -> listener.refused(errand, message.isEmpty() ? "Unexpected failure: " + e : message);
        }
    }
}
