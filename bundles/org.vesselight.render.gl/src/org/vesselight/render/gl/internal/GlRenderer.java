package org.vesselight.render.gl.internal;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.vesselight.render.CannotRenderException;
import org.vesselight.render.Frame;
import org.vesselight.render.FrameOptions;
import org.vesselight.render.Renderer;
import org.vesselight.render.Scene;
import org.vesselight.render.casting.CastPlan;
import org.vesselight.render.casting.DepthBounds;
import org.vesselight.render.casting.WeakCache;
import org.vesselight.volume.Progress;
import org.vesselight.volume.UserFolder;
import org.vesselight.volume.Volume;

/**
 * Casts rays in OpenGL 3.3 fragment shaders, off screen on a thread of its own. OpenGL starts with the first frame.
 * Callers prepare their plans on their own threads and then draw in turn.
 */
@Component(service = Renderer.class)
public final class GlRenderer implements Renderer {
    static final String ID = "gl";

    private static final int CLOSE_SECONDS = 2;

    private final ExecutorService thread = Executors.newSingleThreadExecutor(work -> {
        Thread worker = new Thread(work, "Vesselight OpenGL");
        worker.setDaemon(true);
        return worker;
    });
    private final WeakCache<Volume, VolumeTextures> textures = new WeakCache<>(this::release);
    private final CrashFlag flag;
    private final int sideLimit;
    private final boolean skips;
    private volatile Optional<CannotRenderException> failure = Optional.empty();
    private volatile int residentVolumes;

    // Only the thread touches these.
    private @Nullable Session session;
    private boolean hooked;

    public GlRenderer() {
        this(UserFolder.path().resolve("opengl"), Integer.MAX_VALUE, true);
    }

    /** @param skips false for the reference that skipping is held to */
    GlRenderer(Path flagFolder, int sideLimit, boolean skips) {
        flag = new CrashFlag(flagFolder);
        this.sideLimit = sideLimit;
        this.skips = skips;
    }

    @Override
    public String id() {
        return ID;
    }

    @Override
    public Optional<String> device() {
        return Devices.describe();
    }

    @Override
    public void retry() {
        flag.forget();
        failure = Optional.empty();
    }

    @Override
    public int cachedVolumes() {
        return residentVolumes;
    }

    @Override
    public Frame render(Scene scene, FrameOptions options, Progress progress) {
        progress.checkCancelled();
        throwFailure();
        CastPlan plan = CastPlan.of(scene, options, skips);
        DepthBounds bounds = plan.depthBounds();
        VolumeTextures own = textures.get(scene.volume(), VolumeTextures::new);
        Future<Frame> frame = thread.submit(() -> draw(plan, bounds, own, progress));
        try {
            return frame.get();
        } catch (InterruptedException e) {
            frame.cancel(false);
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException fault ? fault : new IllegalStateException(e);
        }
    }

    /** Waits briefly for the frame in hand, and frees the context. */
    @Deactivate
    synchronized void close() throws InterruptedException {
        inSession(Session::destroy);
        thread.shutdown();
        thread.awaitTermination(CLOSE_SECONDS, TimeUnit.SECONDS);
        flag.close();
    }

    private Frame draw(CastPlan plan, DepthBounds bounds, VolumeTextures own, Progress progress) {
        progress.checkCancelled();
        if (session == null && failure.isEmpty()) {
            checkHistory();
        }
        throwFailure();
        Frame frame = inDriver(() -> started().draw(plan, bounds, own, progress));
        flag.noteFrame();
        return frame;
    }

    private void checkHistory() {
        failure = switch (flag.review()) {
            case CLEAN -> Optional.empty();
            case CRASHED ->
                Optional.of(new CannotRenderException("The graphics driver crashed the last time it was used."));
            case KEEPS_CRASHING ->
                Optional.of(
                        new CannotRenderException(
                                "The graphics driver keeps crashing, so OpenGL is off until 'vesselight render --retry-renderer'."));
        };
        if (!hooked) {
            hooked = true;
            Runtime.getRuntime().addShutdownHook(new Thread(flag::close, "Vesselight OpenGL flag"));
        }
    }

    private Session started() {
        Session open = session;
        if (open == null) {
            open = new Session(sideLimit);
            session = open;
        }
        return open;
    }

    /** A limit or a cancellation ends one frame; anything else ends the use of OpenGL. */
    private <T> T inDriver(Supplier<T> job) {
        flag.raise();
        try {
            return job.get();
        } catch (CannotRenderException | CancellationException e) {
            throw e;
        } catch (RuntimeException | LinkageError | InternalError e) {
            CannotRenderException fault = new CannotRenderException(
                    session == null ? "OpenGL 3.3 is not available here." : "OpenGL failed (" + reason(e) + ").", e);
            failure = Optional.of(fault);
            throw fault;
        } finally {
            Session open = session;
            residentVolumes = open == null ? 0 : open.residentVolumes();
            flag.lower();
        }
    }

    private static String reason(Throwable fault) {
        String message = fault.getMessage();
        return message == null
                ? fault.getClass().getSimpleName()
                : message.lines().findFirst().orElse("");
    }

    private void throwFailure() {
        failure.ifPresent(fault -> {
            throw fault;
        });
    }

    private void release(VolumeTextures dropped) {
        inSession(open -> open.release(dropped));
    }

    private synchronized void inSession(Consumer<Session> job) {
        if (!thread.isShutdown()) {
            // Submitted and not executed, because a failure here is remembered and needs no stack trace.
            thread.submit(() -> {
                Session open = session;
                if (open != null) {
                    inDriver(() -> {
                        job.accept(open);
                        return open;
                    });
                }
            });
        }
    }
}
