// Draws a scene through OpenGL ES on Mesa llvmpipe, and prints the median frame time and the driver's name.
// Llvmpipe.java builds it, and GlScene.java writes its input.
//
// usage: llvmpipe SCENE VERTEX_SHADER FRAGMENT_SHADER PICTURE SECONDS
#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <GLES3/gl3.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

enum { WARM_UP_FRAMES = 3, MIN_FRAMES = 3, MAX_FRAMES = 10000, STENCIL_LAYERS = 3 };

// An opaque mesh, or one of the kinds in Scatter.java.
enum { OPAQUE, SPRITES, LAYERS, FOLIAGE, STENCIL, WIRES, POINTS };

// The start of a scene file. Positions, normals, texture coordinates, indices and RGBA texels follow.
typedef struct {
    int32_t kind, width, height, samples, vertices, indices, texture_width, texture_height;
    float view_projection[16], view[16];
} Scene;

static void fail(const char *reason, const char *detail) {
    fprintf(stderr, "%s%s\n", reason, detail);
    exit(1);
}

// Returns the whole file, with a zero after it.
static void *read_file(const char *path) {
    FILE *file = fopen(path, "rb");
    if (!file || fseek(file, 0, SEEK_END)) fail("cannot open ", path);
    size_t size = ftell(file);
    rewind(file);
    void *bytes = calloc(size + 1, 1);
    if (!bytes || fread(bytes, 1, size, file) != size) fail("cannot read ", path);
    fclose(file);
    return bytes;
}

static void open_context(void) {
    EGLDisplay display = eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL);
    if (!eglInitialize(display, NULL, NULL)) fail("there is no surfaceless EGL display", "");
    const EGLint version[] = {EGL_CONTEXT_MAJOR_VERSION, 3, EGL_NONE};
    EGLContext context = eglCreateContext(display, EGL_NO_CONFIG_KHR, NULL, version);
    if (!context || !eglMakeCurrent(display, NULL, NULL, context)) fail("there is no OpenGL ES 3 context", "");
}

static GLuint new_framebuffer(const Scene *scene, int samples) {
    int stencil = scene->kind == STENCIL;
    const GLenum formats[] = {GL_RGBA8, stencil ? GL_DEPTH24_STENCIL8 : GL_DEPTH_COMPONENT24};
    const GLenum attachments[] = {GL_COLOR_ATTACHMENT0, stencil ? GL_DEPTH_STENCIL_ATTACHMENT : GL_DEPTH_ATTACHMENT};
    GLuint framebuffer, planes[2];
    glGenFramebuffers(1, &framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glGenRenderbuffers(2, planes);
    for (int i = 0; i < 2; i++) {
        glBindRenderbuffer(GL_RENDERBUFFER, planes[i]);
        glRenderbufferStorageMultisample(GL_RENDERBUFFER, samples, formats[i], scene->width, scene->height);
        glFramebufferRenderbuffer(GL_FRAMEBUFFER, attachments[i], GL_RENDERBUFFER, planes[i]);
    }
    if (glCheckFramebufferStatus(GL_FRAMEBUFFER) != GL_FRAMEBUFFER_COMPLETE) fail("the framebuffer is refused", "");
    return framebuffer;
}

static void attach_shader(GLuint program, GLenum kind, const char *path) {
    const char *source = read_file(path);
    GLuint shader = glCreateShader(kind);
    GLint compiled;
    glShaderSource(shader, 1, &source, NULL);
    glCompileShader(shader);
    glGetShaderiv(shader, GL_COMPILE_STATUS, &compiled);
    if (!compiled) {
        char log[1024];
        glGetShaderInfoLog(shader, sizeof log, NULL, log);
        fail("a shader does not compile: ", log);
    }
    glAttachShader(program, shader);
}

static void use_program(const Scene *scene, const char *vertex_path, const char *fragment_path) {
    GLuint program = glCreateProgram();
    attach_shader(program, GL_VERTEX_SHADER, vertex_path);
    attach_shader(program, GL_FRAGMENT_SHADER, fragment_path);
    glLinkProgram(program);
    glUseProgram(program);
    glUniformMatrix4fv(glGetUniformLocation(program, "viewProjection"), 1, GL_FALSE, scene->view_projection);
    glUniformMatrix4fv(glGetUniformLocation(program, "view"), 1, GL_FALSE, scene->view);
}

// Copies 32-bit words into a new, bound buffer, and returns what follows them.
static const int32_t *upload(GLenum target, const int32_t *words, size_t count) {
    GLuint buffer;
    glGenBuffers(1, &buffer);
    glBindBuffer(target, buffer);
    glBufferData(target, count * sizeof *words, words, GL_STATIC_DRAW);
    return words + count;
}

static void upload_scene(const Scene *scene) {
    const int components[] = {3, 3, 2};
    const int32_t *next = (const int32_t *)(scene + 1);
    for (int attribute = 0; attribute < 3; attribute++) {
        next = upload(GL_ARRAY_BUFFER, next, (size_t)components[attribute] * scene->vertices);
        glEnableVertexAttribArray(attribute);
        glVertexAttribPointer(attribute, components[attribute], GL_FLOAT, GL_FALSE, 0, NULL);
    }
    next = upload(GL_ELEMENT_ARRAY_BUFFER, next, scene->indices);
    if (scene->texture_width > 0) {
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, scene->texture_width, scene->texture_height, 0, GL_RGBA,
                     GL_UNSIGNED_BYTE, next);
        if (scene->kind == OPAQUE) {
            glGenerateMipmap(GL_TEXTURE_2D);
            glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
        } else {
            glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
            glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
            glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
        }
    }
}

static void set_state(const Scene *scene) {
    if (scene->kind == SPRITES || scene->kind == LAYERS || scene->kind == STENCIL) {
        glEnable(GL_BLEND);
        glBlendFuncSeparate(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
    } else {
        glEnable(GL_DEPTH_TEST);
    }
    if (scene->kind == STENCIL) {
        glEnable(GL_STENCIL_TEST);
        glStencilFunc(GL_GREATER, STENCIL_LAYERS, 255);
        glStencilOp(GL_KEEP, GL_KEEP, GL_INCR);
    }
    if (scene->kind == OPAQUE) glEnable(GL_CULL_FACE);
    // The projection flips y, so that rows and sample positions run downwards as Rastrum's do.
    glFrontFace(GL_CW);
    glViewport(0, 0, scene->width, scene->height);
    glClearColor(0, 0, 0, 1);
}

static double now_millis(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec * 1e3 + time.tv_nsec / 1e6;
}

// Draws from the clear to finished pixels in `resolved`, and returns the milliseconds that it took.
static double draw_frame(const Scene *scene, GLuint drawn, GLuint resolved) {
    double start = now_millis();
    glBindFramebuffer(GL_FRAMEBUFFER, drawn);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    GLenum mode = scene->kind == POINTS ? GL_POINTS : scene->kind == WIRES ? GL_LINES : GL_TRIANGLES;
    glDrawElements(mode, scene->indices, GL_UNSIGNED_INT, NULL);
    if (drawn != resolved) {
        int width = scene->width, height = scene->height;
        glBindFramebuffer(GL_DRAW_FRAMEBUFFER, resolved);
        glBlitFramebuffer(0, 0, width, height, 0, 0, width, height, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    }
    glFinish();
    return now_millis() - start;
}

static int ascending(const void *a, const void *b) {
    double left = *(const double *)a, right = *(const double *)b;
    return (left > right) - (left < right);
}

static double median_millis(const Scene *scene, GLuint drawn, GLuint resolved, double seconds) {
    static double times[MAX_FRAMES];
    for (int i = 0; i < WARM_UP_FRAMES; i++) draw_frame(scene, drawn, resolved);
    int frames = 0;
    for (double end = now_millis() + 1e3 * seconds; frames < MAX_FRAMES; frames++) {
        if (frames >= MIN_FRAMES && now_millis() > end) break;
        times[frames] = draw_frame(scene, drawn, resolved);
    }
    qsort(times, frames, sizeof *times, ascending);
    return (times[(frames - 1) / 2] + times[frames / 2]) / 2;
}

// Writes bare ARGB words.
static void write_picture(const Scene *scene, GLuint framebuffer, const char *path) {
    size_t count = (size_t)scene->width * scene->height;
    uint8_t *rgba = malloc(4 * count);
    FILE *file = fopen(path, "wb");
    if (!rgba || !file) fail("cannot write ", path);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glReadPixels(0, 0, scene->width, scene->height, GL_RGBA, GL_UNSIGNED_BYTE, rgba);
    for (const uint8_t *pixel = rgba; pixel < rgba + 4 * count; pixel += 4) {
        uint32_t argb = 0xFF000000u | pixel[0] << 16 | pixel[1] << 8 | pixel[2];
        fwrite(&argb, sizeof argb, 1, file);
    }
    if (ferror(file) || fclose(file)) fail("cannot write ", path);
    free(rgba);
}

int main(int count, char **arguments) {
    if (count != 6) fail("usage: llvmpipe SCENE VERTEX_SHADER FRAGMENT_SHADER PICTURE SECONDS", "");
    const Scene *scene = read_file(arguments[1]);
    open_context();
    GLuint resolved = new_framebuffer(scene, 0);
    GLuint drawn = scene->samples > 1 ? new_framebuffer(scene, scene->samples) : resolved;
    use_program(scene, arguments[2], arguments[3]);
    upload_scene(scene);
    set_state(scene);

    double millis = median_millis(scene, drawn, resolved, atof(arguments[5]));
    write_picture(scene, resolved, arguments[4]);
    if (glGetError() != GL_NO_ERROR) fail("OpenGL reported an error", "");
    printf("%f\n%s, %s\n", millis, glGetString(GL_RENDERER), glGetString(GL_VERSION));
    return 0;
}
