package org.vesselight.ui.grading.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.wizard.Wizard;
import org.vesselight.grading.PreparedCase;
import org.vesselight.grading.Protocol;
import org.vesselight.grading.Study;
import org.vesselight.grading.StudyDesigner;
import org.vesselight.transfer.TransferMethods;
import org.vesselight.volume.VolumeLibrary;
import org.vesselight.workbench.Services;

/** Designs a study. It can finish only from the page that shows the fits. */
final class StudyWizard extends Wizard {
    private final StudyModel model;
    private final CasesPage cases;
    private final MethodsPage methods;
    private final CriteriaPage criteria = new CriteriaPage();
    private final ReadersPage readers = new ReadersPage();
    private final ReviewPage review;

    StudyWizard(StudyModel model) {
        this.model = model;
        VolumeLibrary library = Services.get(VolumeLibrary.class);
        StudyDesigner designer = new StudyDesigner(library, Services.get(TransferMethods.class));
        cases = new CasesPage(library, designer);
        methods = new MethodsPage(designer);
        review = new ReviewPage(
                designer,
                model.images(),
                () -> new ReviewPage.Request(cases.sources(), methods.conditions(), methods.view()),
                this::protocol);
        setWindowTitle("New Study");
        setNeedsProgressMonitor(true);
    }

    @Override
    public void addPages() {
        Stream.of(cases, methods, criteria, readers, review).forEach(this::addPage);
    }

    @Override
    public boolean canFinish() {
        return getContainer().getCurrentPage() == review && super.canFinish();
    }

    private Protocol protocol() {
        return new Protocol(
                readers.title(), criteria.criteria(), criteria.scale(), readers.seed(), readers.repeatShare());
    }

    @Override
    public boolean performFinish() {
        Path folder = readers.folder();
        Protocol protocol = protocol();
        List<String> names = readers.names();
        List<PreparedCase> kept = review.kept();
        boolean copies = readers.copiesImages();
        Optional<Study> created = review.await(progress ->
                Study.create(folder, protocol, names, copies ? model.images().copyInto(folder, kept, progress) : kept));
        created.ifPresent(study -> model.open(study.file()));
        return created.isPresent();
    }
}
