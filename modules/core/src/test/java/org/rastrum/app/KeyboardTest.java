package org.rastrum.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class KeyboardTest {
    private final Keyboard keyboard = new Keyboard();
    private final List<InputEvent> events = new ArrayList<>();

    @Test
    void eitherShiftCounts() {
        press(PhysicalKey.LEFT_SHIFT, Key.SHIFT);
        press(PhysicalKey.RIGHT_SHIFT, Key.SHIFT);
        release(PhysicalKey.LEFT_SHIFT);
        assertThat(keyboard.modifiers()).isEqualTo(new Modifiers(true, false, false, false));
        assertThat(keyboard.isDown(PhysicalKey.LEFT_SHIFT)).isFalse();
        assertThat(events).doesNotContain(new InputEvent.KeyReleased(Key.SHIFT));
        release(PhysicalKey.RIGHT_SHIFT);
        assertThat(keyboard.isDown(Key.SHIFT)).isFalse();
        assertThat(events).endsWith(new InputEvent.KeyReleased(Key.SHIFT));
    }

    @Test
    void aChangeOfLayoutLeavesNoKeyStuck() {
        press(PhysicalKey.W, Key.W);
        press(PhysicalKey.W, Key.Z);
        release(PhysicalKey.W);
        assertThat(events)
                .containsSubsequence(
                        new InputEvent.KeyPressed(Key.W, false),
                        new InputEvent.KeyPressed(Key.W, true),
                        new InputEvent.KeyReleased(Key.W));
        assertThat(keyboard.isDown(Key.Z)).isFalse();
    }

    @Test
    void aKeyWithNoNameHasOnlyItsPlace() {
        press(PhysicalKey.SLASH, Key.UNKNOWN);
        assertThat(keyboard.isDown(PhysicalKey.SLASH)).isTrue();
        release(PhysicalKey.SLASH);
        assertThat(events).hasSize(2);
    }

    @Test
    void namesFollowTheLayoutWhereItIsLatin() {
        assertThat(PhysicalKey.Q.nameIn('a')).as("French").isEqualTo(Key.A);
        assertThat(PhysicalKey.DIGIT_6.nameIn('-')).as("French").isEqualTo(Key.DIGIT_6);
        assertThat(PhysicalKey.SLASH.nameIn('!')).as("French").isEqualTo(Key.UNKNOWN);
        assertThat(PhysicalKey.SLASH.nameIn('-')).as("German").isEqualTo(Key.MINUS);
        assertThat(PhysicalKey.KEYPAD_DECIMAL.nameIn(',')).as("German").isEqualTo(Key.PERIOD);
        assertThat(PhysicalKey.S.nameIn('\u044B')).as("Russian").isEqualTo(Key.S);
        assertThat(PhysicalKey.F12.nameIn(0)).isEqualTo(Key.F12);
    }

    private void press(PhysicalKey position, Key key) {
        keyboard.follow(new InputEvent.PhysicalKeyPressed(position, key, keyboard.isDown(position)), events::add);
    }

    private void release(PhysicalKey position) {
        keyboard.follow(new InputEvent.PhysicalKeyReleased(position), events::add);
    }
}
