package org.rastrum.scene;

import java.util.Objects;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.joml.Vector4f;
import org.joml.Vector4fc;
import org.jspecify.annotations.Nullable;

/** How a surface looks, in the metallic-roughness model of glTF 2.0. */
public final class Material {
    /** Light grey plastic, visible from both sides: for geometry that comes without a material or colours. */
    public static final Material DEFAULT = builder()
            .colorSpace(ColorSpace.SRGB)
            .baseColor(0.8f, 0.8f, 0.8f, 1)
            .doubleSided(true)
            .build();

    private final String name;
    private final ColorSpace colorSpace;
    private final Vector4fc baseColor;
    private final @Nullable TextureMap baseColorMap;
    private final float metallic;
    private final float roughness;
    private final @Nullable TextureMap metallicRoughnessMap;
    private final @Nullable TextureMap normalMap;
    private final float normalScale;
    private final @Nullable TextureMap occlusionMap;
    private final float occlusionStrength;
    private final Vector3fc emissive;
    private final @Nullable TextureMap emissiveMap;
    private final AlphaMode alphaMode;
    private final float alphaCutoff;
    private final boolean doubleSided;
    private final boolean unlit;
    private final float ior;
    private final Specular specular;
    private final Clearcoat clearcoat;
    private final Transmission transmission;

    private Material(Builder builder) {
        name = builder.name;
        colorSpace = builder.colorSpace;
        baseColor = builder.baseColor;
        baseColorMap = builder.baseColorMap;
        metallic = builder.metallic;
        roughness = builder.roughness;
        metallicRoughnessMap = builder.metallicRoughnessMap;
        normalMap = builder.normalMap;
        normalScale = builder.normalScale;
        occlusionMap = builder.occlusionMap;
        occlusionStrength = builder.occlusionStrength;
        emissive = builder.emissive;
        emissiveMap = builder.emissiveMap;
        alphaMode = builder.alphaMode;
        alphaCutoff = builder.alphaCutoff;
        doubleSided = builder.doubleSided;
        unlit = builder.unlit;
        ior = builder.ior;
        specular = builder.specular;
        clearcoat = builder.clearcoat;
        transmission = builder.transmission;
    }

    /** {@return a builder that starts as white, opaque, single-sided plastic of roughness 0.5, in linear colour} */
    public static Builder builder() {
        return new Builder();
    }

    /** {@return a builder that starts as this material} */
    public Builder toBuilder() {
        Builder builder = new Builder();
        builder.name = name;
        builder.colorSpace = colorSpace;
        builder.baseColor = baseColor;
        builder.baseColorMap = baseColorMap;
        builder.metallic = metallic;
        builder.roughness = roughness;
        builder.metallicRoughnessMap = metallicRoughnessMap;
        builder.normalMap = normalMap;
        builder.normalScale = normalScale;
        builder.occlusionMap = occlusionMap;
        builder.occlusionStrength = occlusionStrength;
        builder.emissive = emissive;
        builder.emissiveMap = emissiveMap;
        builder.alphaMode = alphaMode;
        builder.alphaCutoff = alphaCutoff;
        builder.doubleSided = doubleSided;
        builder.unlit = unlit;
        builder.ior = ior;
        builder.specular = specular;
        builder.clearcoat = clearcoat;
        builder.transmission = transmission;
        return builder;
    }

    /** {@return the name in the file, or an empty string} */
    public String name() {
        return name;
    }

    /** {@return how the colour factors and vertex colours are meant} */
    public ColorSpace colorSpace() {
        return colorSpace;
    }

    /** {@return red, green, blue and alpha, from 0 to 1} */
    public Vector4fc baseColor() {
        return baseColor;
    }

    /** {@return the sRGB map that multiplies the base colour, or null} */
    public @Nullable TextureMap baseColorMap() {
        return baseColorMap;
    }

    /** {@return 0 for a dielectric, 1 for a metal} */
    public float metallic() {
        return metallic;
    }

    /** {@return 0 for a mirror, 1 for a matte surface} */
    public float roughness() {
        return roughness;
    }

    /** {@return the map whose green multiplies roughness and blue metallic, or null} */
    public @Nullable TextureMap metallicRoughnessMap() {
        return metallicRoughnessMap;
    }

    /** {@return the tangent-space normal map, or null} */
    public @Nullable TextureMap normalMap() {
        return normalMap;
    }

    /** {@return the factor on the normal map's x and y} */
    public float normalScale() {
        return normalScale;
    }

    /** {@return the map whose red is the share of ambient light that arrives, or null} */
    public @Nullable TextureMap occlusionMap() {
        return occlusionMap;
    }

    /** {@return how far the occlusion map applies, from 0 to 1} */
    public float occlusionStrength() {
        return occlusionStrength;
    }

    /** {@return the red, green and blue light that the surface gives off} */
    public Vector3fc emissive() {
        return emissive;
    }

    /** {@return the sRGB map that multiplies the emissive colour, or null} */
    public @Nullable TextureMap emissiveMap() {
        return emissiveMap;
    }

    /** {@return what alpha does} */
    public AlphaMode alphaMode() {
        return alphaMode;
    }

    /** {@return the least alpha that {@link AlphaMode#MASK} keeps} */
    public float alphaCutoff() {
        return alphaCutoff;
    }

    /** {@return whether back faces are drawn, lit with the normal reversed} */
    public boolean doubleSided() {
        return doubleSided;
    }

    /** {@return whether the base colour is shown without lighting} */
    public boolean unlit() {
        return unlit;
    }

    /** {@return the index of refraction} */
    public float ior() {
        return ior;
    }

    /** {@return what scales the reflection of the parts that are not metal} */
    public Specular specular() {
        return specular;
    }

    /** {@return the varnish} */
    public Clearcoat clearcoat() {
        return clearcoat;
    }

    /** {@return the light that passes through} */
    public Transmission transmission() {
        return transmission;
    }

    /** Collects a material's properties. A number that is not finite throws {@link IllegalArgumentException}. */
    public static final class Builder {
        private String name = "";
        private ColorSpace colorSpace = ColorSpace.LINEAR;
        private Vector4fc baseColor = new Vector4f(1);
        private @Nullable TextureMap baseColorMap;
        private float metallic;
        private float roughness = 0.5f;
        private @Nullable TextureMap metallicRoughnessMap;
        private @Nullable TextureMap normalMap;
        private float normalScale = 1;
        private @Nullable TextureMap occlusionMap;
        private float occlusionStrength = 1;
        private Vector3fc emissive = new Vector3f();
        private @Nullable TextureMap emissiveMap;
        private AlphaMode alphaMode = AlphaMode.OPAQUE;
        private float alphaCutoff = 0.5f;
        private boolean doubleSided;
        private boolean unlit;
        private float ior = 1.5f;
        private Specular specular = Specular.FULL;
        private Clearcoat clearcoat = Clearcoat.NONE;
        private Transmission transmission = Transmission.NONE;

        private Builder() {}

        /**
         * Sets the name.
         *
         * @param name the name in the file, or an empty string
         * @return this builder
         */
        public Builder name(String name) {
            this.name = Objects.requireNonNull(name);
            return this;
        }

        /**
         * Sets the colour space.
         *
         * @param colorSpace how the colour factors and vertex colours are meant
         * @return this builder
         */
        public Builder colorSpace(ColorSpace colorSpace) {
            this.colorSpace = Objects.requireNonNull(colorSpace);
            return this;
        }

        /**
         * Sets the base colour.
         *
         * @param red from 0 to 1
         * @param green from 0 to 1
         * @param blue from 0 to 1
         * @param alpha from 0 to 1
         * @return this builder
         */
        public Builder baseColor(float red, float green, float blue, float alpha) {
            baseColor = new Vector4f(
                    Finite.check("red", red),
                    Finite.check("green", green),
                    Finite.check("blue", blue),
                    Finite.check("alpha", alpha));
            return this;
        }

        /**
         * Sets the base colour map.
         *
         * @param baseColorMap the sRGB map that multiplies the base colour, or null
         * @return this builder
         */
        public Builder baseColorMap(@Nullable TextureMap baseColorMap) {
            this.baseColorMap = baseColorMap;
            return this;
        }

        /**
         * Sets how metallic the surface is.
         *
         * @param metallic 0 for a dielectric, 1 for a metal
         * @return this builder
         */
        public Builder metallic(float metallic) {
            this.metallic = Finite.check("metallic", metallic);
            return this;
        }

        /**
         * Sets the roughness.
         *
         * @param roughness 0 for a mirror, 1 for a matte surface
         * @return this builder
         */
        public Builder roughness(float roughness) {
            this.roughness = Finite.check("roughness", roughness);
            return this;
        }

        /**
         * Sets the metallic roughness map.
         *
         * @param metallicRoughnessMap the map whose green multiplies roughness and blue metallic, or null
         * @return this builder
         */
        public Builder metallicRoughnessMap(@Nullable TextureMap metallicRoughnessMap) {
            this.metallicRoughnessMap = metallicRoughnessMap;
            return this;
        }

        /**
         * Sets the normal map.
         *
         * @param normalMap the tangent-space normal map, or null
         * @return this builder
         */
        public Builder normalMap(@Nullable TextureMap normalMap) {
            this.normalMap = normalMap;
            return this;
        }

        /**
         * Sets the normal scale.
         *
         * @param normalScale the factor on the normal map's x and y
         * @return this builder
         */
        public Builder normalScale(float normalScale) {
            this.normalScale = Finite.check("normalScale", normalScale);
            return this;
        }

        /**
         * Sets the occlusion map.
         *
         * @param occlusionMap the map whose red is the share of ambient light that arrives, or null
         * @return this builder
         */
        public Builder occlusionMap(@Nullable TextureMap occlusionMap) {
            this.occlusionMap = occlusionMap;
            return this;
        }

        /**
         * Sets the occlusion strength.
         *
         * @param occlusionStrength how far the occlusion map applies, from 0 to 1
         * @return this builder
         */
        public Builder occlusionStrength(float occlusionStrength) {
            this.occlusionStrength = Finite.check("occlusionStrength", occlusionStrength);
            return this;
        }

        /**
         * Sets the emissive colour.
         *
         * @param red 0 or more
         * @param green 0 or more
         * @param blue 0 or more
         * @return this builder
         */
        public Builder emissive(float red, float green, float blue) {
            emissive = new Vector3f(Finite.check("red", red), Finite.check("green", green), Finite.check("blue", blue));
            return this;
        }

        /**
         * Sets the emissive map.
         *
         * @param emissiveMap the sRGB map that multiplies the emissive colour, or null
         * @return this builder
         */
        public Builder emissiveMap(@Nullable TextureMap emissiveMap) {
            this.emissiveMap = emissiveMap;
            return this;
        }

        /**
         * Sets the alpha mode.
         *
         * @param alphaMode what alpha does
         * @return this builder
         */
        public Builder alphaMode(AlphaMode alphaMode) {
            this.alphaMode = Objects.requireNonNull(alphaMode);
            return this;
        }

        /**
         * Sets the alpha cutoff.
         *
         * @param alphaCutoff the least alpha that {@link AlphaMode#MASK} keeps
         * @return this builder
         */
        public Builder alphaCutoff(float alphaCutoff) {
            this.alphaCutoff = Finite.check("alphaCutoff", alphaCutoff);
            return this;
        }

        /**
         * Sets whether the surface has two sides.
         *
         * @param doubleSided whether back faces are drawn, lit with the normal reversed
         * @return this builder
         */
        public Builder doubleSided(boolean doubleSided) {
            this.doubleSided = doubleSided;
            return this;
        }

        /**
         * Sets whether lighting is skipped.
         *
         * @param unlit whether the base colour is shown without lighting
         * @return this builder
         */
        public Builder unlit(boolean unlit) {
            this.unlit = unlit;
            return this;
        }

        /**
         * Sets the index of refraction.
         *
         * @param ior 1.5 for glass and most plastics; 0 leaves the reflection to the specular colour
         * @return this builder
         */
        public Builder ior(float ior) {
            this.ior = Math.max(0, Finite.check("ior", ior));
            return this;
        }

        /**
         * Sets what scales the reflection of the parts that are not metal.
         *
         * @param specular {@link Specular#FULL} at first
         * @return this builder
         */
        public Builder specular(Specular specular) {
            this.specular = Objects.requireNonNull(specular);
            return this;
        }

        /**
         * Sets the varnish.
         *
         * @param clearcoat {@link Clearcoat#NONE} at first
         * @return this builder
         */
        public Builder clearcoat(Clearcoat clearcoat) {
            this.clearcoat = Objects.requireNonNull(clearcoat);
            return this;
        }

        /**
         * Sets the light that passes through.
         *
         * @param transmission {@link Transmission#NONE} at first
         * @return this builder
         */
        public Builder transmission(Transmission transmission) {
            this.transmission = Objects.requireNonNull(transmission);
            return this;
        }

        /** {@return the material} */
        public Material build() {
            return new Material(this);
        }
    }
}
