/**
 * Draco, decoded by the Drako library. The library trusts its input, so this package checks sizes before it runs and
 * watches it while it does. Faults are {@link java.lang.IllegalArgumentException}s.
 */
package org.rastrum.scene.internal.draco;
