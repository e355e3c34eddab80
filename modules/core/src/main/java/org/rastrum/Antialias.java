package org.rastrum;

import org.rastrum.internal.ground.filter.Filter;

/** The filter that a shape is convolved with to find each pixel's coverage. */
public enum Antialias {
    /** No filter: a pixel is covered when its centre is. */
    NONE,
    /** The pixel's square, which gives the exact covered area. */
    AREA,
    /** A cone of radius one pixel. Lines keep the same weight at every slope. */
    CONE,
    /** A Gaussian of sigma 0.5 pixel, cut at radius 1.5. The softest of the three. */
    GAUSSIAN;

    Filter filter() {
        return switch (this) {
            case NONE -> Filter.POINT;
            case AREA -> Filter.BOX;
            case CONE -> Filter.CONE;
            case GAUSSIAN -> Filter.GAUSSIAN;
        };
    }
}
