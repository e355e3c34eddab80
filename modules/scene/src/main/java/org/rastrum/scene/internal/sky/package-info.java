/**
 * The light from all around a model. A {@link org.rastrum.scene.internal.sky.Source} is sampled on an octahedral map,
 * and a {@link org.rastrum.scene.internal.sky.Sky} blurs that for each roughness. Here y is up and z is the front.
 */
package org.rastrum.scene.internal.sky;
