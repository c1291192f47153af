package org.vesselight.workbench;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.vesselight.render.Annotations;
import org.vesselight.render.Camera;
import org.vesselight.render.CameraMoves;
import org.vesselight.render.Frame;
import org.vesselight.render.FrameOptions;
import org.vesselight.render.Pen;
import org.vesselight.render.Scene;
import org.vesselight.workbench.internal.FrameLoop;

/**
 * A 3D picture of a scene, rendered in the background: coarse while it changes and refined at rest. A left drag
 * rotates; a middle or Shift drag pans; the wheel, or a right or Ctrl drag, zooms. It takes no keys, and renders
 * nothing while hidden. Use it on the UI thread, where its listeners run too.
 */
public final class VolumeCanvas extends Canvas {
    private static final double ZOOM_PER_NOTCH = 1.15;
    private static final double ZOOM_PER_POINT = 1.006;
    private static final int CLICK_SLACK = 3;

    private final List<Consumer<Camera>> cameraListeners = new ArrayList<>();
    private final List<BiConsumer<Scene, String>> paintedListeners = new ArrayList<>();
    private final List<BiConsumer<Pen, Scene>> overlays = new ArrayList<>();
    private final FrameLoop loop = new FrameLoop(this, this::show, this::fail);
    private Predicate<Event> claimed = event -> false;
    private @Nullable Scene scene;
    private @Nullable Shown shown;
    private @Nullable Event press;
    private Point pointer = new Point(0, 0);
    private boolean dragging;
    private boolean announced;
    private String failure = "";

    private record Shown(Scene scene, Image image, String renderer, boolean fullQuality, Point pixels) {}

    public VolumeCanvas(Composite parent) {
        super(parent, SWT.NO_BACKGROUND | SWT.DOUBLE_BUFFERED);
        addListener(SWT.Paint, event -> paint(event.gc));
        addListener(SWT.Dispose, event -> forget());
        addListener(SWT.MouseDown, this::pressed);
        addListener(SWT.MouseMove, this::moved);
        addListener(SWT.MouseUp, event -> press = null);
        addListener(SWT.FocusOut, event -> press = null);
        addListener(SWT.MouseVerticalWheel, this::wheeled);
    }

    /**
     * Returns at once. The last picture stays until the next is ready, unless it is of another volume; to be rid of it
     * in any case, {@link #clear} first.
     */
    public void setScene(Scene value) {
        Scene before = scene;
        if (before != null && before.volume() != value.volume()) {
            clear();
        }
        scene = value;
        requestFrame();
    }

    /** Shows a frame that was rendered ahead with {@link #fullOptions}. One of another size is rendered again. */
    public void setScene(Scene value, Frame ready) {
        forget();
        scene = value;
        loop.adopt(value, ready);
    }

    /** The options of a full-quality frame at the present size. */
    public FrameOptions fullOptions(Scene of) {
        return loop.fullOptions(of);
    }

    /** Goes black, and lets go of the scene. */
    public void clear() {
        loop.stop();
        forget();
        redraw();
    }

    /** The scene that was set, with the camera as the user has moved it. */
    public Optional<Scene> scene() {
        Scene now = scene;
        return now == null ? Optional.empty() : Optional.of(now);
    }

    /** Whether the present scene is on the screen at full quality. */
    public boolean isRefined() {
        Shown now = shown;
        return announced && now != null && isFinal(now);
    }

    /** Reports what the user does to the camera, but not what {@link #setScene} does. */
    public void onCameraChange(Consumer<Camera> listener) {
        cameraListeners.add(listener);
    }

    /** Reports the present scene and the renderer's id, once for each full-quality frame, after it has been painted. */
    public void onPainted(BiConsumer<Scene, String> listener) {
        paintedListeners.add(listener);
    }

    /** Draws over each picture. It is given the scene that the picture shows, which may lag behind the one set. */
    public void addOverlay(BiConsumer<Pen, Scene> overlay) {
        overlays.add(overlay);
    }

    /** A button press or a turn of the wheel that passes this test is the caller's, and does not move the camera. */
    public void claimMouse(Predicate<Event> test) {
        claimed = test;
    }

    private void requestFrame() {
        Scene now = scene;
        if (now != null && isVisible() && getSize().x > 0 && getSize().y > 0) {
            loop.request(now);
        }
    }

    private void show(FrameLoop.Result result) {
        dropPicture();
        Frame frame = result.frame();
        Point pixels = new Point(frame.width(), frame.height());
        shown = new Shown(
                result.scene(), FrameImages.image(this, frame), frame.renderer(), result.fullQuality(), pixels);
        redraw();
    }

    private void fail(String message) {
        dropPicture();
        failure = message;
        redraw();
    }

    private void forget() {
        scene = null;
        press = null;
        dropPicture();
    }

    private void dropPicture() {
        Shown old = shown;
        if (old != null) {
            old.image().dispose();
        }
        shown = null;
        announced = false;
        failure = "";
    }

    private boolean isPresent(Shown picture) {
        return scene().equals(Optional.of(picture.scene()));
    }

    private boolean isFinal(Shown picture) {
        return picture.fullQuality() && isPresent(picture) && picture.pixels().equals(FrameImages.pixelSize(this));
    }

    private void paint(GC gc) {
        requestFrame();
        Shown now = shown;
        if (now == null || !hasShapeOf(now.pixels())) {
            gc.setBackground(Palette.colour(0));
            gc.fillRectangle(getClientArea());
            String note = failure.isEmpty() && now == null && scene != null ? "Rendering…" : failure;
            FrameImages.annotate(
                    gc,
                    this,
                    pen -> pen.text(Annotations.INK, note, pen.width() / 2, pen.height() / 2, Pen.Anchor.CENTRE));
            return;
        }
        FrameImages.fill(gc, this, now.image());
        FrameImages.annotate(gc, this, pen -> {
            Annotations.paint(pen, now.scene());
            overlays.forEach(overlay -> overlay.accept(pen, now.scene()));
        });
        if (!announced && isFinal(now)) {
            announced = true;
            // Later, so that a listener may change widgets, which is not safe within a paint.
            UiThread.later(() -> {
                if (!isDisposed() && isPresent(now)) {
                    paintedListeners.forEach(listener -> listener.accept(now.scene(), now.renderer()));
                }
            });
        }
    }

    /** After a resize, the old picture would show the patient stretched. */
    private boolean hasShapeOf(Point pixels) {
        Point size = getSize();
        return Math.abs(Math.log((double) pixels.x * size.y / pixels.y / size.x)) < 0.08;
    }

    private void pressed(Event event) {
        press = claimed.test(event) ? null : event;
        pointer = new Point(event.x, event.y);
        dragging = false;
    }

    private void moved(Event event) {
        Event start = press;
        Scene now = scene;
        int dx = event.x - pointer.x;
        int dy = event.y - pointer.y;
        if (start == null || now == null) {
            return;
        }
        if (!dragging && Math.hypot(dx, dy) <= CLICK_SLACK) {
            return;
        }
        dragging = true;
        pointer = new Point(event.x, event.y);
        if (start.button == 2 || (start.stateMask & SWT.SHIFT) != 0) {
            moveCamera(now, moves(now).panned(dx, dy));
        } else if (start.button == 3 || (start.stateMask & SWT.MOD1) != 0) {
            zoom(now, Math.pow(ZOOM_PER_POINT, -dy), start);
        } else {
            moveCamera(now, moves(now).rotated(dx, dy));
        }
    }

    private void wheeled(Event event) {
        Scene now = scene;
        if (now != null && !claimed.test(event)) {
            zoom(now, Math.pow(ZOOM_PER_NOTCH, Integer.signum(event.count)), event);
        }
    }

    private void zoom(Scene now, double factor, Event about) {
        moveCamera(now, moves(now).zoomed(factor, about.x, about.y, now.volume().grid()));
    }

    private CameraMoves moves(Scene now) {
        return new CameraMoves(now.camera(), getSize().x, getSize().y);
    }

    private void moveCamera(Scene now, Camera camera) {
        setScene(now.withCamera(camera));
        cameraListeners.forEach(listener -> listener.accept(camera));
    }
}
