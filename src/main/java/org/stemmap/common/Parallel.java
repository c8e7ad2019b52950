package org.stemmap.common;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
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

    /**
     * Runs work on another thread and waits, so that a cancel takes effect at once even where the work is in a library
     * that cannot be interrupted. The work is then left to stop at its own next check, so it must change nothing that
     * lasts.
     */
    public static void cancellable(Progress progress, Runnable work) {
        CompletableFuture<Void> done = CompletableFuture.runAsync(work, HELPERS);
        while (true) {
            try {
                done.get(50, TimeUnit.MILLISECONDS);
                return;
            } catch (TimeoutException e) {
                progress.check();
            } catch (ExecutionException e) {
                rethrow(e.getCause());
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new CancellationException();
            }
        }
    }

    private static void rethrow(Throwable failure) {
        if (failure instanceof Error) throw (Error) failure;
        if (failure != null) throw (RuntimeException) failure;
    }

    /** The results of tasks 0 to count - 1, in that order. The first failure stops the rest and is rethrown. */
    public static <T> List<T> map(int count, Progress progress, IntFunction<T> task) {
        return mapWith(count, progress, () -> task);
    }

    /** As {@link #map}, for tasks that each write to a place of their own. */
    public static void each(int count, Progress progress, IntConsumer task) {
        map(count, progress, i -> {
            task.accept(i);
            return i;
        });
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
        rethrow(failure.get());
        return results;
    }
}
