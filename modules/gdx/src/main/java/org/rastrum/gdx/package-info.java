/** A libGDX back end that draws with Rastrum. Start at {@link org.rastrum.gdx.RastrumApplication}. */
@NullMarked
package org.rastrum.gdx;

import org.jspecify.annotations.NullMarked;
