package org.vesselight.render.gl.internal;

import com.jogamp.opengl.GL3;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import org.vesselight.render.Camera;
import org.vesselight.render.casting.Blocks;
import org.vesselight.render.casting.CastPlan;
import org.vesselight.render.casting.DepthBounds;
import org.vesselight.render.casting.GradientFrame;
import org.vesselight.render.casting.Levels;
import org.vesselight.render.casting.Look;
import org.vesselight.render.casting.ProjectionTable;
import org.vesselight.render.casting.RayGeometry;
import org.vesselight.render.casting.SegmentTable;
import org.vesselight.render.gl.internal.Texture.Format;
import org.vesselight.transfer.Lighting;
import org.vesselight.transfer.RenderMode;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Progress;
import org.vesselight.volume.Vec3;

/** Hands a frame's plan to a program. The tables are small enough to upload for each frame; closing deletes them. */
final class FrameSetup implements AutoCloseable {
    /** A table with an entry for each level is a square. */
    private static final int LEVEL_ROW = 256;

    private final GL3 gl;
    private final Program program;
    private final CastPlan plan;
    private final List<Texture> tables = new ArrayList<>();

    FrameSetup(GL3 gl, Program program, CastPlan plan) {
        this.gl = gl;
        this.program = program;
        this.plan = plan;
    }

    void apply(DepthBounds bounds, VolumeTextures textures, int largestSide, Progress progress) {
        program.use();
        program.set("levels", textures.levels(gl, plan, progress));
        setByBlock("distances", Format.BYTE, ByteBuffer.wrap(plan.skipMap().distances()));
        setTable(
                "depthBounds", Format.TWO_FLOATS, bounds.columns(), bounds.rows(), FloatBuffer.wrap(bounds.depthsMm()));
        setRays();
        if (plan.look() instanceof Look.Composite look) {
            setSegments(look.table());
            if (plan.lighting().shaded()) {
                program.set("smoothLevels", textures.smoothLevels(gl, plan, progress));
                setLight();
            }
        } else if (plan.look() instanceof Look.Projection look) {
            setProjection(look.table());
        }
        plan.paint().ifPresent(paint -> {
            VolumeTextures.Atlas atlas = textures.atlas(gl, plan.survey().blocks(), paint, largestSide);
            program.set("paintSlots", atlas.slots());
            program.set("paintAtlas", atlas.bricks());
            program.set("perAtlasTexel", inverse(atlas.size()));
            program.set("hidesUnlabelled", paint.hidesUnlabelled());
        });
    }

    @Override
    public void close() {
        tables.forEach(table -> table.delete(gl));
    }

    private void setRays() {
        RayGeometry rays = plan.rays();
        Grid grid = plan.scene().volume().grid();
        program.set("frameMiddle", plan.options().width() / 2.0, plan.options().height() / 2.0);
        program.set("perVoxel", inverse(new Vec3(grid.nx(), grid.ny(), grid.nz())));
        program.set("target", rays.target());
        program.set("right", rays.right());
        program.set("up", rays.up());
        program.set("forward", rays.forward());
        program.set("mmPerPixel", rays.mmPerPixel());
        program.set("convergence", rays.convergence());
        program.set("cropLow", rays.cropLow());
        program.set("cropHigh", rays.cropHigh());
        program.set("planeNormal", rays.planeNormal());
        program.set("planeOffset", rays.planeOffset());
        program.set("depthRangeMm", rays.nearMm(), rays.farMm());
        program.set("stepMm", plan.options().stepMm());
    }

    private void setSegments(SegmentTable table) {
        int side = SegmentTable.SIDE;
        setTable("binOfLevel", Format.BYTE, LEVEL_ROW, LEVEL_ROW, ByteBuffer.wrap(table.binOfLevel()));
        setTable("segmentColours", Format.FOUR_FLOATS, side, side, FloatBuffer.wrap(table.colours()));
        setTable("segmentDetails", Format.TWO_FLOATS, side, side, FloatBuffer.wrap(table.details()));
        GradientFrame frame = plan.survey().gradientFrame();
        program.setMatrix("gradientFrame", true, frame.x(), frame.y(), frame.z());
        if (plan.hasGradientOpacity()) {
            setTable(
                    "gradientFactors",
                    Format.FLOAT,
                    CastPlan.GRADIENT_FACTORS,
                    1,
                    FloatBuffer.wrap(plan.gradientFactors()));
            program.set("factorsPerLevel", plan.gradientFactorsPerLevel());
            program.set(
                    "stepUnits", plan.options().stepMm() / plan.scene().preset().unitDistanceMm());
        }
    }

    private void setLight() {
        Lighting lighting = plan.lighting();
        Camera camera = plan.scene().camera();
        program.setMatrix("cameraAxes", false, camera.right(), camera.up(), camera.forward());
        program.set("lighting", lighting.ambient(), lighting.diffuse(), lighting.specular(), lighting.specularPower());
        program.set("flatGradient", plan.flatGradient());
        program.set("labelEdgeLevels", plan.labelEdgeLevels());
    }

    private void setProjection(ProjectionTable table) {
        setByBlock(
                "highest", Format.LEVEL, CharBuffer.wrap(plan.survey().ranges().highest()));
        setTable("levelColours", Format.PIXEL, LEVEL_ROW, LEVEL_ROW, IntBuffer.wrap(table.colours()));
        boolean closest = plan.scene().preset().mode() == RenderMode.CLOSEST_VESSEL;
        program.set("floorLevel", table.floor());
        program.set("vesselLevel", closest ? table.vesselLevel() : Levels.COUNT);
        program.set("skips", plan.skips());
    }

    private void setTable(String uniform, Format format, int width, int height, Buffer texels) {
        keep(uniform, Texture.flat(gl, format, width, height, texels));
    }

    private void setByBlock(String uniform, Format format, Buffer texels) {
        Blocks blocks = plan.survey().blocks();
        keep(uniform, Texture.solid(gl, format, blocks.nx(), blocks.ny(), blocks.nz(), texels));
    }

    private void keep(String uniform, Texture table) {
        tables.add(table);
        program.set(uniform, table);
    }

    private static Vec3 inverse(Vec3 size) {
        return new Vec3(1 / size.x(), 1 / size.y(), 1 / size.z());
    }
}
