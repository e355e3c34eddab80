/** What the module's unexported packages share. */
package org.rastrum.awt.internal;
