package org.stemmap.common;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.stemmap.testing.Checks.assertRefused;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class ParallelTest {
    @Test
    void aCancelDoesNotWaitForWorkThatNeverChecks() {
        CompletableFuture<Void> release = new CompletableFuture<>();
        Progress cancelled = Progress.of(
                share -> {},
                () -> {
                    throw new CancellationException();
                },
                1);
        assertThrows(CancellationException.class, () -> Parallel.cancellable(cancelled, release::join));
        release.complete(null);
    }

    @Test
    void aFailureReachesTheCallerAsItIs() {
        assertRefused(
                () -> Parallel.cancellable(
                        Progress.NONE,
                        () -> Parallel.map(
                                100, Progress.silent(4), i -> StemMapException.positive("the task", 57 - i))),
                "the task must be above 0");
    }
}
