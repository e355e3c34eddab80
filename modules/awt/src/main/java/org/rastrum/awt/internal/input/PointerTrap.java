package org.rastrum.awt.internal.input;

import java.awt.AWTException;
import java.awt.Component;
import java.awt.Cursor;
import java.awt.MouseInfo;
import java.awt.Point;
import java.awt.PointerInfo;
import java.awt.Robot;
import java.awt.image.BufferedImage;
import org.jspecify.annotations.Nullable;

/** A captured pointer. AWT cannot grab one, so it is hidden, and put back in the middle whenever it moves. */
final class PointerTrap {
    private final Component component;
    private final Robot robot;
    private final @Nullable Cursor cursorBefore;
    private final Point caughtAt;
    private Point last;

    private PointerTrap(Component component, Robot robot) {
        this.component = component;
        this.robot = robot;
        cursorBefore = component.isCursorSet() ? component.getCursor() : null;
        caughtAt = pointerOr(middle());
        last = caughtAt;
    }

    /** Catches the pointer in a component that is showing. Returns null where programs may not move it. */
    static @Nullable PointerTrap spring(Component component) {
        try {
            PointerTrap trap = new PointerTrap(component, new Robot());
            BufferedImage nothing = new BufferedImage(1, 1, BufferedImage.TYPE_INT_ARGB);
            component.setCursor(component.getToolkit().createCustomCursor(nothing, new Point(), "none"));
            trap.recentre();
            return trap;
        } catch (AWTException e) {
            return null;
        }
    }

    /**
     * Returns how far the mouse has moved since the last call. It asks where the pointer is now, because an event does
     * not tell whether it happened before or after the pointer was last put back.
     */
    Point takeMotion() {
        Point now = pointerOr(last);
        if (now.equals(last) || !component.isShowing()) {
            return new Point();
        }
        // A pointer that turns up in the very middle was put there, by a system that does so late.
        Point motion = now.equals(middle()) ? new Point() : new Point(now.x - last.x, now.y - last.y);
        recentre();
        return motion;
    }

    /** Shows the pointer again, where it was caught. */
    void release() {
        component.setCursor(cursorBefore);
        robot.mouseMove(caughtAt.x, caughtAt.y);
    }

    private void recentre() {
        Point middle = middle();
        robot.mouseMove(middle.x, middle.y);
        last = pointerOr(middle);
    }

    private Point middle() {
        Point corner = component.getLocationOnScreen();
        return new Point(corner.x + component.getWidth() / 2, corner.y + component.getHeight() / 2);
    }

    private static Point pointerOr(Point otherwise) {
        PointerInfo pointer = MouseInfo.getPointerInfo();
        return pointer == null ? otherwise : pointer.getLocation();
    }
}
