package org.vesselight.ui.vessels.internal;

import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Text;
import org.vesselight.volume.Numbers;

/** A number that may be left empty for "automatic". It is taken on Enter and when the focus leaves. */
final class NumberField {
    private final Text text;
    private OptionalDouble shown = OptionalDouble.empty();
    private String shownText = "";

    /** @param taker may throw {@link IllegalArgumentException}, whose message goes to {@code complain} */
    NumberField(Composite parent, String name, String tip, Consumer<OptionalDouble> taker, Consumer<String> complain) {
        text = new Text(parent, SWT.BORDER);
        text.setData("name", name);
        text.setToolTipText(tip);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .hint(64, SWT.DEFAULT)
                .applyTo(text);
        Listener take = event -> {
            String typed = text.getText().strip();
            if (typed.equals(shownText)) {
                return;
            }
            text.setText(shownText);
            try {
                complain.accept("");
                taker.accept(
                        typed.isEmpty()
                                ? OptionalDouble.empty()
                                : OptionalDouble.of(Double.parseDouble(typed.replace(',', '.'))));
            } catch (NumberFormatException e) {
                complain.accept("'" + typed + "' is not a number.");
            } catch (IllegalArgumentException e) {
                complain.accept("'" + typed + "' was not taken: " + e.getMessage() + ".");
            }
        };
        text.addListener(SWT.DefaultSelection, take);
        text.addListener(SWT.FocusOut, take);
    }

    Text control() {
        return text;
    }

    /** Leaves what the user is typing alone unless the value has changed. */
    void show(OptionalDouble value, String whenEmpty) {
        text.setMessage(whenEmpty);
        if (!value.equals(shown)) {
            shown = value;
            shownText = value.isPresent() ? Numbers.brief(value.getAsDouble()) : "";
            text.setText(shownText);
            text.setSelection(shownText.length());
        }
    }
}
