/** What every stage stands on: kernels, colours, threads, tiles, bins, and the engine that runs a pass. */
package org.rastrum.internal.ground;
