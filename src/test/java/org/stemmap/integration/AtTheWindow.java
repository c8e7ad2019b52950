package org.stemmap.integration;

import static org.stemmap.integration.Desktop.await;
import static org.stemmap.integration.Desktop.onEventThread;
import static org.stemmap.integration.Desktop.parts;
import static org.stemmap.integration.Desktop.until;

import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.ImageCanvas;
import java.awt.Component;
import java.awt.EventQueue;
import java.awt.Frame;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Window;
import java.awt.event.InputEvent;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.AbstractButton;
import javax.swing.JTabbedPane;
import javax.swing.JTextArea;

/** A user's eyes and hands on the stand window and the map beside it. */
abstract class AtTheWindow {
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

    /** Without a window manager, Java learns where a window is only by moving it. */
    void raise(Window window) {
        desktop.pauseInsteadOfWaiting();
        for (int step : new int[] {1, -1}) {
            window.setLocation(window.getX(), window.getY() + step);
            desktop.robot.delay(40);
        }
        window.toFront();
        desktop.robot.waitForIdle();
    }

    /** Clicks the window's button with the shortest name that has these words, once the window is no longer at work. */
    void click(String label) {
        Frame window = window();
        raise(window);
        Component button = await("the button " + label, () -> parts(window)
                .filter(part -> part instanceof AbstractButton && part.isShowing() && part.isEnabled())
                .filter(part -> String.valueOf(part.getName()).contains(label))
                .filter(part -> !words(window).contains("is at work"))
                .min(Comparator.comparingInt(part -> part.getName().length())));
        onEventThread(() -> {
            ((AbstractButton) button).scrollRectToVisible(new Rectangle(button.getSize()));
            return true;
        });
        desktop.click(button, 12, 10);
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
        raise(window());
        desktop.click(tabs, tabs.getBoundsAt(tab).x + 15, tabs.getBoundsAt(tab).y + 8);
    }

    /** A dialog's OK moves when its preview comes in, so it is pressed and not aimed at. */
    static void accept(Window dialog) {
        AbstractButton ok = await("OK", () -> parts(dialog)
                .filter(AbstractButton.class::isInstance)
                .map(AbstractButton.class::cast)
                .filter(button -> "OK".equals(button.getText()) && button.isEnabled())
                .findFirst());
        EventQueue.invokeLater(ok::doClick);
        until("the dialog closed", () -> !dialog.isShowing());
    }

    void shootBoth(String name) {
        Window map = WindowManager.getCurrentWindow();
        raise(map);
        raise(window());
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
        raise(WindowManager.getCurrentWindow());
        for (double[] position : positions) {
            Point at = onCanvas(position[0], position[1]);
            desktop.click(WindowManager.getCurrentImage().getCanvas(), at.x, at.y);
        }
    }

    /** Drags the pointer around a rectangle on the ground. */
    void drawAround(double west, double south, double east, double north) {
        raise(WindowManager.getCurrentWindow());
        double[][] corners = {{west, south}, {east, south}, {east, north}, {west, north}};
        for (double[] corner : corners) {
            Point at = onCanvas(corner[0], corner[1]);
            desktop.point(WindowManager.getCurrentImage().getCanvas(), at.x, at.y);
            // Java merges drags that wait in its queue, which would cut a corner off.
            desktop.robot.delay(150);
            if (corner == corners[0]) desktop.robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
        }
        desktop.robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
    }
}
