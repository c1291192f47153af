package org.vesselight.ui.grading.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.vesselight.grading.Condition;
import org.vesselight.grading.StudyDesigner;
import org.vesselight.render.StandardView;
import org.vesselight.transfer.MethodVariant;
import org.vesselight.transfer.Parameter;
import org.vesselight.transfer.TransferMethod;
import org.vesselight.transfer.TransferMethods;
import org.vesselight.workbench.Dialogs;
import org.vesselight.workbench.Services;
import org.vesselight.workbench.Styles;

/** Chooses the looks to compare, and the side from which each picture starts. */
final class MethodsPage extends StudyPage {
    private final StudyDesigner designer;
    private final List<TableItem> rows = new ArrayList<>();
    private StandardView view = StandardView.ANTERIOR;

    MethodsPage(StudyDesigner designer) {
        super("Methods", "Tick the looks to compare. Every case is shown under each of them.");
        this.designer = designer;
    }

    @Override
    void fill(Composite page) {
        Table table = Forms.table(page, "conditions", SWT.CHECK | SWT.SINGLE, List.of("Method", "What it does"), 2, 5);
        List<Condition> defaults = designer.defaultConditions();
        designer.allConditions().forEach(each -> add(table, each, describe(each), defaults.contains(each)));
        Label detail = Forms.paragraph(page, Styles.FAINT, "");
        Forms.show(detail, false);
        table.addListener(SWT.Selection, event -> {
            if (event.detail != SWT.CHECK) {
                Forms.say(detail, ((TableItem) event.item).getText(1));
            }
            changed();
        });
        Composite bar = Forms.grid(page, 4);
        Forms.button(bar, "Add Preset File…", "Compare a saved preset too", () -> addPreset(table));
        Forms.button(bar, "Untick All", "Start from no method", () -> {
            rows.forEach(row -> row.setChecked(false));
            changed();
        });
        GridDataFactory.swtDefaults()
                .align(SWT.END, SWT.CENTER)
                .grab(true, false)
                .applyTo(Forms.label(bar, "Each picture starts from"));
        Combo side = new Combo(bar, SWT.READ_ONLY);
        side.setItems(Stream.of(StandardView.values()).map(StandardView::id).toArray(String[]::new));
        side.select(view.ordinal());
        side.addListener(SWT.Selection, event -> view = StandardView.values()[side.getSelectionIndex()]);
    }

    /** A variant's settings in the method's own words, or else what the method does. */
    private static String describe(Condition condition) {
        MethodVariant variant = ((Condition.OfMethod) condition).variant();
        TransferMethod method = Services.get(TransferMethods.class).withId(variant.method());
        String settings = method.parameters().stream()
                .filter(parameter -> variant.settings().values().containsKey(parameter.id()))
                .map(parameter -> parameter.label() + " "
                        + words(parameter, variant.settings().text(parameter)))
                .collect(Collectors.joining(", "));
        return settings.isEmpty() ? method.description() : settings;
    }

    private static String words(Parameter parameter, String value) {
        return parameter instanceof Parameter.Choice choice
                ? choice.options().stream()
                        .filter(option -> option.id().equals(value))
                        .map(Parameter.Option::label)
                        .findFirst()
                        .orElse(value)
                : value;
    }

    private void addPreset(Table table) {
        Dialogs.chooseFile("Add a preset", new Dialogs.FileType("Presets", "*.json;*.vp"))
                .flatMap(file -> await(progress -> Condition.OfPreset.read(file)))
                .ifPresent(preset -> {
                    add(
                            table,
                            preset,
                            preset.preset().landmarks().isPresent()
                                    ? "A preset that follows each case's background and lumen"
                                    : "A preset with the same intensities for every case",
                            true);
                    table.showItem(rows.get(rows.size() - 1));
                    changed();
                });
    }

    private void add(Table table, Condition condition, String description, boolean ticked) {
        TableItem row = Forms.row(table, condition, condition.name(), description);
        row.setChecked(ticked);
        rows.add(row);
    }

    @Override
    void check() {
        StudyDesigner.requireNames(
                "method", conditions().stream().map(Condition::name).toList());
    }

    List<Condition> conditions() {
        return rows.stream()
                .filter(TableItem::getChecked)
                .map(row -> (Condition) row.getData())
                .toList();
    }

    StandardView view() {
        return view;
    }
}
