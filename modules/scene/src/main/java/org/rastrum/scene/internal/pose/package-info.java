/** Where everything is at one moment: node matrices, skinned and morphed vertices, and the space that they take. */
package org.rastrum.scene.internal.pose;
