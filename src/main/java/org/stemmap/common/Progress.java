package org.stemmap.common;

import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;

/** The progress-and-cancel callback of long work. It may be called from any thread. */
public interface Progress {
    /** Reports nothing, never cancels, and allows one thread. */
    Progress NONE = silent(1);

    /** Tells the share of the work that is done, from 0 to 1, and cancels as {@link #check} does. */
    void report(double share);

    /** Throws {@link CancellationException} if the work is no longer wanted. Cheap enough for inner loops. */
    void check();

    /** How many threads the work may use. Results never depend on it. */
    int threads();

    /** The callback for a stage that spans the given shares of the whole. */
    default Progress part(double from, double to) {
        return of(share -> report(from + (to - from) * share), this::check, threads());
    }

    /** The callback for one of many parallel tasks: it cancels, but reports nothing and allows one thread. */
    default Progress serial() {
        return of(share -> {}, this::check, 1);
    }

    static Progress silent(int threads) {
        return of(share -> {}, () -> {}, threads);
    }

    static Progress of(DoubleConsumer listener, Runnable cancelCheck, int threads) {
        return new Progress() {
            @Override
            public void report(double share) {
                cancelCheck.run();
                listener.accept(share);
            }

            @Override
            public void check() {
                cancelCheck.run();
            }

            @Override
            public int threads() {
                return threads;
            }
        };
    }
}
