package org.vesselight.workbench.internal;

import com.google.gson.JsonObject;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.ui.PlatformUI;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicyOption;
import org.vesselight.cases.CaseFiles;
import org.vesselight.cases.SavedCase;
import org.vesselight.render.Ruler;
import org.vesselight.text.JsonValue;
import org.vesselight.transfer.Estimate;
import org.vesselight.transfer.Preset;
import org.vesselight.transfer.Settings;
import org.vesselight.transfer.TransferFunction;
import org.vesselight.volume.BadInputException;
import org.vesselight.volume.LoadedVolume;
import org.vesselight.workbench.CaseModel;
import org.vesselight.workbench.CasePart;
import org.vesselight.workbench.Dialogs;
import org.vesselight.workbench.Property;

/** The open case as a document: its file, whether it holds unsaved work, saving it and taking a saved one up. */
@Component(service = CaseDocument.class)
public final class CaseDocument {
    public static final Dialogs.FileType FILE_TYPE =
            new Dialogs.FileType("Vesselight cases", "*" + CaseFiles.EXTENSION);

    private static final int SAVE = 0;
    private static final int DISCARD = 1;

    /** What a user would mind losing. The camera and a method's own result come back in a moment, so they do not count. */
    private record Work(
            Optional<TransferFunction> editedFunction,
            List<Ruler> rulers,
            String notes,
            Map<String, JsonObject> sections) {
        static final Work NONE = new Work(Optional.empty(), List.of(), "", Map.of());
    }

    private final CaseModel model;
    private final List<CasePart> parts;
    private final Property<Optional<Path>> file;
    private final Map<String, JsonObject> sectionsOfAbsentParts = new TreeMap<>();
    private Work savedWork = Work.NONE;

    @Activate
    public CaseDocument(
            @Reference CaseModel model, @Reference(policyOption = ReferencePolicyOption.GREEDY) List<CasePart> parts) {
        this.model = model;
        this.parts = parts;
        file = model.caseFile();
        model.openVolume().onChange(() -> {
            sectionsOfAbsentParts.clear();
            savedWork = Work.NONE;
        });
    }

    /** Offers to save unsaved work; false if the user cancels or the saving fails. */
    public boolean mayLeave() {
        if (model.volume().isEmpty() || work().equals(savedWork)) {
            return true;
        }
        int answer = MessageDialog.open(
                MessageDialog.QUESTION_WITH_CANCEL,
                Dialogs.shell(),
                "Save Case",
                "The open case has tuning, measurements or notes that are not saved.",
                SWT.NONE,
                "&Save",
                "&Don't Save",
                "Cancel");
        return answer == DISCARD || answer == SAVE && save();
    }

    public boolean save() {
        return file.get().map(this::saveTo).orElseGet(this::saveAs);
    }

    public boolean saveAs() {
        String name = file.get().map(path -> path.getFileName().toString()).orElse("case" + CaseFiles.EXTENSION);
        return Dialogs.chooseNewFile("Save Case", name, FILE_TYPE)
                .map(this::saveTo)
                .orElse(false);
    }

    /** Keeps the window painted but takes no input, so that the caller can rely on the result. */
    public boolean saveTo(Path target) {
        LoadedVolume loaded = model.openVolume().get().orElseThrow();
        String method = model.estimate().get().orElseThrow().method();
        Settings settings = model.methodSettings().get();
        Preset preset = model.preset().get();
        SavedCase.Viewpoint viewpoint = new SavedCase.Viewpoint(
                model.camera().get(),
                model.clipping().get(),
                model.crosshair().get(),
                model.greyWindow().get());
        Work work = work();
        try {
            PlatformUI.getWorkbench()
                    .getProgressService()
                    .busyCursorWhile(monitor -> CaseFiles.write(
                            new SavedCase(
                                    SavedCase.Images.of(loaded),
                                    method,
                                    settings,
                                    preset,
                                    viewpoint,
                                    work.rulers(),
                                    work.notes(),
                                    work.sections()),
                            target));
        } catch (InvocationTargetException e) {
            Dialogs.error("Save Case", "The case was not saved. " + Dialogs.describe(e.getTargetException()));
            return false;
        } catch (InterruptedException e) {
            return false;
        }
        savedWork = work;
        file.set(Optional.of(target));
        return true;
    }

    /** Makes a saved case the open one. Returns a sentence for each section that could not be taken up. */
    List<String> restore(Path from, SavedCase saved, LoadedVolume loaded, Estimate estimate, Settings settings) {
        model.open(loaded, estimate, settings);
        model.preset().set(saved.preset());
        model.camera().set(saved.viewpoint().camera());
        model.clipping().set(saved.viewpoint().clipping());
        model.crosshair().set(saved.viewpoint().crosshair());
        model.greyWindow().set(saved.viewpoint().greyWindow());
        model.rulers().set(saved.rulers());
        model.notes().set(saved.notes());
        sectionsOfAbsentParts.putAll(saved.sections());
        List<String> problems = new ArrayList<>();
        for (CasePart part : parts) {
            try {
                if (saved.sections().containsKey(part.id())) {
                    part.restore(JsonValue.of(saved.sections().get(part.id())));
                    sectionsOfAbsentParts.remove(part.id());
                }
            } catch (IllegalArgumentException | BadInputException e) {
                problems.add(from + ": its section '" + part.id() + "' is not shown, because " + e.getMessage());
            }
        }
        savedWork = work();
        file.set(Optional.of(from));
        return problems;
    }

    private Work work() {
        Map<String, JsonObject> sections = new TreeMap<>(sectionsOfAbsentParts);
        parts.forEach(part -> part.save().ifPresent(section -> sections.put(part.id(), section.deepCopy())));
        Optional<TransferFunction> shown = Optional.of(model.preset().get().function());
        boolean edited = !shown.equals(
                model.estimate().get().map(estimate -> estimate.preset().function()));
        return new Work(
                edited ? shown : Optional.empty(),
                model.rulers().get(),
                model.notes().get(),
                sections);
    }
}
