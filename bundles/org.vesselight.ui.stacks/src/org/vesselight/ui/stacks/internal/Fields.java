package org.vesselight.ui.stacks.internal;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Text;
import org.vesselight.workbench.Dialogs;

/** The small widgets of both views. */
final class Fields {
    private Fields() {}

    static Composite grid(Composite parent, int columns, boolean equal) {
        Composite grid = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(columns)
                .equalWidth(equal)
                .spacing(5, 4)
                .applyTo(grid);
        return grid;
    }

    /** Fills its cell, and is as narrow as the cell demands. */
    static <T extends Control> T wide(T control, int columns) {
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .span(columns, 1)
                .hint(40, SWT.DEFAULT)
                .applyTo(Objects.requireNonNull(control));
        return control;
    }

    static Button button(Composite parent, int style, String text, String tip, Runnable action) {
        Button button = new Button(parent, style);
        button.setText(text);
        button.setToolTipText(tip);
        button.addListener(SWT.Selection, event -> action.run());
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .applyTo(button);
        return button;
    }

    static void label(Composite parent, String text) {
        new Label(parent, SWT.NONE).setText(text);
    }

    static Combo combo(Composite parent, String name, String tip, IntConsumer chosen, String... items) {
        Combo combo = new Combo(parent, SWT.READ_ONLY);
        combo.setItems(items);
        combo.setData("name", name);
        combo.setToolTipText(tip);
        combo.addListener(SWT.Selection, event -> chosen.accept(combo.getSelectionIndex()));
        return combo;
    }

    /** Hands over what was typed on Enter or on leaving. An {@link IllegalArgumentException} is shown, and undoes it. */
    static Text text(Composite parent, String name, String tip, Consumer<String> entered) {
        Text text = new Text(parent, SWT.BORDER);
        text.setData("name", name);
        text.setToolTipText(tip);
        show(text, "");
        Listener commit = event -> {
            String before = String.valueOf(text.getData());
            String typed = text.getText();
            if (!typed.equals(before)) {
                show(text, before);
                try {
                    entered.accept(typed.strip());
                } catch (IllegalArgumentException e) {
                    if (event.type == SWT.DefaultSelection) {
                        Dialogs.error("Histogram Stack", String.valueOf(e.getMessage()));
                    }
                }
            }
        };
        text.addListener(SWT.DefaultSelection, commit);
        text.addListener(SWT.FocusOut, commit);
        return text;
    }

    /** Leaves the field alone if its value has not changed, since the user may be typing in it. */
    static void update(Text text, String value) {
        if (!value.equals(text.getData())) {
            show(text, value);
        }
    }

    private static void show(Text text, String value) {
        text.setData(value);
        text.setText(value);
    }

    /** @throws IllegalArgumentException with the expectation, unless the text is exactly that many numbers */
    static double[] numbers(String text, int count, String expectation) {
        String[] words = text.split("\\s*,\\s*|\\s+to\\s+|\\s+");
        if (words.length != count
                || !Arrays.stream(words)
                        .allMatch(word -> word.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?"))) {
            throw new IllegalArgumentException(expectation);
        }
        return Arrays.stream(words).mapToDouble(Double::parseDouble).toArray();
    }
}
