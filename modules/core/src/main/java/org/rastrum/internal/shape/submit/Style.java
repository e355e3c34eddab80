package org.rastrum.internal.shape.submit;

import org.rastrum.internal.ground.filter.Filter;
import org.rastrum.internal.shape.composite.Ink;
import org.rastrum.shape.FillRule;

/** The drawing state that changes seldom, which a run of recorded shapes shares. */
record Style(Ink ink, Clip clip, Filter filter, FillRule fillRule) {}
