package org.rastrum.internal.canvas;

import org.rastrum.internal.composite.Ink;
import org.rastrum.internal.filter.Filter;
import org.rastrum.shape.FillRule;

/** The drawing state that changes seldom, which a run of recorded shapes shares. */
record Style(Ink ink, Clip clip, Filter filter, FillRule fillRule) {}
