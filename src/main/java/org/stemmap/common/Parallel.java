package org.stemmap.common;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/** Runs numbered tasks on the threads that a {@link Progress} allows, the caller's among them. */
public final class Parallel {
    private static final ExecutorService HELPERS = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "Stem Map worker");
        thread.setDaemon(true);
        return thread;
    });

    private Parallel() {}

    /** The results of tasks 0 to count - 1, in that order. The first failure stops the rest and is rethrown. */
    public static <T> List<T> map(int count, Progress progress, IntFunction<T> task) {
        return mapWith(count, progress, () -> task);
    }

    /** As {@link #map}, where each thread makes its own task function and so may keep scratch memory in it. */
    public static <T> List<T> mapWith(int count, Progress progress, Supplier<IntFunction<T>> perThread) {
        List<T> results = new ArrayList<>(Collections.nCopies(count, null));
        AtomicInteger next = new AtomicInteger();
        AtomicInteger done = new AtomicInteger();
        AtomicReference<Throwable> failure = new AtomicReference<>();
        Runnable worker = () -> {
            try {
                IntFunction<T> task = perThread.get();
                for (int i = next.getAndIncrement(); i < count && failure.get() == null; i = next.getAndIncrement()) {
                    results.set(i, task.apply(i));
                    progress.report(done.incrementAndGet() / (double) count);
                }
            } catch (RuntimeException | Error e) {
                failure.compareAndSet(null, e);
            }
        };
        List<CompletableFuture<Void>> helpers = new ArrayList<>();
        for (int t = 1; t < Math.min(count, progress.threads()); t++)
            helpers.add(CompletableFuture.runAsync(worker, HELPERS));
        worker.run();
        helpers.forEach(CompletableFuture::join);
        if (failure.get() instanceof Error) throw (Error) failure.get();
        if (failure.get() != null) throw (RuntimeException) failure.get();
        return results;
    }
}
