package org.rastrum.app;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** What is held down, by place and by name. The events of names are derived here, so that all toolkits agree. */
final class Keyboard {
    /** A key keeps the name that it went down with, even if the layout changes before it comes up. */
    private final Map<PhysicalKey, Key> places = new EnumMap<>(PhysicalKey.class);

    private final Set<Key> names = EnumSet.noneOf(Key.class);

    /** Takes note of an event, and passes it on with any that follows from it. */
    void follow(InputEvent event, Consumer<InputEvent> sink) {
        if (event instanceof InputEvent.PhysicalKeyPressed pressed) {
            press(pressed, sink);
        } else if (event instanceof InputEvent.PhysicalKeyReleased released) {
            release(released, sink);
        } else {
            if (event instanceof InputEvent.KeyPressed pressed) {
                names.add(pressed.key());
            } else if (event instanceof InputEvent.KeyReleased released) {
                names.remove(released.key());
            }
            sink.accept(event);
        }
    }

    boolean isDown(Key key) {
        return names.contains(key);
    }

    boolean isDown(PhysicalKey position) {
        return places.containsKey(position);
    }

    Modifiers modifiers() {
        return new Modifiers(isDown(Key.SHIFT), isDown(Key.CONTROL), isDown(Key.ALT), isDown(Key.SUPER));
    }

    private void press(InputEvent.PhysicalKeyPressed event, Consumer<InputEvent> sink) {
        Key name = places.computeIfAbsent(event.position(), unused -> event.key());
        if (name == Key.UNKNOWN) {
            sink.accept(event);
        } else {
            boolean repeat = !names.add(name);
            sink.accept(event);
            sink.accept(new InputEvent.KeyPressed(name, repeat));
        }
    }

    private void release(InputEvent.PhysicalKeyReleased event, Consumer<InputEvent> sink) {
        Key name = places.remove(event.position());
        if (name != null) {
            boolean last = !places.containsValue(name) && names.remove(name);
            sink.accept(event);
            if (last) {
                sink.accept(new InputEvent.KeyReleased(name));
            }
        }
    }
}
