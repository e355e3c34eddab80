/**
 * The bitstreams of {@code KHR_meshopt_compression}, which include those of {@code EXT_meshopt_compression}. Names
 * follow the appendices of its specification. Faults are {@link java.lang.IllegalArgumentException}s.
 */
package org.rastrum.scene.internal.meshopt;
