package org.vesselight.ui.stacks.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Composite;
import org.vesselight.render.Frame;
import org.vesselight.render.GreyWindow;
import org.vesselight.stacks.HistogramStack;
import org.vesselight.stacks.StackLayout;
import org.vesselight.stacks.StackSlice;
import org.vesselight.workbench.Property;

/** The slice under the pointer, or else the middle one, with the regions on it. */
final class SlicePreview extends PicturePanel {
    private final Showing showing;

    SlicePreview(Composite parent, Showing showing) {
        super(parent, "stack-slice");
        this.showing = showing;
        setToolTipText("The slice under the pointer in the heat map");
        List.<Property<?>>of(
                        showing.landscape(),
                        showing.hovered(),
                        showing.model().layers(),
                        showing.model().greyWindow())
                .forEach(property -> property.onChange(this, this::refresh));
    }

    @Override
    Optional<Supplier<Frame>> picture(int width, int height) {
        return showing.landscape().get().map(Landscape::stack).flatMap(stack -> {
            StackSlice slice = stack.slice(slice(stack));
            GreyWindow window = showing.model().greyWindow().get().orElse(stack.window());
            return showing.model()
                    .scene()
                    .map(scene -> () -> slice.draw(scene.volume(), window, scene.layers(), width, height));
        });
    }

    @Override
    String caption() {
        return showing.landscape()
                .get()
                .map(Landscape::stack)
                .map(stack -> "Slice " + (slice(stack) + 1) + " at " + Showing.place(stack, slice(stack)))
                .orElse("");
    }

    private int slice(HistogramStack stack) {
        return showing.hovered().get().orElse(stack.spec().layout() == StackLayout.RADIAL ? 0 : stack.sliceCount() / 2);
    }
}
