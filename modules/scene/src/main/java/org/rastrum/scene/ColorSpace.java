package org.rastrum.scene;

/** How a material's colour factors and its geometry's vertex colours are meant. Colour maps are always sRGB. */
public enum ColorSpace {
    /** Linear light, as in glTF. A map is decoded, and then multiplied by the factors. */
    LINEAR,
    /** Display values, as in OBJ, STL and PLY. They multiply a map's stored values, and the product is decoded. */
    SRGB
}
