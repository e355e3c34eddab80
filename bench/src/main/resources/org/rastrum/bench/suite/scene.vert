layout(location = 0) in vec4 position;
layout(location = 1) in vec3 vertexNormal;
layout(location = 2) in vec2 vertexUv;
uniform mat4 viewProjection;
uniform mat4 view;
out vec3 normal;
out vec2 uv;

void main() {
#ifdef LIT
    // The studio light is fixed to the camera.
    normal = mat3(view) * vertexNormal;
#else
    normal = vertexNormal;
#endif
#ifdef POINTS
    gl_PointSize = POINT_SIZE;
#endif
    uv = vertexUv;
    gl_Position = viewProjection * position;
}
