package org.rastrum.gl;

import java.nio.Buffer;
import java.nio.IntBuffer;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rastrum.glsl.internal.link.Linked;
import org.rastrum.glsl.internal.link.Uniforms;

/** Shaders and programs, which share their names. */
abstract class ShaderCalls extends VertexCalls {
    @Nullable
    ProgramObject currentProgram;

    /** What the current program last linked to. It stays in use if a later link fails. */
    @Nullable
    Executable current;

    private final Names<Object> objects = new Names<>();

    ShaderCalls(Settings settings, Passes passes) {
        super(settings, passes);
    }

    public int glCreateShader(int type) {
        if (!checkShaderType(type)) {
            return 0;
        }
        return ((ShaderObject) objects.getOrMake(objects.generate(), name -> new ShaderObject(name, type))).name;
    }

    public boolean glIsShader(int name) {
        return objects.get(name) instanceof ShaderObject;
    }

    public void glShaderSource(int name, String source) {
        shader(name).ifPresent(shader -> shader.source = Objects.requireNonNull(source));
    }

    public String glGetShaderSource(int name) {
        return shader(name).map(shader -> shader.source).orElse("");
    }

    public void glCompileShader(int name) {
        shader(name).ifPresent(ShaderObject::compile);
    }

    /** There are no binary formats, so this always fails. */
    public void glShaderBinary(int count, IntBuffer names, int format, Buffer binary, int length) {
        failEnum(format, "a format of shader binaries");
    }

    /** This is a hint, and the compiler holds nothing between shaders. */
    public void glReleaseShaderCompiler() {}

    public void glDeleteShader(int name) {
        if (name != 0) {
            shader(name).ifPresent(shader -> {
                shader.deleted = true;
                collect(shader);
            });
        }
    }

    public String glGetShaderInfoLog(int name) {
        return shader(name).map(shader -> shader.log).orElse("");
    }

    public void glGetShaderiv(int name, int what, IntBuffer out) {
        shader(name).ifPresent(shader -> answer(property(shader, what), out));
    }

    /** Every precision is that of a 32-bit float or int. */
    public void glGetShaderPrecisionFormat(int type, int precisionType, IntBuffer range, IntBuffer precision) {
        if (checkShaderType(type) && checkEnumBetween(precisionType, "a precision", GL_LOW_FLOAT, GL_HIGH_INT)) {
            answer(precisionType < GL_LOW_INT ? new double[] {127, 127} : new double[] {31, 30}, range);
            answer(one(precisionType < GL_LOW_INT ? 23 : 0), precision);
        }
    }

    public int glCreateProgram() {
        return ((ProgramObject) objects.getOrMake(objects.generate(), ProgramObject::new)).name;
    }

    public boolean glIsProgram(int name) {
        return objects.get(name) instanceof ProgramObject;
    }

    public void glAttachShader(int programName, int shaderName) {
        program(programName)
                .ifPresent(program -> shader(shaderName).ifPresent(shader -> {
                    if (checkOperation(
                            program.shaders.stream().noneMatch(other -> other.type == shader.type),
                            "the program already has a shader of that type")) {
                        program.shaders.add(shader);
                        shader.attachments++;
                    }
                }));
    }

    public void glDetachShader(int programName, int shaderName) {
        program(programName)
                .ifPresent(program -> shader(shaderName).ifPresent(shader -> {
                    if (checkOperation(program.shaders.remove(shader), "the shader is not attached")) {
                        shader.attachments--;
                        collect(shader);
                    }
                }));
    }

    public void glGetAttachedShaders(int name, int most, @Nullable Buffer count, IntBuffer names) {
        program(name)
                .filter(program -> checkValue(most >= 0, "the count is negative"))
                .ifPresent(program -> {
                    answer(
                            program.shaders.stream()
                                    .limit(most)
                                    .mapToDouble(shader -> shader.name)
                                    .toArray(),
                            names);
                    if (count != null) {
                        answer(one(Math.min(most, program.shaders.size())), count);
                    }
                });
    }

    public void glBindAttribLocation(int name, int index, String attribute) {
        if (checkAttribute(index)
                && checkOperation(!attribute.startsWith("gl_"), "names that start with gl_ are reserved")) {
            program(name).ifPresent(program -> program.boundAttributes.put(attribute, index));
        }
    }

    public void glLinkProgram(int name) {
        program(name).ifPresent(program -> {
            program.link();
            passes.hold(GlLimits.PROGRAM_BYTES);
            current = program.equals(currentProgram) && program.executable != null ? program.executable : current;
        });
    }

    public void glValidateProgram(int name) {
        program(name).ifPresent(program -> {
            program.validated = program.executable != null && program.executable.hasOneKindPerUnit();
            if (program.executable != null) {
                program.log = program.validated ? "" : "error: samplers of two kinds read one texture unit\n";
            }
        });
    }

    public void glUseProgram(int name) {
        if (name == 0 || linked(name).isPresent()) {
            ProgramObject previous = currentProgram;
            currentProgram = (ProgramObject) objects.get(name);
            current = currentProgram == null ? null : currentProgram.executable;
            if (previous != null) {
                collect(previous);
            }
        }
    }

    public void glDeleteProgram(int name) {
        if (name != 0) {
            program(name).ifPresent(program -> {
                program.deleted = true;
                collect(program);
            });
        }
    }

    public String glGetProgramInfoLog(int name) {
        return program(name).map(program -> program.log).orElse("");
    }

    public void glGetProgramiv(int name, int what, IntBuffer out) {
        program(name).ifPresent(program -> answer(property(program, what), out));
    }

    public int glGetAttribLocation(int name, String attribute) {
        return linked(name)
                .map(executable -> executable.linked.locationOf(attribute))
                .orElse(-1);
    }

    /** Returns the attribute's name. */
    public String glGetActiveAttrib(int name, int index, IntBuffer size, IntBuffer type) {
        return program(name)
                .flatMap(program -> pick(attributesOf(program), index))
                .map(attribute -> {
                    answer(one(1), size);
                    answer(one(Executable.codeOf(attribute.type())), type);
                    return attribute.name();
                })
                .orElse("");
    }

    /** Returns the uniform's name, which for an array ends in "[0]". */
    public String glGetActiveUniform(int name, int index, IntBuffer size, IntBuffer type) {
        return program(name)
                .flatMap(program -> pick(uniformsOf(program), index))
                .map(uniform -> {
                    answer(one(uniform.length()), size);
                    answer(one(Executable.codeOf(uniform.type())), type);
                    return nameOf(uniform);
                })
                .orElse("");
    }

    Optional<Executable> linked(int name) {
        return program(name)
                .filter(program -> checkOperation(program.executable != null, "the program is not linked"))
                .map(program -> program.executable);
    }

    private double @Nullable [] property(ShaderObject shader, int what) {
        return switch (what) {
            case GL_SHADER_TYPE -> one(shader.type);
            case GL_DELETE_STATUS -> one(shader.deleted);
            case GL_COMPILE_STATUS -> one(shader.unit != null);
            case GL_INFO_LOG_LENGTH -> longest(Stream.of(shader.log));
            case GL_SHADER_SOURCE_LENGTH -> longest(Stream.of(shader.source));
            default -> unknown(what);
        };
    }

    private double @Nullable [] property(ProgramObject program, int what) {
        return switch (what) {
            case GL_DELETE_STATUS -> one(program.deleted);
            case GL_LINK_STATUS -> one(program.executable != null);
            case GL_VALIDATE_STATUS -> one(program.validated);
            case GL_INFO_LOG_LENGTH -> longest(Stream.of(program.log));
            case GL_ATTACHED_SHADERS -> one(program.shaders.size());
            case GL_ACTIVE_ATTRIBUTES -> one(attributesOf(program).size());
            case GL_ACTIVE_ATTRIBUTE_MAX_LENGTH ->
                longest(attributesOf(program).stream().map(Linked.Attribute::name));
            case GL_ACTIVE_UNIFORMS -> one(uniformsOf(program).size());
            case GL_ACTIVE_UNIFORM_MAX_LENGTH ->
                longest(uniformsOf(program).stream().map(ShaderCalls::nameOf));
            default -> unknown(what);
        };
    }

    /** A length counts C's final zero, unless there is no text. */
    private static double[] longest(Stream<String> texts) {
        return one(texts.mapToInt(text -> text.isEmpty() ? 0 : text.length() + 1)
                .max()
                .orElse(0));
    }

    private static List<Linked.Attribute> attributesOf(ProgramObject program) {
        return program.executable == null ? List.of() : program.executable.attributes;
    }

    private static List<Uniforms.Uniform> uniformsOf(ProgramObject program) {
        return program.executable == null ? List.of() : program.executable.active;
    }

    private static String nameOf(Uniforms.Uniform uniform) {
        return uniform.name() + (uniform.isArray() ? "[0]" : "");
    }

    private <T> Optional<T> pick(List<T> list, int index) {
        return checkValue(index >= 0 && index < list.size(), "the program has nothing active with that index")
                ? Optional.of(list.get(index))
                : Optional.empty();
    }

    private void collect(ShaderObject shader) {
        if (shader.deleted && shader.attachments == 0) {
            objects.remove(shader.name);
        }
    }

    private void collect(ProgramObject program) {
        if (program.deleted && !program.equals(currentProgram)) {
            List.copyOf(program.shaders).forEach(shader -> glDetachShader(program.name, shader.name));
            objects.remove(program.name);
        }
    }

    private boolean checkShaderType(int type) {
        return checkEnum(type, "a type of shader", GL_VERTEX_SHADER, GL_FRAGMENT_SHADER);
    }

    private Optional<ShaderObject> shader(int name) {
        return find(name, ShaderObject.class, "that name is a program's, not a shader's");
    }

    private Optional<ProgramObject> program(int name) {
        return find(name, ProgramObject.class, "that name is a shader's, not a program's");
    }

    private <T> Optional<T> find(int name, Class<T> kind, String ifOtherKind) {
        Object object = objects.get(name);
        boolean found = checkValue(object != null, "no shader or program has that name")
                && checkOperation(kind.isInstance(object), ifOtherKind);
        return Optional.ofNullable(found ? kind.cast(object) : null);
    }
}
