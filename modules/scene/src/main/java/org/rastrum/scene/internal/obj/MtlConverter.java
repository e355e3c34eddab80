package org.rastrum.scene.internal.obj;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import org.rastrum.scene.AlphaMode;
import org.rastrum.scene.Image;
import org.rastrum.scene.Material;
import org.rastrum.scene.TextureMap;
import org.rastrum.scene.internal.image.TextureFiles;

/** Restates MTL's Phong materials in the metallic-roughness model. */
final class MtlConverter {
    private static final Vector3fc BLACK = new Vector3f(0);
    private static final Vector3fc WHITE = new Vector3f(1);
    private static final Vector3fc GREY =
            new Vector3f(Material.DEFAULT.baseColor().x());

    private record Pair(@Nullable Image first, @Nullable Image second) {}

    private final TextureFiles textures;

    // Many materials may share one atlas, so derived images are made once too.
    private final Map<Pair, Image> withOpacity = new HashMap<>();
    private final Map<Pair, Image> metallicRoughness = new HashMap<>();
    private final Map<Image, Image> normalMaps = new HashMap<>();
    private final Map<Image, Boolean> cutOuts = new HashMap<>();

    MtlConverter(TextureFiles textures) {
        this.textures = textures;
    }

    /** Starts to decode the maps that {@link #convert} will need. */
    void expect(MtlEntry entry) {
        new TreeMap<>(entry.maps()).forEach((keyword, map) -> {
            if (!keyword.equals("bump") || !entry.maps().containsKey("norm")) {
                textures.expect(map.fileName(), map.library());
            }
        });
    }

    Material convert(MtlEntry entry) {
        Material.Builder material = Material.DEFAULT.toBuilder().name(entry.name());
        setBaseColor(material, entry);
        setFinish(material, entry);

        TextureMap glowMap = map(entry, "map_ke");
        Vector3fc glow = factor(entry, "ke", glowMap, BLACK);
        material.emissive(unit(glow.x()), unit(glow.y()), unit(glow.z())).emissiveMap(glowMap);

        String keyword = entry.maps().containsKey("norm") ? "norm" : "bump";
        MtlEntry.MapStatement statement = entry.maps().get(keyword);
        TextureMap relief = map(entry, keyword);
        if (statement != null && relief != null) {
            Image normals = normalMaps.computeIfAbsent(relief.image(), MapImages::asNormalMap);
            material.normalMap(place(normals, statement)).normalScale(statement.bumpScale());
        }
        return material.build();
    }

    private void setBaseColor(Material.Builder material, MtlEntry entry) {
        TextureMap colorMap = map(entry, "map_kd");
        TextureMap opacityMap = map(entry, "map_d");
        // A missing texture should leave a surface that can be seen.
        boolean black = entry.maps().containsKey("map_kd")
                && BLACK.equals(entry.values().get("kd"));
        Vector3fc color = colorMap == null && black ? GREY : factor(entry, "kd", colorMap, GREY);
        // Exporters disagree on which way Tr runs, and none means a material that cannot be seen.
        float transparency = unit(entry.number("tr", 0));
        float opacity = unit(entry.number("d", transparency == 1 ? 1 : 1 - transparency));
        AlphaMode mode = opacity < 1 ? AlphaMode.BLEND : AlphaMode.OPAQUE;
        if (opacityMap != null) {
            Image mask = opacityMap.image();
            Image merged = withOpacity.computeIfAbsent(
                    new Pair(image(colorMap), mask), pair -> MapImages.withOpacity(pair.first(), mask));
            colorMap = replaceImage(colorMap == null ? opacityMap : colorMap, merged);
            opacity = opacity == 0 ? 1 : opacity;
            if (opacity < 1 || !merged.isOpaque()) {
                boolean cutOut = opacity == 1 && cutOuts.computeIfAbsent(merged, MapImages::isCutOut);
                mode = cutOut ? AlphaMode.MASK : AlphaMode.BLEND;
            } else {
                mode = AlphaMode.OPAQUE;
            }
        }
        material.baseColor(unit(color.x()), unit(color.y()), unit(color.z()), opacity)
                .baseColorMap(colorMap)
                .alphaMode(mode);
    }

    private void setFinish(Material.Builder material, MtlEntry entry) {
        TextureMap roughnessMap = map(entry, "map_pr");
        TextureMap metallicMap = map(entry, "map_pm");
        material.roughness(roughnessMap == null ? unit(entry.number("pr", phongRoughness(entry))) : 1);
        material.metallic(metallicMap == null ? unit(entry.number("pm", 0)) : 1);
        TextureMap placement = roughnessMap == null ? metallicMap : roughnessMap;
        if (placement != null) {
            Image merged = metallicRoughness.computeIfAbsent(
                    new Pair(image(roughnessMap), image(metallicMap)),
                    pair -> MapImages.metallicRoughness(pair.first(), pair.second()));
            material.metallicRoughnessMap(replaceImage(placement, merged));
        }
    }

    /** A Phong exponent n matches a microfacet slope of sqrt(2 / (n + 2)), which is roughness squared. */
    private static float phongRoughness(MtlEntry entry) {
        if (BLACK.equals(entry.values().get("ks"))) {
            return 1;
        }
        float exponent = entry.number("ns", -1);
        return exponent < 0 ? Material.DEFAULT.roughness() : (float) Math.sqrt(Math.sqrt(2 / (exponent + 2.0)));
    }

    /** The colour that multiplies a map. Maya writes black where a map takes the colour's place. */
    private static Vector3fc factor(MtlEntry entry, String keyword, @Nullable TextureMap map, Vector3fc otherwise) {
        Vector3fc stated = entry.values().get(keyword);
        if (map != null && (stated == null || stated.equals(BLACK))) {
            return WHITE;
        }
        if (stated == null) {
            return otherwise;
        }
        return entry.linear() ? new Vector3f(toSrgb(stated.x()), toSrgb(stated.y()), toSrgb(stated.z())) : stated;
    }

    private static float toSrgb(float linear) {
        return (float) (linear <= 0.0031308 ? 12.92 * linear : 1.055 * StrictMath.pow(linear, 1 / 2.4) - 0.055);
    }

    private @Nullable TextureMap map(MtlEntry entry, String keyword) {
        MtlEntry.MapStatement statement = entry.maps().get(keyword);
        if (statement == null) {
            return null;
        }
        Image image = textures.get(statement.fileName(), statement.library());
        return image == null ? null : place(image, statement);
    }

    private static TextureMap place(Image image, MtlEntry.MapStatement statement) {
        TextureMap map = TextureMap.of(image).withTransform(statement.transform());
        return statement.clamp() ? map.clamped() : map;
    }

    private static TextureMap replaceImage(TextureMap map, Image image) {
        return new TextureMap(image, map.sampler(), map.texCoordSet(), map.transform());
    }

    private static @Nullable Image image(@Nullable TextureMap map) {
        return map == null ? null : map.image();
    }

    private static float unit(float value) {
        return Math.max(0, Math.min(1, value));
    }
}
