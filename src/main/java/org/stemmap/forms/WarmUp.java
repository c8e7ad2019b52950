package org.stemmap.forms;

import ij.IJ;
import ij.Prefs;
import java.util.concurrent.CancellationException;
import org.stemmap.common.Progress;
import org.stemmap.io.field.audit.PracticeImport;
import org.stemmap.report.Rehearsal;

/**
 * Runs a {@link PracticeImport} and the {@link Rehearsal} on a thread of its own while a core would be idle: while
 * ImageJ starts with no display, during an import, and while a person fills in a dialog. Each of its rounds is run to
 * its end at most once, and it gives way to any command that computes.
 */
public final class WarmUp {
    /** How many rounds have been run to their end. */
    private static int done;

    /** The rounds that are wanted by now. The thread stops when it has done so many. */
    private static volatile int wanted;

    private static boolean running;

    private WarmUp() {}

    /** Loads what an analysis needs, unless the user allows only one thread. */
    static void briefly() {
        want(Prefs.getThreads() > 1 ? 1 : 0);
    }

    /** As {@link #briefly}, but it asks ImageJ nothing, since that would wait for ImageJ's own start. */
    public static void atStart() {
        want(Runtime.getRuntime().availableProcessors() > 1 ? 1 : 0);
    }

    /** Goes on until Java has compiled an analysis, which takes some seconds. */
    static void thoroughly() {
        want(Rehearsal.ROUNDS);
    }

    static void stop() {
        want(0);
    }

    private static synchronized void want(int rounds) {
        wanted = rounds;
        if (running || done >= wanted) return;
        running = true;
        Thread thread = new Thread(WarmUp::rehearse, "Stem Map warm-up");
        thread.setDaemon(true);
        thread.setPriority(Thread.MIN_PRIORITY);
        thread.start();
    }

    private static void rehearse() {
        while (hasMore()) {
            int round = done;
            Runnable giveWay = () -> {
                if (round >= wanted) throw new CancellationException();
            };
            try {
                run(round, Progress.of(share -> {}, giveWay, 1));
            } catch (CancellationException expected) {
                continue;
            } catch (RuntimeException | Error e) {
                // Nobody has asked for this work. What is wrong, such as a missing library, is told by a real command.
                if (IJ.debugMode) IJ.handleException(e);
            }
            done++;
        }
    }

    static void run(int round, Progress progress) {
        Rehearsal.run(PracticeImport.of(round, Rehearsal.stemsIn(round), progress), round, progress);
    }

    private static synchronized boolean hasMore() {
        running = done < wanted;
        return running;
    }
}
