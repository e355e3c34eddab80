// The twins of Rastrum's shadings. GlScene.java defines the name of one, or of a scatter, and the scene's constants.
in vec3 normal;
in vec2 uv;
uniform sampler2D image;
out vec4 color;

// The glTF BRDF of a dielectric under the studio light, with the algebra of rastrum-scene's Brdf and Studio.
const float ALPHA_SQUARED = ROUGHNESS * ROUGHNESS * ROUGHNESS * ROUGHNESS;
const vec3 SKY = normalize(vec3(-0.35, 0.85, 0.4));
const vec3 KEY = normalize(vec3(-0.52, 0.66, 0.54));
const vec3 FILL = normalize(vec3(0.85, 0.1, 0.4));

float fifthPower(float x) {
    float square = x * x;
    return square * square * x;
}

float smith(float cosine) {
    return cosine + sqrt(ALPHA_SQUARED + (1.0 - ALPHA_SQUARED) * cosine * cosine);
}

vec3 toLinear(vec3 c) {
    return mix(c / 12.92, pow((c + 0.055) / 1.055, vec3(2.4)), step(0.04045, c));
}

vec3 toSrgb(vec3 c) {
    return mix(c * 12.92, 1.055 * pow(c, vec3(1.0 / 2.4)) - 0.055, step(0.0031308, c));
}

// Each source of light gives three sums: diffuse, specular head on, and specular at grazing angles.
vec3 lamp(vec3 n, vec3 v, float nv, float eyeTerm, vec3 l, float brightness) {
    float nl = dot(n, l);
    float halfwaySquared = 2.000002 + 2.0 * dot(l, v);
    float facing = max(nl, 0.0);
    float ggx = halfwaySquared / ((nl + nv) * (nl + nv) * (ALPHA_SQUARED - 1.0) + halfwaySquared);
    float irradiance = facing * brightness;
    float lobe = ggx * ggx * eyeTerm * irradiance / smith(facing);
    float fresnel = fifthPower(1.0 - 0.5 * sqrt(halfwaySquared));
    return vec3(irradiance * (1.0 - fresnel), lobe * (1.0 - fresnel), lobe * fresnel);
}

vec3 surroundings(vec3 n, vec3 v, float nv) {
    float normalHeight = dot(n, SKY);
    float height = 2.0 * nv * normalHeight - dot(v, SKY);
    float radiance = 0.31 + 0.1 * height / sqrt(height * height + 3.0 * ALPHA_SQUARED + 0.001) + 0.15 * height;
    float fresnel = (1.0 - ROUGHNESS) * fifthPower(1.0 - abs(nv));
    return vec3((0.31 + 0.15 * normalHeight) * (1.0 - fresnel), radiance * (1.0 - fresnel), radiance * fresnel);
}

vec3 lit(vec3 base) {
    vec3 n = normalize(normal);
    vec3 v = normalize(vec3((CENTRE - gl_FragCoord.xy) * vec2(PIXEL_SLOPE, -PIXEL_SLOPE), 1.0));
    float nv = dot(n, v);
    float eyeTerm = ALPHA_SQUARED / smith(abs(nv));
    vec3 sums = surroundings(n, v, nv) + lamp(n, v, nv, eyeTerm, KEY, 0.6) + lamp(n, v, nv, eyeTerm, FILL, 0.15);
    return toSrgb(clamp(toLinear(base) * 0.96 * sums.x + (0.04 * sums.y + sums.z), 0.0, 1.0));
}

void main() {
#if defined(NORMALS)
    color = vec4(normalize(normal) * 0.5 + 0.5, 1.0);
#elif defined(UNLIT)
    color = BASE_COLOR;
#elif defined(LIT)
    color = vec4(lit(BASE_COLOR.rgb), 1.0);
#elif defined(WIRES) || defined(POINTS)
    color = vec4(normal, 1.0); // A scatter has tints for normals.
#elif defined(FOLIAGE)
    vec4 texel = BASE_COLOR;
    if (texel.a < 0.5) discard;
    color = vec4(texel.rgb * normal, 1.0);
#else
    color = BASE_COLOR * vec4(normal, 1.0);
#endif
}
