package org.rastrum.scene.internal.gltf;

import static org.rastrum.scene.internal.gltf.Checks.element;
import static org.rastrum.scene.internal.gltf.Checks.fault;
import static org.rastrum.scene.internal.gltf.Checks.orElse;
import static org.rastrum.scene.internal.gltf.Checks.vector;
import static org.rastrum.scene.internal.gltf.Checks.within;

import de.javagl.jgltf.impl.v2.GlTF;
import de.javagl.jgltf.impl.v2.MaterialNormalTextureInfo;
import de.javagl.jgltf.impl.v2.MaterialOcclusionTextureInfo;
import de.javagl.jgltf.impl.v2.MaterialPbrMetallicRoughness;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rastrum.scene.AlphaMode;
import org.rastrum.scene.Material;
import org.rastrum.scene.internal.source.ModelSource;

/** Reads materials, each once. */
final class MaterialReader {
    private final GlTF gltf;
    private final TextureReader textures;
    private final MaterialExtensions extensions;
    private final Map<Integer, Material> materials = new HashMap<>();
    private final Material unspecified;

    MaterialReader(GlTF gltf, TextureReader textures) {
        this.gltf = gltf;
        this.textures = textures;
        extensions = new MaterialExtensions(textures);
        unspecified = convert(new de.javagl.jgltf.impl.v2.Material());
    }

    /** Returns the specification's default material for null. */
    Material material(@Nullable Integer index) {
        if (index == null) {
            return unspecified;
        }
        var material = element(gltf.getMaterials(), index, "material");
        return materials.computeIfAbsent(index, key -> within("material " + key, () -> convert(material)));
    }

    private Material convert(de.javagl.jgltf.impl.v2.Material material) {
        MaterialPbrMetallicRoughness pbr =
                orElse(material.getPbrMetallicRoughness(), new MaterialPbrMetallicRoughness());
        float[] base = vector(pbr.getBaseColorFactor(), "baseColorFactor", 1, 1, 1, 1);
        float[] emissive = vector(material.getEmissiveFactor(), "emissiveFactor", 0, 0, 0);
        MaterialNormalTextureInfo normal = material.getNormalTexture();
        MaterialOcclusionTextureInfo occlusion = material.getOcclusionTexture();
        Material.Builder builder = Material.builder()
                .name(orElse(material.getName(), ""))
                .baseColor(base[0], base[1], base[2], base[3])
                .baseColorMap(textures.map(pbr.getBaseColorTexture()))
                .metallic(orElse(pbr.getMetallicFactor(), 1f))
                .roughness(orElse(pbr.getRoughnessFactor(), 1f))
                .metallicRoughnessMap(textures.map(pbr.getMetallicRoughnessTexture()))
                .normalMap(textures.map(normal))
                .normalScale(normal == null ? 1 : orElse(normal.getScale(), 1f))
                .occlusionMap(textures.map(occlusion))
                .occlusionStrength(occlusion == null ? 1 : orElse(occlusion.getStrength(), 1f))
                .emissive(emissive[0], emissive[1], emissive[2])
                .emissiveMap(textures.map(material.getEmissiveTexture()))
                .alphaMode(alphaMode(orElse(material.getAlphaMode(), "OPAQUE")))
                .alphaCutoff(orElse(material.getAlphaCutoff(), 0.5f))
                .doubleSided(orElse(material.isDoubleSided(), false));
        extensions.read(material, builder);
        return builder.build();
    }

    private static AlphaMode alphaMode(String name) {
        return switch (name) {
            case "OPAQUE" -> AlphaMode.OPAQUE;
            case "MASK" -> AlphaMode.MASK;
            case "BLEND" -> AlphaMode.BLEND;
            default -> throw fault("alphaMode " + ModelSource.quote(name) + " is unknown");
        };
    }
}
