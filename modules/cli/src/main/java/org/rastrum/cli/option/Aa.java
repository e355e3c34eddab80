package org.rastrum.cli.option;

import org.rastrum.Antialias;

/** The choices of {@code --aa}. */
public enum Aa {
    NONE,
    AREA,
    CONE,
    GAUSSIAN,
    MSAA;

    /** The filter for 2D shapes. They have no samples, so exact area coverage stands in for multisampling. */
    public Antialias filter() {
        return this == MSAA ? Antialias.AREA : Antialias.valueOf(name());
    }
}
