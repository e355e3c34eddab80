package org.rastrum.paint;

import org.rastrum.internal.ground.color.Argb;

/** The twelve operators of Porter and Duff. Each adds a share of the source to a share of the destination. */
public enum PorterDuff implements Composite {
    /** Neither. */
    CLEAR,
    /** The source alone. */
    SRC,
    /** The destination alone. */
    DST,
    /** The source over the destination: ordinary painting. */
    SRC_OVER,
    /** The destination over the source. */
    DST_OVER,
    /** The source, where the destination is. */
    SRC_IN,
    /** The destination, where the source is. */
    DST_IN,
    /** The source, where the destination is not. */
    SRC_OUT,
    /** The destination, where the source is not. */
    DST_OUT,
    /** The source over the destination, where the destination is. */
    SRC_ATOP,
    /** The destination over the source, where the source is. */
    DST_ATOP,
    /** Each, where the other is not. */
    XOR;

    /**
     * {@return the share of the source that is kept, from 0 to 255}
     *
     * @param destinationAlpha the destination's alpha, from 0 to 255
     */
    public int sourceShare(int destinationAlpha) {
        return switch (this) {
            case CLEAR, DST, DST_IN, DST_OUT -> 0;
            case SRC, SRC_OVER -> 255;
            case SRC_IN, SRC_ATOP -> destinationAlpha;
            case DST_OVER, SRC_OUT, DST_ATOP, XOR -> 255 - destinationAlpha;
        };
    }

    /**
     * {@return the share of the destination that is kept, from 0 to 255}
     *
     * @param sourceAlpha the source's alpha, from 0 to 255
     */
    public int destinationShare(int sourceAlpha) {
        return switch (this) {
            case CLEAR, SRC, SRC_IN, SRC_OUT -> 0;
            case DST, DST_OVER -> 255;
            case DST_IN, DST_ATOP -> sourceAlpha;
            case SRC_OVER, DST_OUT, SRC_ATOP, XOR -> 255 - sourceAlpha;
        };
    }

    @Override
    public int combine(int source, int destination) {
        return Argb.mix(source, sourceShare(destination >>> 24), destination, destinationShare(source >>> 24));
    }
}
