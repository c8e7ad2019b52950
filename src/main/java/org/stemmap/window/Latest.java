package org.stemmap.window;

import ij.IJ;
import java.awt.EventQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import org.stemmap.common.Progress;
import org.stemmap.common.StemMapException;

/** Computes something for a panel off the event thread. Only the last request counts: it stops those before it. */
final class Latest {
    private final ExecutorService thread = Runner.inTurn("Stem Map window's sums");
    private final AtomicLong requests = new AtomicLong();

    /** One of the consumers is called on the event thread, with the value or with why there is none. */
    <T> void request(Function<Progress, T> work, Consumer<T> done, Consumer<String> refused) {
        long mine = requests.incrementAndGet();
        thread.execute(() -> {
            if (requests.get() != mine) return;
            Runnable outcome = outcome(work, progressOf(mine), done, refused);
            EventQueue.invokeLater(() -> {
                if (requests.get() == mine) outcome.run();
            });
        });
    }

    private Progress progressOf(long request) {
        Runnable check = () -> {
            if (requests.get() != request) throw new CancellationException();
        };
        return Progress.of(share -> {}, check, 1);
    }

    void cancel() {
        requests.incrementAndGet();
    }

    private static <T> Runnable outcome(
            Function<Progress, T> work, Progress progress, Consumer<T> done, Consumer<String> refused) {
        try {
            T value = work.apply(progress);
            return () -> done.accept(value);
        } catch (CancellationException e) {
            return () -> {};
        } catch (StemMapException e) {
            return () -> refused.accept(e.getMessage());
        } catch (RuntimeException | OutOfMemoryError e) {
            if (IJ.debugMode) IJ.handleException(e);
            return () -> refused.accept("Unexpected failure: " + e);
        }
    }
}
