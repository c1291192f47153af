package org.vesselight.ui.transfer.internal.editor;

import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.vesselight.transfer.Parameter;
import org.vesselight.volume.BadInputException;

/** A number that takes effect on Enter or on leaving the field. Escape, or a wrong entry, brings the old one back. */
final class NumberField {
    /** Far beyond any scanner's values, and far from overflow. */
    static final double LARGEST = 1e15;

    private static final int WIDTH = 68;

    private final Text text;
    private final Parameter.Numeric number;
    private final DoubleConsumer entered;
    private final Consumer<String> refused;
    private String shown = "";

    NumberField(Composite parent, Parameter.Numeric number, DoubleConsumer entered, Consumer<String> refused) {
        this.number = number;
        this.entered = entered;
        this.refused = refused;
        text = new Text(parent, SWT.BORDER | SWT.RIGHT);
        text.setData("name", number.id());
        text.setToolTipText(number.help());
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .hint(WIDTH, SWT.DEFAULT)
                .grab(true, false)
                .applyTo(text);
        text.addListener(SWT.DefaultSelection, event -> {
            commit();
            text.selectAll();
        });
        text.addListener(SWT.FocusOut, event -> commit());
        text.addListener(SWT.KeyDown, event -> {
            if (event.character == SWT.ESC) {
                text.setText(shown);
            }
        });
    }

    /** The name is what a message about a wrong entry starts with. */
    static Parameter.Numeric between(String name, String help, double min, double max) {
        return new Parameter.Numeric(name, name, help, min, min, max, 1);
    }

    Text control() {
        return text;
    }

    /** An empty text disables the field. What is being typed stays unless the value itself has changed. */
    void show(String value) {
        if (!value.equals(shown)) {
            shown = value;
            text.setText(value);
        }
        text.setEnabled(!value.isEmpty());
    }

    private void commit() {
        String typed = text.getText();
        if (typed.equals(shown)) {
            return;
        }
        text.setText(shown);
        try {
            double value = number.parse(typed.replace('−', '-').replace("%", ""));
            refused.accept("");
            entered.accept(value);
        } catch (BadInputException e) {
            refused.accept(
                    number.max() == LARGEST ? number.id() + " must be a number, not '" + typed + "'" : e.getMessage());
        }
    }
}
