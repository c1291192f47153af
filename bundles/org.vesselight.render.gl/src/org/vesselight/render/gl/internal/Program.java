package org.vesselight.render.gl.internal;

import com.jogamp.opengl.GL;
import com.jogamp.opengl.GL3;
import com.jogamp.opengl.GLException;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.vesselight.render.casting.Blocks;
import org.vesselight.render.casting.CastPlan;
import org.vesselight.render.casting.DepthBounds;
import org.vesselight.render.casting.Look;
import org.vesselight.render.casting.Paint;
import org.vesselight.render.casting.ProjectionTable;
import org.vesselight.transfer.RenderMode;
import org.vesselight.volume.Vec3;

/** A linked ray-casting program. Setting a uniform that its variant does not use does nothing. */
final class Program {
    private static final Map<String, Number> CONSTANTS = Map.ofEntries(
            Map.entry("BLOCK_CELLS", Blocks.CELLS),
            Map.entry("TILE_PIXELS", DepthBounds.TILE_PIXELS),
            Map.entry("ATLAS_SLOTS", VolumeTextures.ATLAS_SLOTS),
            Map.entry("OPAQUE", CastPlan.OPAQUE),
            Map.entry("FLAT_FACING", CastPlan.FLAT_FACING),
            Map.entry("GRADIENT_FACTORS", CastPlan.GRADIENT_FACTORS),
            Map.entry("TINT_FROM", Paint.TINT_FROM),
            Map.entry("TINT_TO", Paint.TINT_TO),
            Map.entry("EDGE_FROM", Paint.EDGE_FROM),
            Map.entry("EDGE_TO", Paint.EDGE_TO),
            Map.entry("VESSEL_END", ProjectionTable.VESSEL_END),
            Map.entry("LABEL_GAIN", ProjectionTable.LABEL_GAIN),
            Map.entry("DIMMEST_LABEL", ProjectionTable.DIMMEST_LABEL));

    private static final int LOG_BYTES = 1000;

    private final GL3 gl;
    private final int name;
    private int nextUnit;

    /** Features are compiled in or out, because software OpenGL pays for both sides of a branch. */
    record Variant(String file, List<String> features) {
        static Variant of(CastPlan plan) {
            boolean composite = plan.look() instanceof Look.Composite;
            Map<String, Boolean> wanted = new TreeMap<>(Map.of(
                    "SHADED",
                    composite && plan.lighting().shaded(),
                    "GRADIENT_OPACITY",
                    plan.hasGradientOpacity(),
                    "LABELS",
                    plan.paint().isPresent(),
                    "CLOSEST",
                    plan.scene().preset().mode() == RenderMode.CLOSEST_VESSEL));
            wanted.values().removeIf(on -> !on);
            return new Variant(composite ? "composite.frag" : "project.frag", List.copyOf(wanted.keySet()));
        }
    }

    Program(GL3 gl, Variant variant) {
        this.gl = gl;
        name = gl.glCreateProgram();
        String defines = new TreeMap<>(CONSTANTS)
                        .entrySet().stream()
                                .map(constant -> "#define " + constant.getKey() + " " + constant.getValue() + "\n")
                                .collect(Collectors.joining())
                + variant.features().stream()
                        .map(feature -> "#define " + feature + "\n")
                        .collect(Collectors.joining());
        attach(GL3.GL_VERTEX_SHADER, source("cover.vert"));
        attach(GL3.GL_FRAGMENT_SHADER, defines + source("ray.glsl") + source("paint.glsl") + source(variant.file()));
        gl.glLinkProgram(name);
        int[] linked = new int[1];
        gl.glGetProgramiv(name, GL3.GL_LINK_STATUS, linked, 0);
        if (linked[0] == 0) {
            byte[] log = new byte[LOG_BYTES];
            gl.glGetProgramInfoLog(name, log.length, new int[1], 0, log, 0);
            throw new GLException("a shader does not link: " + new String(log, StandardCharsets.UTF_8).trim());
        }
    }

    /** Starts a frame. Unit 0 is left for uploads. */
    void use() {
        gl.glUseProgram(name);
        nextUnit = 1;
    }

    void set(String uniform, Texture texture) {
        gl.glActiveTexture(GL.GL_TEXTURE0 + nextUnit);
        gl.glBindTexture(texture.target(), texture.name());
        gl.glActiveTexture(GL.GL_TEXTURE0);
        gl.glUniform1i(location(uniform), nextUnit++);
    }

    void set(String uniform, boolean value) {
        gl.glUniform1i(location(uniform), value ? 1 : 0);
    }

    void set(String uniform, double value) {
        gl.glUniform1f(location(uniform), (float) value);
    }

    void set(String uniform, double x, double y) {
        gl.glUniform2f(location(uniform), (float) x, (float) y);
    }

    void set(String uniform, Vec3 value) {
        gl.glUniform3f(location(uniform), (float) value.x(), (float) value.y(), (float) value.z());
    }

    void set(String uniform, double x, double y, double z, double w) {
        gl.glUniform4f(location(uniform), (float) x, (float) y, (float) z, (float) w);
    }

    void setMatrix(String uniform, boolean byRows, Vec3... vectors) {
        float[] elements = new float[9];
        for (int at = 0; at < elements.length; at++) {
            elements[at] = (float) vectors[at / 3].get(at % 3);
        }
        gl.glUniformMatrix3fv(location(uniform), 1, byRows, elements, 0);
    }

    private int location(String uniform) {
        return gl.glGetUniformLocation(name, uniform);
    }

    private void attach(int kind, String source) {
        int shader = gl.glCreateShader(kind);
        gl.glShaderSource(shader, 1, new String[] {"#version 330 core\n" + source}, null);
        gl.glCompileShader(shader);
        int[] compiled = new int[1];
        gl.glGetShaderiv(shader, GL3.GL_COMPILE_STATUS, compiled, 0);
        if (compiled[0] == 0) {
            byte[] log = new byte[LOG_BYTES];
            gl.glGetShaderInfoLog(shader, log.length, new int[1], 0, log, 0);
            throw new GLException("a shader does not compile: " + new String(log, StandardCharsets.UTF_8).trim());
        }
        gl.glAttachShader(name, shader);
        gl.glDeleteShader(shader);
    }

    private static String source(String file) {
        try (InputStream in = Program.class.getResourceAsStream("shaders/" + file)) {
            if (in == null) {
                throw new FileNotFoundException(file);
            }
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
