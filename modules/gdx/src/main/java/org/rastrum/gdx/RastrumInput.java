package org.rastrum.gdx;

import com.badlogic.gdx.InputProcessor;
import com.badlogic.gdx.backends.headless.mock.input.MockInput;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Keys, touches and the mouse. Any thread may feed events, and the application gets them at the start of the next
 * frame. Keys are those of {@code Input.Keys}, and places are pixels from the top left.
 */
public final class RastrumInput extends MockInput {
    private static final int POINTERS = 20;

    private final Queue<Runnable> events = new ConcurrentLinkedQueue<>();
    private final Pointer[] pointers = new Pointer[POINTERS];
    private final BitSet keys = new BitSet();
    private final BitSet newKeys = new BitSet();
    private final BitSet newButtons = new BitSet();
    private final BitSet caughtKeys = new BitSet();
    private final Consumer<Boolean> catchCursor;
    private @Nullable InputProcessor processor;
    private volatile boolean cursorCaught;
    private long time;

    private static final class Pointer {
        final BitSet buttons = new BitSet();
        int x;
        int y;
        int deltaX;
        int deltaY;
    }

    RastrumInput(Consumer<Boolean> catchCursor) {
        this.catchCursor = catchCursor;
        Arrays.setAll(pointers, i -> new Pointer());
    }

    /** Presses a key. */
    public void keyDown(int key) {
        Objects.checkIndex(key, Keys.MAX_KEYCODE + 1);
        events.add(() -> {
            // A key that is held down repeats only what it types.
            if (!keys.get(key)) {
                keys.set(key);
                newKeys.set(key);
                tell(to -> to.keyDown(key));
            }
        });
    }

    /** Lets go of a key. */
    public void keyUp(int key) {
        Objects.checkIndex(key, Keys.MAX_KEYCODE + 1);
        events.add(() -> release(key));
    }

    /** Types characters, without pressing any key. */
    public void type(CharSequence text) {
        text.chars().forEach(character -> events.add(() -> tell(to -> to.keyTyped((char) character))));
    }

    /** Puts down a finger, 0 to 19, or presses one of the {@code Input.Buttons} of the mouse, which is pointer 0. */
    public void touchDown(int x, int y, int pointer, int button) {
        checkTouch(pointer, button);
        events.add(() -> {
            place(pointers[pointer], x, y);
            pointers[pointer].buttons.set(button);
            newButtons.set(button);
            tell(to -> to.touchDown(x, y, pointer, button));
        });
    }

    /** Lifts a finger, or lets go of a button. */
    public void touchUp(int x, int y, int pointer, int button) {
        checkTouch(pointer, button);
        events.add(() -> {
            place(pointers[pointer], x, y);
            pointers[pointer].buttons.clear(button);
            tell(to -> to.touchUp(x, y, pointer, button));
        });
    }

    /** Moves a pointer, which is a drag while it is down. */
    public void move(int x, int y, int pointer) {
        checkTouch(pointer, Buttons.LEFT);
        events.add(() -> {
            place(pointers[pointer], x, y);
            tell(to -> isTouched(pointer) ? to.touchDragged(x, y, pointer) : to.mouseMoved(x, y));
        });
    }

    /** Turns the wheel, by notches to the right and downwards. */
    public void scroll(float x, float y) {
        events.add(() -> tell(to -> to.scrolled(x, y)));
    }

    /** Starts a frame, and tells whether anything has happened since the last. */
    boolean deliver(long nanos) {
        time = nanos;
        newKeys.clear();
        newButtons.clear();
        for (Pointer pointer : pointers) {
            pointer.deltaX = 0;
            pointer.deltaY = 0;
        }
        int count = events.size();
        for (int i = 0; i < count; i++) {
            events.remove().run();
        }
        return count > 0;
    }

    private void release(int key) {
        if (keys.get(key)) {
            keys.clear(key);
            tell(to -> to.keyUp(key));
        }
    }

    @SuppressWarnings("ReturnValueIgnored")
    private void tell(Predicate<InputProcessor> event) {
        if (processor != null) {
            event.test(processor);
        }
    }

    private static void checkTouch(int pointer, int button) {
        Objects.checkIndex(pointer, POINTERS);
        Objects.checkIndex(button, Buttons.FORWARD + 1);
    }

    private static void place(Pointer pointer, int x, int y) {
        pointer.deltaX += x - pointer.x;
        pointer.deltaY += y - pointer.y;
        pointer.x = x;
        pointer.y = y;
    }

    private Pointer pointer(int number) {
        return number >= 0 && number < POINTERS ? pointers[number] : new Pointer();
    }

    @Override
    public int getMaxPointers() {
        return POINTERS;
    }

    @Override
    public int getX() {
        return getX(0);
    }

    @Override
    public int getX(int pointer) {
        return pointer(pointer).x;
    }

    @Override
    public int getY() {
        return getY(0);
    }

    @Override
    public int getY(int pointer) {
        return pointer(pointer).y;
    }

    @Override
    public int getDeltaX() {
        return getDeltaX(0);
    }

    @Override
    public int getDeltaX(int pointer) {
        return pointer(pointer).deltaX;
    }

    @Override
    public int getDeltaY() {
        return getDeltaY(0);
    }

    @Override
    public int getDeltaY(int pointer) {
        return pointer(pointer).deltaY;
    }

    @Override
    public boolean isTouched() {
        return IntStream.range(0, POINTERS).anyMatch(this::isTouched);
    }

    @Override
    public boolean isTouched(int pointer) {
        return !pointer(pointer).buttons.isEmpty();
    }

    @Override
    public boolean justTouched() {
        return !newButtons.isEmpty();
    }

    @Override
    public float getPressure() {
        return getPressure(0);
    }

    @Override
    public float getPressure(int pointer) {
        return isTouched(pointer) ? 1 : 0;
    }

    @Override
    public boolean isButtonPressed(int button) {
        return button >= 0 && pointers[0].buttons.get(button);
    }

    @Override
    public boolean isButtonJustPressed(int button) {
        return button >= 0 && newButtons.get(button);
    }

    @Override
    public boolean isKeyPressed(int key) {
        return key == Keys.ANY_KEY ? !keys.isEmpty() : key >= 0 && keys.get(key);
    }

    @Override
    public boolean isKeyJustPressed(int key) {
        return key == Keys.ANY_KEY ? !newKeys.isEmpty() : key >= 0 && newKeys.get(key);
    }

    @Override
    public void setCatchKey(int key, boolean caught) {
        caughtKeys.set(key, caught);
    }

    @Override
    public boolean isCatchKey(int key) {
        return key >= 0 && caughtKeys.get(key);
    }

    @Override
    public void setCursorCatched(boolean caught) {
        cursorCaught = caught;
        catchCursor.accept(caught);
    }

    @Override
    public boolean isCursorCatched() {
        return cursorCaught;
    }

    @Override
    public long getCurrentEventTime() {
        return time;
    }

    @Override
    public void setInputProcessor(@Nullable InputProcessor next) {
        processor = next;
    }

    @Override
    public @Nullable InputProcessor getInputProcessor() {
        return processor;
    }

    @Override
    public boolean isPeripheralAvailable(Peripheral peripheral) {
        return peripheral == Peripheral.HardwareKeyboard;
    }
}
