package org.vesselight.render.gl.internal;

import com.jogamp.opengl.GL;
import com.jogamp.opengl.GL3;
import java.nio.Buffer;
import org.vesselight.render.CannotRenderException;
import org.vesselight.render.casting.Box;

/** A 2D or 3D texture, clamped at its edges. */
record Texture(int target, int name, Format format, long bytes) {
    enum Format {
        BYTE(GL3.GL_R8UI, GL3.GL_RED_INTEGER, GL.GL_UNSIGNED_BYTE, 1, GL.GL_NEAREST),
        INT(GL3.GL_R32I, GL3.GL_RED_INTEGER, GL3.GL_INT, 4, GL.GL_NEAREST),
        LEVEL(GL3.GL_R16, GL3.GL_RED, GL.GL_UNSIGNED_SHORT, 2, GL.GL_LINEAR),
        FLOAT(GL.GL_R32F, GL3.GL_RED, GL.GL_FLOAT, 4, GL.GL_NEAREST),
        TWO_FLOATS(GL.GL_RG32F, GL3.GL_RG, GL.GL_FLOAT, 8, GL.GL_NEAREST),
        FOUR_FLOATS(GL.GL_RGBA32F, GL.GL_RGBA, GL.GL_FLOAT, 16, GL.GL_NEAREST),
        FOUR_BYTES(GL.GL_RGBA8, GL.GL_RGBA, GL.GL_UNSIGNED_BYTE, 4, GL.GL_LINEAR),
        /** {@code 0xRRGGBB} in an int. */
        PIXEL(GL.GL_RGBA8, GL.GL_BGRA, GL3.GL_UNSIGNED_INT_8_8_8_8_REV, 4, GL.GL_NEAREST);

        final int internal;
        final int layout;
        final int type;
        final int bytes;
        final int filter;

        Format(int internal, int layout, int type, int bytes, int filter) {
            this.internal = internal;
            this.layout = layout;
            this.type = type;
            this.bytes = bytes;
            this.filter = filter;
        }
    }

    static Texture flat(GL3 gl, Format format, int width, int height, Buffer texels) {
        Texture texture = create(gl, GL.GL_TEXTURE_2D, format, (long) width * height);
        gl.glTexImage2D(GL.GL_TEXTURE_2D, 0, format.internal, width, height, 0, format.layout, format.type, texels);
        return texture.checked(gl);
    }

    /** With no content yet. */
    static Texture solid(GL3 gl, Format format, int nx, int ny, int nz) {
        Texture texture = create(gl, GL3.GL_TEXTURE_3D, format, (long) nx * ny * nz);
        gl.glTexImage3D(GL3.GL_TEXTURE_3D, 0, format.internal, nx, ny, nz, 0, format.layout, format.type, null);
        return texture.checked(gl);
    }

    static Texture solid(GL3 gl, Format format, int nx, int ny, int nz, Buffer texels) {
        Texture texture = solid(gl, format, nx, ny, nz);
        texture.fill(gl, new Box(0, 0, 0, nx, ny, nz), texels);
        return texture;
    }

    void fill(GL3 gl, Box box, Buffer texels) {
        gl.glBindTexture(target, name);
        gl.glTexSubImage3D(
                target, 0, box.i(), box.j(), box.k(), box.nx(), box.ny(), box.nz(), format.layout, format.type, texels);
    }

    void delete(GL3 gl) {
        gl.glDeleteTextures(1, new int[] {name}, 0);
    }

    private static Texture create(GL3 gl, int target, Format format, long texels) {
        int[] name = new int[1];
        gl.glGenTextures(1, name, 0);
        gl.glBindTexture(target, name[0]);
        gl.glTexParameteri(target, GL.GL_TEXTURE_MIN_FILTER, format.filter);
        gl.glTexParameteri(target, GL.GL_TEXTURE_MAG_FILTER, format.filter);
        for (int axis : new int[] {GL.GL_TEXTURE_WRAP_S, GL.GL_TEXTURE_WRAP_T, GL3.GL_TEXTURE_WRAP_R}) {
            gl.glTexParameteri(target, axis, GL.GL_CLAMP_TO_EDGE);
        }
        return new Texture(target, name[0], format, texels * format.bytes);
    }

    /** Drivers refuse a texture that they have no room for with one error or another. */
    private Texture checked(GL3 gl) {
        if (gl.glGetError() != GL.GL_NO_ERROR) {
            delete(gl);
            throw new CannotRenderException("The graphics card has no room for " + (bytes >> 20) + " MB more.");
        }
        return this;
    }
}
