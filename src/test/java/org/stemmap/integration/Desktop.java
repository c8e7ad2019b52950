package org.stemmap.integration;

import ij.Executer;
import ij.IJ;
import java.awt.AWTException;
import java.awt.Button;
import java.awt.Component;
import java.awt.Container;
import java.awt.Dialog;
import java.awt.EventQueue;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Window;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.swing.AbstractButton;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JTextArea;
import javax.swing.JTextField;

/**
 * A user at ImageJ's windows. It runs in ImageJ's process, and knows none of the plugin's classes.
 * It and the scenarios keep to Java 8.
 */
final class Desktop {
    /** An event thread that has not answered for this long never will. */
    private static final int FROZEN_SECONDS = 60;

    /** What has not come about in this long never will. */
    private static final int PATIENCE_SECONDS = Boolean.getBoolean("stemmap.full") ? 300 : 60;

    final Hands hands = new Hands();
    private final Robot camera = new Robot();
    private final Path pictures;

    Desktop(Path pictures) throws AWTException, IOException {
        this.pictures = Files.createDirectories(pictures);
    }

    static void check(boolean condition, String what) {
        if (!condition) throw new AssertionError(what);
    }

    static <T> T await(String what, Supplier<Optional<T>> look) {
        long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        // An event arrives at once, and the end of a command need not be asked for so often.
        for (int pause = 2; System.nanoTime() < end; pause = Math.min(50, 2 * pause)) {
            Optional<T> found = onEventThread(look);
            if (found.isPresent()) return found.get();
            IJ.wait(pause);
        }
        throw new AssertionError("Never saw " + what + ". Log: " + IJ.getLog());
    }

    static void until(String what, BooleanSupplier condition) {
        await(what, () -> Optional.of(true).filter(yes -> condition.getAsBoolean()));
    }

    static <T> T onEventThread(Supplier<T> work) {
        try {
            return CompletableFuture.supplyAsync(work, EventQueue::invokeLater).get(FROZEN_SECONDS, TimeUnit.SECONDS);
        } catch (TimeoutException e) {
            throw new AssertionError("ImageJ's windows are frozen", e);
        } catch (InterruptedException | ExecutionException e) {
            throw new AssertionError(e);
        }
    }
    /** Chooses a menu entry. The thread ends when the command has. */
    static Thread choose(String entry) {
        Thread thread = new Thread(new Executer(entry), entry);
        thread.start();
        return thread;
    }

    static void finish(Thread command) {
        until("the end of " + command.getName(), () -> !command.isAlive());
    }

    /** Waits until a command has left its dialog, and waits for its work in the way that Esc can end. */
    static void awaitAnalysis(Thread command) {
        until("the analysis", () -> Arrays.stream(command.getStackTrace())
                .anyMatch(call -> "cancellable".equals(call.getMethodName())));
    }

    static Dialog dialog(String title) {
        return await("the dialog " + title, () -> findDialog(title));
    }

    static Optional<Dialog> findDialog(String title) {
        return Arrays.stream(Window.getWindows())
                .filter(window -> window instanceof Dialog
                        && window.isShowing()
                        && ((Dialog) window).getTitle().equals(title))
                .map(Dialog.class::cast)
                .findFirst();
    }

    static Stream<Component> parts(Component parent) {
        return Stream.concat(
                Stream.of(parent),
                parent instanceof Container
                        ? Arrays.stream(((Container) parent).getComponents()).flatMap(Desktop::parts)
                        : Stream.empty());
    }

    /** The texts of a window's labels. */
    static String words(Window window) {
        return parts(window)
                .filter(JLabel.class::isInstance)
                .map(label -> ((JLabel) label).getText())
                .collect(Collectors.joining(" "));
    }

    static Component field(Window dialog, String key) {
        return parts(dialog)
                .filter(part -> key.equals(part.getName()))
                .findFirst()
                .get();
    }

    static void fill(Window dialog, String key, String value) {
        onEventThread(() -> {
            if (field(dialog, key) instanceof JComboBox) ((JComboBox<?>) field(dialog, key)).setSelectedItem(value);
            else ((JTextField) field(dialog, key)).setText(value);
            return true;
        });
    }

    static String previewText(Dialog dialog) {
        return ((JTextArea) field(dialog, "preview")).getText();
    }

    void press(Window window, String label) {
        hands.clickButton(label, () -> parts(window)
                .filter(part -> part instanceof AbstractButton && label.equals(((AbstractButton) part).getText())
                        || part instanceof Button
                                && label.equals(((Button) part).getLabel().trim()))
                .findFirst());
    }

    void shoot(Window window, String name) {
        Hands.raise(window);
        shoot(window.getBounds(), name);
    }

    void shoot(Rectangle part, String name) {
        IJ.wait(200);
        try {
            ImageIO.write(
                    camera.createScreenCapture(part),
                    "png",
                    pictures.resolve(name.replaceAll("\\W+", "-") + ".png").toFile());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
