package org.vesselight.render.gl.internal;

import com.jogamp.opengl.GL;
import com.jogamp.opengl.GL3;
import com.jogamp.opengl.GLAutoDrawable;
import com.jogamp.opengl.GLContext;
import com.jogamp.opengl.GLException;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.vesselight.render.CannotRenderException;
import org.vesselight.render.Frame;
import org.vesselight.render.casting.CastPlan;
import org.vesselight.render.casting.DepthBounds;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Progress;

/** An OpenGL context and what lives in it. One thread uses it. */
final class Session {
    /** A picture is drawn in patches: any size fits, no draw outlasts a driver's watchdog, and it can be cancelled. */
    private static final int PATCH_WIDTH = 1024;

    private static final int PATCH_HEIGHT = 256;

    /** Mesa's software driver ends a shader's loops after 65,535 rounds in all, with no error. */
    private static final int MOST_SAMPLES = 16384;

    /** Beyond the volume being drawn, the textures of others are kept up to this size. */
    private static final long SPARE_BYTES = 1L << 30;

    private final GLAutoDrawable drawable = Jogl.offscreen();
    private final GL3 gl;
    private final int largestSide;
    private final IntBuffer patch = IntBuffer.allocate(PATCH_WIDTH * PATCH_HEIGHT);
    private final int[] framebuffer = new int[1];
    private final int[] vertexArray = new int[1];
    private final Map<Program.Variant, Program> programs = new HashMap<>();

    /** Least recently drawn first. */
    private final List<VolumeTextures> resident = new ArrayList<>();

    /** @param sideLimit a limit on 3D textures below the driver's own */
    Session(int sideLimit) {
        gl = drawable.getGL().getGL3();
        largestSide = whileCurrent(() -> {
            prepareFramebuffer();
            int[] side = new int[1];
            gl.glGetIntegerv(GL3.GL_MAX_3D_TEXTURE_SIZE, side, 0);
            return Math.min(sideLimit, side[0]);
        });
    }

    Frame draw(CastPlan plan, DepthBounds bounds, VolumeTextures textures, Progress progress) {
        checkLimits(plan);
        return whileCurrent(() -> {
            resident.remove(textures);
            evictDownTo(SPARE_BYTES);
            try {
                return drawResident(plan, bounds, textures, progress);
            } catch (CannotRenderException e) {
                if (resident.isEmpty()) {
                    throw e;
                }
                evictDownTo(-1);
                return drawResident(plan, bounds, textures, progress);
            } finally {
                resident.add(textures);
            }
        });
    }

    void release(VolumeTextures textures) {
        whileCurrent(() -> {
            textures.delete(gl);
            return resident.remove(textures);
        });
    }

    int residentVolumes() {
        return resident.size();
    }

    /** Frees the context with all that is in it. */
    void destroy() {
        resident.clear();
        drawable.destroy();
    }

    private void checkLimits(CastPlan plan) {
        Grid grid = plan.scene().volume().grid();
        int side = Math.max(grid.nx(), Math.max(grid.ny(), grid.nz()));
        if (side > largestSide) {
            throw new CannotRenderException(
                    "The volume is " + side + " voxels long, and the graphics card takes " + largestSide + ".");
        }
        double acrossMm = grid.corners().get(0).distanceTo(grid.corners().get(7));
        if (acrossMm / plan.options().stepMm() > MOST_SAMPLES) {
            throw new CannotRenderException("The step is too fine for OpenGL.");
        }
    }

    private void evictDownTo(long bytes) {
        while (!resident.isEmpty()
                && resident.stream().mapToLong(VolumeTextures::bytes).sum() > bytes) {
            resident.remove(0).delete(gl);
        }
    }

    private Frame drawResident(CastPlan plan, DepthBounds bounds, VolumeTextures textures, Progress progress) {
        Program program = programs.computeIfAbsent(Program.Variant.of(plan), variant -> new Program(gl, variant));
        int width = plan.options().width();
        int height = plan.options().height();
        Frame frame = new Frame(width, height, new int[width * height], GlRenderer.ID);
        try (FrameSetup setup = new FrameSetup(gl, program, plan)) {
            setup.apply(bounds, textures, largestSide, progress);
            gl.glBindFramebuffer(GL.GL_FRAMEBUFFER, framebuffer[0]);
            gl.glBindVertexArray(vertexArray[0]);
            for (int top = 0; top < height; top += PATCH_HEIGHT) {
                for (int left = 0; left < width; left += PATCH_WIDTH) {
                    progress.advance((double) top / height, "Rendering");
                    program.set("patchCorner", left, top);
                    drawPatch(frame, left, top);
                }
            }
        }
        return frame;
    }

    private void drawPatch(Frame frame, int left, int top) {
        int width = Math.min(PATCH_WIDTH, frame.width() - left);
        int height = Math.min(PATCH_HEIGHT, frame.height() - top);
        gl.glViewport(0, 0, width, height);
        gl.glDrawArrays(GL.GL_TRIANGLES, 0, 3);
        gl.glReadPixels(0, 0, width, height, Texture.Format.PIXEL.layout, Texture.Format.PIXEL.type, patch);
        int error = gl.glGetError();
        if (error != GL.GL_NO_ERROR) {
            throw new GLException("error 0x" + Integer.toHexString(error) + " while drawing");
        }
        for (int row = 0; row < height; row++) {
            patch.get(row * width, frame.pixels(), (top + row) * frame.width() + left, width);
        }
    }

    private void prepareFramebuffer() {
        gl.glPixelStorei(GL.GL_UNPACK_ALIGNMENT, 1);
        gl.glDisable(GL.GL_DITHER);
        gl.glGenVertexArrays(1, vertexArray, 0);
        Texture colour = Texture.flat(gl, Texture.Format.PIXEL, PATCH_WIDTH, PATCH_HEIGHT, patch);
        gl.glGenFramebuffers(1, framebuffer, 0);
        gl.glBindFramebuffer(GL.GL_FRAMEBUFFER, framebuffer[0]);
        gl.glFramebufferTexture2D(GL.GL_FRAMEBUFFER, GL.GL_COLOR_ATTACHMENT0, GL.GL_TEXTURE_2D, colour.name(), 0);
        if (gl.glCheckFramebufferStatus(GL.GL_FRAMEBUFFER) != GL.GL_FRAMEBUFFER_COMPLETE) {
            throw new GLException("the driver cannot draw off screen");
        }
    }

    /** The context is released between jobs, so that the process can end at any time. */
    private <T> T whileCurrent(Supplier<T> job) {
        GLContext context = drawable.getContext();
        if (context.makeCurrent() == GLContext.CONTEXT_NOT_CURRENT) {
            throw new GLException("the context was lost");
        }
        try {
            return job.get();
        } finally {
            context.release();
        }
    }
}
