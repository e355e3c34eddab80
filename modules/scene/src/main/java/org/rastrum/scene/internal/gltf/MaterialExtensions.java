package org.rastrum.scene.internal.gltf;

import static org.rastrum.scene.internal.gltf.Checks.within;

import de.javagl.jgltf.impl.v2.GlTFProperty;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import org.rastrum.scene.Clearcoat;
import org.rastrum.scene.Image;
import org.rastrum.scene.Material;
import org.rastrum.scene.Specular;
import org.rastrum.scene.TextureMap;
import org.rastrum.scene.Transmission;

/** Reads the {@code KHR_materials} extensions into a material whose core has been read. */
final class MaterialExtensions {
    private static final String UNLIT = "KHR_materials_unlit";
    private static final String SPECULAR_GLOSSINESS = "KHR_materials_pbrSpecularGlossiness";
    private static final String EMISSIVE_STRENGTH = "KHR_materials_emissive_strength";
    private static final String IOR = "KHR_materials_ior";
    private static final String SPECULAR = "KHR_materials_specular";
    private static final String CLEARCOAT = "KHR_materials_clearcoat";
    private static final String TRANSMISSION = "KHR_materials_transmission";
    private static final String VOLUME = "KHR_materials_volume";

    static final Set<String> NAMES =
            Set.of(UNLIT, SPECULAR_GLOSSINESS, EMISSIVE_STRENGTH, IOR, SPECULAR, CLEARCOAT, TRANSMISSION, VOLUME);

    private final TextureReader textures;
    private final Map<Glossiness, Image> roughnessImages = new HashMap<>();

    /** An image whose alpha is glossiness, and the factor on that. */
    private record Glossiness(Image image, float factor) {}

    MaterialExtensions(TextureReader textures) {
        this.textures = textures;
    }

    void read(GlTFProperty material, Material.Builder builder) {
        builder.unlit(Extension.of(material, UNLIT) != null);
        Extension strength = Extension.of(material, EMISSIVE_STRENGTH);
        if (strength != null) {
            Vector3fc color = builder.build().emissive();
            float factor = strength.number("emissiveStrength", 1);
            builder.emissive(color.x() * factor, color.y() * factor, color.z() * factor);
        }
        Extension ior = Extension.of(material, IOR);
        if (ior != null) {
            builder.ior(ior.number("ior", 1.5f));
        }
        Extension specular = Extension.of(material, SPECULAR);
        if (specular != null) {
            builder.specular(within(SPECULAR, () -> specular(specular)));
        }
        Extension coat = Extension.of(material, CLEARCOAT);
        if (coat != null) {
            builder.clearcoat(within(CLEARCOAT, () -> clearcoat(coat)));
        }
        Extension glass = Extension.of(material, TRANSMISSION);
        if (glass != null) {
            builder.transmission(within(TRANSMISSION, () -> transmission(glass, Extension.of(material, VOLUME))));
        }
        Extension glossy = Extension.of(material, SPECULAR_GLOSSINESS);
        if (glossy != null) {
            within(SPECULAR_GLOSSINESS, () -> specularGlossiness(glossy, builder));
        }
    }

    private Specular specular(Extension specular) {
        return new Specular(
                specular.number("specularFactor", 1),
                map(specular, "specularTexture"),
                color(specular, "specularColorFactor"),
                map(specular, "specularColorTexture"));
    }

    private Clearcoat clearcoat(Extension coat) {
        return new Clearcoat(
                coat.number("clearcoatFactor", 0),
                map(coat, "clearcoatTexture"),
                coat.number("clearcoatRoughnessFactor", 0),
                map(coat, "clearcoatRoughnessTexture"),
                map(coat, "clearcoatNormalTexture"),
                coat.object("clearcoatNormalTexture").number("scale", 1));
    }

    private Transmission transmission(Extension glass, @Nullable Extension volume) {
        float share = glass.number("transmissionFactor", 0);
        TextureMap shareMap = map(glass, "transmissionTexture");
        if (volume == null) {
            return new Transmission(share, shareMap, 0, null, new Vector3f(1), Float.POSITIVE_INFINITY);
        }
        // Exporters write a distance of 0 for none.
        float distance = volume.number("attenuationDistance", 0);
        return new Transmission(
                share,
                shareMap,
                volume.number("thicknessFactor", 0),
                map(volume, "thicknessTexture"),
                color(volume, "attenuationColor"),
                distance > 0 ? distance : Float.POSITIVE_INFINITY);
    }

    /** A dielectric whose index of refraction is 0 reflects its specular colour, so nothing is lost this way. */
    private Material.Builder specularGlossiness(Extension glossy, Material.Builder builder) {
        float[] diffuse = glossy.vector("diffuseFactor", 1, 1, 1, 1);
        float glossiness = Math.max(0, Math.min(glossy.number("glossinessFactor", 1), 1));
        TextureMap map = map(glossy, "specularGlossinessTexture");
        builder.baseColor(diffuse[0], diffuse[1], diffuse[2], diffuse[3])
                .baseColorMap(map(glossy, "diffuseTexture"))
                .metallic(0)
                .ior(0)
                .specular(new Specular(1, null, color(glossy, "specularFactor"), map));
        if (map == null || map.image().isOpaque()) {
            return builder.roughness(1 - glossiness).metallicRoughnessMap(null);
        }
        Image image =
                roughnessImages.computeIfAbsent(new Glossiness(map.image(), glossiness), MaterialExtensions::roughness);
        return builder.roughness(1)
                .metallicRoughnessMap(new TextureMap(image, map.sampler(), map.texCoordSet(), map.transform()));
    }

    private static Image roughness(Glossiness glossiness) {
        Image image = glossiness.image();
        int[] pixels = image.pixels().clone();
        for (int i = 0; i < pixels.length; i++) {
            pixels[i] = 0xFF000000 | (255 - Math.round((pixels[i] >>> 24) * glossiness.factor())) << 8;
        }
        return new Image(image.width(), image.height(), pixels);
    }

    private static Vector3fc color(Extension owner, String name) {
        float[] color = owner.vector(name, 1, 1, 1);
        return new Vector3f(color[0], color[1], color[2]);
    }

    private @Nullable TextureMap map(Extension owner, String name) {
        return textures.map(owner.textureInfo(name));
    }
}
