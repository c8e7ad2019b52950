package org.stemmap.integration;

import static org.stemmap.integration.Desktop.await;
import static org.stemmap.integration.Desktop.onEventThread;
import static org.stemmap.integration.Desktop.parts;
import static org.stemmap.integration.Desktop.until;

import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.ImageCanvas;
import java.awt.AWTEvent;
import java.awt.Component;
import java.awt.Frame;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Toolkit;
import java.awt.Window;
import java.awt.event.AWTEventListener;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.AbstractButton;
import javax.swing.JTabbedPane;
import javax.swing.JTextArea;

/** A user's eyes and hands on the stand window and the map beside it. */
abstract class AtTheWindow {
    /** Longer than two looks of the window at its map. */
    private static final long REST_NANOSECONDS = TimeUnit.MILLISECONDS.toNanos(300);

    final Desktop desktop;
    final Path home = Paths.get(System.getProperty("user.home"));

    AtTheWindow(Desktop desktop) {
        this.desktop = desktop;
    }

    static Frame window() {
        return await("the stand window", () -> Arrays.stream(Frame.getFrames())
                .filter(frame -> "Stand Window".equals(frame.getName()) && frame.isShowing())
                .findFirst());
    }

    static String words(Window window) {
        return parts(window)
                .filter(part -> part instanceof JTextArea && part.isShowing())
                .map(part -> ((JTextArea) part).getText())
                .collect(Collectors.joining("\n"));
    }

    static void see(String text) {
        Frame window = window();
        try {
            until(text, () -> words(window).contains(text));
        } catch (AssertionError e) {
            throw new AssertionError("The window says: " + words(window), e);
        }
    }

    /** Clicks the window's button with the shortest name that has these words, once the window is no longer at work. */
    void click(String label) {
        Frame window = window();
        desktop.hands.clickButton(label, () -> parts(window)
                .filter(part -> part instanceof AbstractButton && part.isShowing() && part.isEnabled())
                .filter(part -> String.valueOf(part.getName()).contains(label))
                .filter(part -> !words(window).contains("is at work"))
                .min(Comparator.comparingInt(part -> part.getName().length())));
    }

    static <T> T part(Class<T> type) {
        Frame window = window();
        return await(
                type.getName(),
                () -> parts(window).filter(type::isInstance).map(type::cast).findFirst());
    }

    static <T> T part(Class<T> type, String name) {
        Frame window = window();
        return await(name, () -> parts(window)
                .filter(part -> name.equals(part.getName()) && part.isShowing())
                .map(type::cast)
                .findFirst());
    }

    void showTab(String title) {
        JTabbedPane tabs = part(JTabbedPane.class);
        int tab = IntStream.range(0, tabs.getTabCount())
                .filter(each -> tabs.getTitleAt(each).startsWith(title))
                .findFirst()
                .getAsInt();
        Rectangle bounds = onEventThread(() -> tabs.getBoundsAt(tab));
        desktop.hands.click(tabs, bounds.x + 15, bounds.y + 8);
    }

    void accept(Window dialog) {
        desktop.press(dialog, "OK");
        until("the dialog closed", () -> !dialog.isShowing());
    }

    /** A layout that goes on for ever looks right, and takes a processor from the analysis. */
    static void comesToRest() {
        Frame window = window();
        AtomicLong lastChange = new AtomicLong(System.nanoTime());
        AWTEventListener listener = event -> {
            if (window.isAncestorOf((Component) event.getSource())) lastChange.set(System.nanoTime());
        };
        Toolkit.getDefaultToolkit().addAWTEventListener(listener, AWTEvent.COMPONENT_EVENT_MASK);
        until("the window at rest", () -> System.nanoTime() - lastChange.get() > REST_NANOSECONDS);
        Toolkit.getDefaultToolkit().removeAWTEventListener(listener);
    }

    void shootBoth(String name) {
        comesToRest();
        Window map = WindowManager.getCurrentWindow();
        Hands.raise(map);
        Hands.raise(window());
        desktop.shoot(map.getBounds().union(window().getBounds()), name);
    }

    /** Where a position on the ground is on the canvas of the current map. */
    private static Point onCanvas(double x, double y) {
        ImagePlus map = WindowManager.getCurrentImage();
        ImageCanvas canvas = map.getCanvas();
        return new Point(
                canvas.screenXD(map.getCalibration().getRawX(x)),
                canvas.screenYD(map.getCalibration().getRawY(y, map.getHeight())));
    }

    /** Clicks on the map at each of these positions on the ground, with no pause between them. */
    void clickMap(List<double[]> positions) {
        for (double[] position : positions) {
            Point at = onCanvas(position[0], position[1]);
            desktop.hands.click(WindowManager.getCurrentImage().getCanvas(), at.x, at.y);
        }
    }

    /** Drags the pointer around a rectangle on the ground. */
    void drawAround(double west, double south, double east, double north) {
        ImageCanvas canvas = WindowManager.getCurrentImage().getCanvas();
        double[][] corners = {{west, south}, {east, south}, {east, north}, {west, north}};
        for (double[] corner : corners) {
            Point at = onCanvas(corner[0], corner[1]);
            if (corner == corners[0]) desktop.hands.grab(canvas, at.x, at.y);
            else desktop.hands.dragTo(canvas, at.x, at.y);
        }
        desktop.hands.drop();
    }
}
