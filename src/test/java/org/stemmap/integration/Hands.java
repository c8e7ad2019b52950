package org.stemmap.integration;

import static org.stemmap.integration.Desktop.await;
import static org.stemmap.integration.Desktop.check;
import static org.stemmap.integration.Desktop.onEventThread;
import static org.stemmap.integration.Desktop.until;

import java.awt.AWTEvent;
import java.awt.AWTException;
import java.awt.Component;
import java.awt.KeyboardFocusManager;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Toolkit;
import java.awt.Window;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;

/**
 * The real pointer and keyboard. Each step waits until its own event has arrived in Java, and not for a length of time,
 * so that a scenario goes the same way on a quick machine and on a busy one. Like a user, it looks whether the pointer
 * is on a part before it clicks, and clicks again where the part moved away at that moment.
 */
final class Hands {
    private static final int BUTTON = InputEvent.BUTTON1_DOWN_MASK;

    /** A part that is missed this often is hidden, or never comes to rest. */
    private static final int MOST_TRIES = 30;

    /** No event comes where the pointer is beside all windows, so it is aimed anew after this many looks. */
    private static final int LOOKS_FOR_THE_POINTER = 50;

    /** This many pixels are beyond the trembling that a double click allows. */
    private static final int ASIDE = 12;

    private final Robot robot = new Robot();

    /** The events since the last step began. Only the event thread uses the list. */
    private final List<InputEvent> arrived = new ArrayList<>();

    /** The window that was clicked last, to which the keys go. */
    private Window clicked;

    Hands() throws AWTException {
        Toolkit.getDefaultToolkit()
                .addAWTEventListener(
                        event -> arrived.add((InputEvent) event),
                        AWTEvent.MOUSE_EVENT_MASK | AWTEvent.MOUSE_MOTION_EVENT_MASK);
        KeyboardFocusManager.getCurrentKeyboardFocusManager().addKeyEventDispatcher(event -> !arrived.add(event));
    }

    /** Without a window manager, Java learns where a window is only by moving it. */
    static void raise(Window window) {
        for (int step : new int[] {1, -1}) {
            onEventThread(() -> {
                window.setLocation(window.getX(), Math.max(0, window.getY() + step));
                window.toFront();
                return true;
            });
            Toolkit.getDefaultToolkit().sync();
        }
    }

    void click(Component on, int x, int y) {
        click(String.valueOf(on.getClass()), () -> Optional.of(on), new Point(x, y));
    }

    /** Clicks a button that is looked for anew at each try, since a window may replace its buttons at any time. */
    void clickButton(String label, Supplier<Optional<Component>> look) {
        click("the button " + label, look, new Point(12, 10));
    }

    private void click(String what, Supplier<Optional<Component>> look, Point spot) {
        for (int tries = 0; tries < MOST_TRIES; tries++) {
            Component on = await(what, () -> look.get().filter(part -> part.isShowing() && part.isEnabled()));
            if (!tryToAim(on, spot)) continue;
            pressAndRelease(1);
            if (saw(event -> event.getID() == MouseEvent.MOUSE_RELEASED && isOn(on, event))) return;
        }
        throw new AssertionError("Never hit " + what);
    }

    private static boolean isOn(Component part, InputEvent event) {
        return event.getComponent() == part && part.contains(((MouseEvent) event).getPoint());
    }

    void doubleClick(Component on, int x, int y) {
        aim(on, x, y);
        pressAndRelease(2);
    }

    private void pressAndRelease(int times) {
        begin();
        for (int click = 0; click < times; click++) {
            robot.mousePress(BUTTON);
            robot.mouseRelease(BUTTON);
        }
        awaitEvent(
                "the click",
                event -> event.getID() == MouseEvent.MOUSE_RELEASED && ((MouseEvent) event).getClickCount() >= times);
    }

    /** Puts the pointer on this pixel of a part. */
    void aim(Component on, int x, int y) {
        for (int tries = 0; tries < MOST_TRIES; tries++) {
            if (tryToAim(on, new Point(x, y))) return;
        }
        throw new AssertionError("Never got the pointer onto " + on);
    }

    private boolean tryToAim(Component on, Point spot) {
        Window window = onEventThread(() -> SwingUtilities.getWindowAncestor(on));
        Optional<Point> target = onScreen(on, spot);
        if (window == null || !target.isPresent()) return false;
        begin();
        robot.mouseMove(target.get().x + 1, target.get().y);
        robot.mouseMove(target.get().x, target.get().y);
        Predicate<InputEvent> there = movedTo(target.get());
        for (int look = 0; look < LOOKS_FOR_THE_POINTER && !saw(there); look++) robot.delay(10);
        if (saw(there.and(event -> hits(on, spot, (MouseEvent) event)))) {
            clicked = window;
            return true;
        }
        raise(window);
        robot.delay(50);
        return false;
    }

    private static Optional<Point> onScreen(Component on, Point spot) {
        return onEventThread(() -> {
            if (!on.isShowing()) return Optional.empty();
            if (on instanceof JComponent) ((JComponent) on).scrollRectToVisible(new Rectangle(spot.x, spot.y, 2, 2));
            Point corner = on.getLocationOnScreen();
            return Optional.of(new Point(corner.x + spot.x, corner.y + spot.y));
        });
    }

    private static Predicate<InputEvent> movedTo(Point screen) {
        return event -> (event.getID() == MouseEvent.MOUSE_MOVED || event.getID() == MouseEvent.MOUSE_DRAGGED)
                && ((MouseEvent) event).getLocationOnScreen().equals(screen);
    }

    /** Whether the event came to that pixel of the part, and the part is still where it was then. */
    private static boolean hits(Component on, Point spot, MouseEvent event) {
        return event.getComponent() == on
                && event.getPoint().equals(spot)
                && on.isShowing()
                && on.getLocationOnScreen()
                        .equals(new Point(event.getXOnScreen() - spot.x, event.getYOnScreen() - spot.y));
    }

    /** Presses the mouse button on this pixel of a part, and keeps it down. */
    void grab(Component on, int x, int y) {
        // A pointer that has been away makes no double click of this press and the one before.
        aim(on, x + ASIDE, y);
        aim(on, x, y);
        begin();
        robot.mousePress(BUTTON);
        awaitEvent("the press", event -> event.getID() == MouseEvent.MOUSE_PRESSED);
    }

    void dragTo(Component on, int x, int y) {
        Point target = onScreen(on, new Point(x, y)).get();
        begin();
        robot.mouseMove(target.x, target.y);
        awaitEvent("the drag", movedTo(target));
    }

    void drop() {
        begin();
        robot.mouseRelease(BUTTON);
        awaitEvent("the release", event -> event.getID() == MouseEvent.MOUSE_RELEASED);
    }

    /** The key goes up at once, or a busy machine would repeat it. */
    void key(int code) {
        check(clicked != null, "keys go to a window that was clicked");
        until("the keyboard in " + clicked.getName(), clicked::isFocused);
        begin();
        robot.keyPress(code);
        robot.keyRelease(code);
        awaitEvent(
                "the key " + KeyEvent.getKeyText(code),
                event -> event.getID() == KeyEvent.KEY_PRESSED && ((KeyEvent) event).getKeyCode() == code);
    }

    /** Does something while Alt, Shift or Ctrl is down. */
    void holding(int code, Runnable step) {
        robot.keyPress(code);
        step.run();
        robot.keyRelease(code);
    }

    private void begin() {
        onEventThread(() -> arrived.removeIf(event -> true));
    }

    /** It asks on the event thread, which by then has handled the event. */
    private boolean saw(Predicate<InputEvent> wanted) {
        return onEventThread(() -> arrived.stream().anyMatch(wanted));
    }

    private void awaitEvent(String what, Predicate<InputEvent> wanted) {
        until(what, () -> arrived.stream().anyMatch(wanted));
    }
}
