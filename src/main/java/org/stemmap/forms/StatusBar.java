package org.stemmap.forms;

import ij.IJ;
import ij.Prefs;
import java.util.concurrent.CancellationException;
import org.stemmap.common.Progress;

/** The progress of one run in ImageJ's status bar, with Esc to cancel it. */
final class StatusBar implements Progress {
    private static final long REPAINT_NANOSECONDS = 100_000_000;
    private final int threads = Math.max(1, Prefs.getThreads());
    private volatile long painted = System.nanoTime();
    private volatile boolean ended;

    @Override
    public void report(double share) {
        check();
        if (System.nanoTime() - painted < REPAINT_NANOSECONDS) return;
        painted = System.nanoTime();
        IJ.showProgress(Math.min(0.99, share));
    }

    @Override
    public void check() {
        if (ended || IJ.escapePressed()) throw new CancellationException();
    }

    @Override
    public int threads() {
        return threads;
    }
    /** Clears the bar, and stops what is left of the run even if the next command has reset the Esc key by then. */
    void end() {
        ended = true;
        IJ.showProgress(1.0);
        IJ.showStatus("");
    }
}
