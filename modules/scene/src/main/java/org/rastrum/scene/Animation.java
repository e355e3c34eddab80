package org.rastrum.scene;

import java.util.List;

/**
 * Channels that play together.
 *
 * @param name the name in the file, or an empty string
 * @param channels what moves
 */
public record Animation(String name, List<Channel> channels) {
    /** Copies the list. */
    public Animation {
        channels = List.copyOf(channels);
    }

    /** {@return the time of the last key, in seconds} */
    public double duration() {
        return channels.stream().mapToDouble(Channel::endTime).max().orElse(0);
    }
}
