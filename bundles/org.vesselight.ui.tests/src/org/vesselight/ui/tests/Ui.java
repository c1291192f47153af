package org.vesselight.ui.tests;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.vesselight.workbench.CaseModel;
import org.vesselight.workbench.LatestJob;
import org.vesselight.workbench.Services;

/** Finds widgets and waits for the workbench, from the test's thread. {@link Input} posts the real events. */
final class Ui {
    private static final long PATIENCE_MS = 90_000;

    private Ui() {}

    static Display display() {
        return PlatformUI.getWorkbench().getDisplay();
    }

    static CaseModel model() {
        return call(() -> Services.get(CaseModel.class));
    }

    static <T> T call(Supplier<T> work) {
        return display().syncCall(work::get);
    }

    static void run(Runnable work) {
        display().syncExec(work);
    }

    /** Polls on the UI thread, and fails the test if the condition never holds. */
    static void waitUntil(String what, BooleanSupplier condition) {
        long deadline = System.currentTimeMillis() + PATIENCE_MS;
        while (!call(condition::getAsBoolean)) {
            assertTrue(System.currentTimeMillis() < deadline, "Gave up waiting until " + what);
            pause(40);
        }
    }

    /** Waits until no {@link LatestJob} has run for a moment. */
    static void settle() {
        int[] quietPolls = {0};
        waitUntil("background work ends", () -> {
            quietPolls[0] = Job.getJobManager().find(LatestJob.FAMILY).length == 0 ? quietPolls[0] + 1 : 0;
            return quietPolls[0] > 6;
        });
    }

    static void pause(long milliseconds) {
        try {
            Thread.sleep(milliseconds);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    static IWorkbenchPage page() {
        return call(() -> PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage());
    }

    static IViewPart showView(String id) {
        try {
            return display().syncCall(() -> page().showView(id));
        } catch (PartInitException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Waits for a visible control, in any shell, that was given {@code setData("name", name)}. */
    static <T extends Control> T named(Class<T> type, String name) {
        return find(type, name, control -> name.equals(control.getData("name")));
    }

    static Button button(String text) {
        return find(
                Button.class, text, button -> button.getText().replace("&", "").equals(text));
    }

    static Label labelContaining(String text) {
        return find(Label.class, text, label -> label.getText().contains(text));
    }

    /** Waits for a visible control that matches. */
    static <T extends Control> T find(Class<T> type, String what, Predicate<T> matches) {
        List<T> found = new ArrayList<>();
        waitUntil(
                type.getSimpleName() + " '" + what + "' shows",
                () -> found.addAll(visible(type).stream().filter(matches).toList()));
        return found.get(0);
    }

    /** The visible controls of a type, in every shell. */
    static <T extends Control> List<T> visible(Class<T> type) {
        return call(() -> all(type).stream().filter(Control::isVisible).toList());
    }

    static <T extends Control> List<T> all(Class<T> type) {
        return call(() -> {
            List<T> found = new ArrayList<>();
            Deque<Control> waiting = new ArrayDeque<>(List.of(display().getShells()));
            while (!waiting.isEmpty()) {
                Control control = waiting.pop();
                if (type.isInstance(control)) {
                    found.add(type.cast(control));
                }
                if (control instanceof Composite composite) {
                    waiting.addAll(List.of(composite.getChildren()));
                }
            }
            return found;
        });
    }

    /** Runs a command as its menu item would, without waiting for a dialog that it opens. */
    static void command(String id) {
        display()
                .asyncExec(() -> assertDoesNotThrow(
                        () -> Services.get(IHandlerService.class).executeCommand(id, null)));
    }

    /** What is on the screen where the control is. */
    static ImageData screenshot(Control control) {
        return call(() -> {
            Point size = control.getSize();
            Point corner = control.toDisplay(0, 0);
            Image image = new Image(display(), size.x, size.y);
            GC screen = new GC(display());
            try {
                screen.copyArea(image, corner.x, corner.y);
                return image.getImageData();
            } finally {
                screen.dispose();
                image.dispose();
            }
        });
    }

    /** The share of pixels that differ between two pictures of one size. */
    static double changedShare(ImageData before, ImageData after) {
        int changed = 0;
        for (int y = 0; y < before.height; y++) {
            for (int x = 0; x < before.width; x++) {
                changed += before.getPixel(x, y) == after.getPixel(x, y) ? 0 : 1;
            }
        }
        return changed / (double) (before.width * before.height);
    }
}
