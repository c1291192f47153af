package org.vesselight.ui.grading.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.vesselight.grading.Appearance;
import org.vesselight.grading.Condition;
import org.vesselight.grading.PreparedCase;
import org.vesselight.grading.Protocol;
import org.vesselight.grading.StudyDesigner;
import org.vesselight.grading.StudyImages;
import org.vesselight.render.StandardView;
import org.vesselight.transfer.Verdict;
import org.vesselight.volume.VolumeRef;
import org.vesselight.workbench.Dialogs;
import org.vesselight.workbench.Palette;
import org.vesselight.workbench.Styles;
import org.vesselight.workbench.UiThread;

/** Fits every case, and shows the designer the failures first, each with its picture. */
final class ReviewPage extends StudyPage {
    /** All that the fits depend on. */
    record Request(Map<String, VolumeRef> sources, List<Condition> conditions, StandardView view) {}

    private final StudyDesigner designer;
    private final StudyImages images;
    private final Supplier<Request> request;
    private final Supplier<Protocol> protocol;
    private final Set<PreparedCase> dropped = new HashSet<>();
    private Optional<Request> fitted = Optional.empty();
    private List<PreparedCase> prepared = List.of();
    private boolean sameLook;
    private Runnable showCases = () -> {};

    ReviewPage(StudyDesigner designer, StudyImages images, Supplier<Request> request, Supplier<Protocol> protocol) {
        super("Check the fits", "Finish freezes these presets. Select a case to see it; untick it to leave it out.");
        this.designer = designer;
        this.images = images;
        this.request = request;
        this.protocol = protocol;
    }

    @Override
    void fill(Composite page) {
        Composite halves = Forms.grid(page, 2);
        ((GridLayout) halves.getLayout()).makeColumnsEqualWidth = true;
        GridDataFactory.fillDefaults().grab(true, true).applyTo(halves);
        Table table = Forms.table(halves, "fits", SWT.CHECK | SWT.SINGLE, List.of("Case", "Fit", "Methods"), 3, 2, 2);
        StimulusPreview preview = new StimulusPreview(halves, images);
        Label summary = Forms.paragraph(page, Styles.PLAIN, "");
        Button level = new Button(page, SWT.CHECK);
        level.setText("Same look for every method: grey and unshaded");
        level.addListener(SWT.Selection, event -> {
            sameLook = level.getSelection();
            showCases.run();
        });
        table.addListener(SWT.Selection, event -> {
            TableItem row = (TableItem) event.item;
            PreparedCase each = (PreparedCase) row.getData();
            if (event.detail != SWT.CHECK) {
                preview.show(Optional.of(asShown(each)));
            } else if (row.getChecked()) {
                dropped.remove(each);
            } else {
                dropped.add(each);
            }
            summarise(summary);
        });
        showCases = () -> {
            table.removeAll();
            List<PreparedCase> sorted = PreparedCase.worstFirst(prepared);
            sorted.forEach(each -> addRow(table, each));
            Optional<PreparedCase> failed =
                    sorted.stream().filter(ReviewPage::hasFailed).findFirst();
            failed.ifPresent(each -> table.select(0));
            preview.show(failed.map(this::asShown));
            if (!prepared.isEmpty()) {
                summarise(summary);
            }
        };
    }

    private static boolean hasFailed(PreparedCase each) {
        return each.worst().verdict() == Verdict.FAILED;
    }

    private void addRow(Table table, PreparedCase each) {
        Verdict verdict = each.worst().verdict();
        long count = each.stimuli().stream()
                .filter(stimulus -> stimulus.verdict() == verdict)
                .count();
        TableItem row = Forms.row(
                table,
                each,
                each.name(),
                verdict.id(),
                count + " of " + each.stimuli().size());
        row.setForeground(1, Palette.current().of(verdict));
        row.setChecked(!dropped.contains(each));
    }

    private void summarise(Label summary) {
        List<PreparedCase> kept = kept();
        int pictures = protocol.get()
                .pictures(kept.stream().mapToInt(each -> each.stimuli().size()).sum());
        boolean telltale = Appearance.givesMethodsAway(kept);
        (telltale ? Styles.WARNING : Styles.PLAIN).applyTo(summary);
        Forms.say(summary, "Pictures for each reader: " + pictures + (telltale ? ". " + Appearance.WARNING : ""));
        List<String> warnings = new ArrayList<>(StudyDesigner.duplicates(kept));
        long failed = kept.stream().filter(ReviewPage::hasFailed).count();
        if (failed > 0) {
            warnings.add(
                    0,
                    "A fit failed in " + failed
                            + " of the ticked cases. Readers would grade a fallback preset there; untick a case to leave it out.");
        }
        setMessage(warnings.isEmpty() ? null : Dialogs.literal(String.join(" ", warnings)), WARNING);
        changed();
    }

    @Override
    public void setVisible(boolean visible) {
        super.setVisible(visible);
        if (!visible) {
            return;
        }
        Request now = request.get();
        if (!fitted.equals(Optional.of(now))) {
            fitted = Optional.empty();
            prepared = List.of();
            setPageComplete(false);
            // Once the page is up, so that the progress bar runs under it.
            UiThread.later(() -> fit(now));
        }
        showCases.run();
    }

    private void fit(Request now) {
        if (!getControl().isDisposed() && isCurrentPage()) {
            await(progress -> designer.prepare(now.sources(), now.conditions(), now.view(), progress))
                    .ifPresent(cases -> {
                        fitted = Optional.of(now);
                        prepared = cases;
                        showCases.run();
                    });
        }
    }

    @Override
    void check() {
        StudyDesigner.requireNames(
                "case", kept().stream().map(PreparedCase::name).toList());
    }

    List<PreparedCase> kept() {
        return prepared.stream()
                .filter(each -> !dropped.contains(each))
                .map(this::asShown)
                .toList();
    }

    private PreparedCase asShown(PreparedCase each) {
        return sameLook ? Appearance.levelled(each) : each;
    }
}
