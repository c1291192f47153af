package org.vesselight.ui.estimation.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.vesselight.transfer.Parameter;
import org.vesselight.transfer.Settings;
import org.vesselight.transfer.TransferMethod;
import org.vesselight.volume.BadInputException;
import org.vesselight.workbench.Dialogs;
import org.vesselight.workbench.Styles;

/** The choice of method, and a field for each parameter that the chosen one describes. */
final class MethodForm {
    private static final int NARROWEST_FIELD = 60;
    private static final int CHARACTERS_IN_A_ROW = 32;

    private final Composite grid;
    private final List<TransferMethod> methods;
    private final BiConsumer<TransferMethod, Settings> chosen;
    private final Consumer<String> refused;
    private final Combo methodChoice;
    private final List<Control> rows = new ArrayList<>();
    private final List<Runnable> refreshers = new ArrayList<>();

    /** What each method was last set to, so that going back to one finds it as it was left. */
    private final Map<String, Settings> remembered = new HashMap<>();

    private TransferMethod method;

    MethodForm(
            Composite parent,
            List<TransferMethod> methods,
            BiConsumer<TransferMethod, Settings> chosen,
            Consumer<String> refused) {
        grid = new Composite(parent, SWT.NONE);
        this.methods = methods;
        this.chosen = chosen;
        this.refused = refused;
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(8, 4).applyTo(grid);
        Labels.cell(grid, "Method", Styles.FAINT, SWT.NONE);
        methodChoice = combo(methods.stream().map(TransferMethod::label).toList(), index -> {
            TransferMethod picked = methods.get(index);
            show(picked, remembered.getOrDefault(picked.id(), Settings.DEFAULTS));
            chosen.accept(picked, settings());
        });
        place(methodChoice, "method");
        method = methods.get(0);
        buildRows();
    }

    Composite control() {
        return grid;
    }

    /** Keeps the fields, and so the focus, while the method stays the same. */
    void show(TransferMethod shown, Settings settings) {
        remembered.put(shown.id(), settings);
        if (shown != method) {
            method = shown;
            buildRows();
        }
        refreshers.forEach(Runnable::run);
    }

    /** Settings in one scan's intensities mean nothing for the next. */
    void forget() {
        remembered.clear();
    }

    private Settings settings() {
        return remembered.getOrDefault(method.id(), Settings.DEFAULTS);
    }

    private String text(Parameter parameter) {
        return settings().values().getOrDefault(parameter.id(), parameter.defaultText());
    }

    private void buildRows() {
        rows.forEach(Control::dispose);
        rows.clear();
        refreshers.clear();
        methodChoice.select(methods.indexOf(method));
        methodChoice.setToolTipText(Dialogs.literal(method.description()));
        for (Parameter parameter : method.parameters()) {
            Control label = Labels.cell(grid, parameter.label(), Styles.FAINT, SWT.NONE);
            Control field = parameter instanceof Parameter.Choice choice ? choiceField(choice) : textField(parameter);
            place(field, "parameter " + parameter.id());
            if (needsWholeRow(parameter)) {
                List.of(label, field).forEach(control -> ((GridData) control.getLayoutData()).horizontalSpan = 2);
            }
            for (Control control : List.of(label, field)) {
                control.setToolTipText(Dialogs.literal(help(parameter)));
                rows.add(control);
            }
        }
    }

    private boolean needsWholeRow(Parameter parameter) {
        int labels = method.parameters().stream()
                .mapToInt(each -> each.label().length())
                .max()
                .orElse(0);
        return parameter instanceof Parameter.Choice choice
                && choice.options().stream()
                        .anyMatch(option -> labels + option.label().length() > CHARACTERS_IN_A_ROW);
    }

    private static String help(Parameter parameter) {
        return parameter instanceof Parameter.Numeric number
                ? parameter.help() + "\nFrom " + Parameter.Numeric.format(number.min()) + " to "
                        + Parameter.Numeric.format(number.max()) + "; the default is " + number.defaultText() + "."
                : parameter.help();
    }

    private static void place(Control field, String name) {
        field.setData("name", name);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(NARROWEST_FIELD, SWT.DEFAULT)
                .applyTo(field);
    }

    private Combo combo(List<String> labels, IntConsumer picked) {
        Combo combo = new Combo(grid, SWT.READ_ONLY);
        combo.setItems(labels.toArray(String[]::new));
        combo.addListener(SWT.Selection, event -> picked.accept(combo.getSelectionIndex()));
        // Scrolling the panel must not run another method.
        combo.addListener(SWT.MouseVerticalWheel, event -> event.doit = false);
        return combo;
    }

    private Control choiceField(Parameter.Choice choice) {
        List<String> ids = choice.options().stream().map(Parameter.Option::id).toList();
        Combo combo = combo(
                choice.options().stream().map(Parameter.Option::label).toList(),
                index -> enter(choice, ids.get(index)));
        refreshers.add(() -> combo.select(ids.indexOf(text(choice))));
        return combo;
    }

    private Control textField(Parameter parameter) {
        Text field = new Text(grid, SWT.BORDER);
        String[] shown = {""};
        Runnable commit = () -> {
            String typed = field.getText().strip();
            field.setText(text(parameter));
            enter(parameter, typed.isEmpty() ? parameter.defaultText() : typed);
        };
        field.addListener(SWT.DefaultSelection, event -> {
            commit.run();
            field.selectAll();
        });
        field.addListener(SWT.FocusOut, event -> {
            if (!field.getText().equals(shown[0])) {
                commit.run();
            }
        });
        // An estimate that arrives while the next number is being typed leaves it alone.
        refreshers.add(() -> {
            if (!shown[0].equals(text(parameter))) {
                shown[0] = text(parameter);
                field.setText(shown[0]);
            }
        });
        return field;
    }

    private void enter(Parameter parameter, String text) {
        try {
            parameter.validate(text);
        } catch (BadInputException e) {
            refused.accept(
                    parameter.label() + e.getMessage().substring(parameter.id().length()) + ".");
            return;
        }
        show(method, settings().with(parameter.id(), text));
        chosen.accept(method, settings());
    }
}
