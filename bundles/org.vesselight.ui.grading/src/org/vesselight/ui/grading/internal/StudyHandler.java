package org.vesselight.ui.grading.internal;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.vesselight.workbench.Perspectives;
import org.vesselight.workbench.Services;

/** The commands of the Study menu. Those that need a file or folder ask for it unless they are given {@code path}. */
public final class StudyHandler extends AbstractHandler {
    @Override
    @NonNullByDefault({})
    public Object execute(ExecutionEvent event) {
        String id = event.getCommand().getId();
        Perspectives.show(GradingPerspective.ID);
        StudyActions actions =
                new StudyActions(Optional.ofNullable(event.getParameter("path")).map(Path::of));
        switch (id.substring(id.lastIndexOf('.') + 1)) {
            case "new" -> actions.design();
            case "open" -> actions.open();
            case "close" -> Services.get(StudyModel.class).close();
            case "merge" -> actions.merge();
            case "import" -> actions.importGrades();
            case "export" -> actions.export();
            case "relink" -> actions.relink();
            case "report" -> actions.saveReport();
            case "analyse" -> actions.analyse();
            default -> throw new IllegalArgumentException("There is no command " + id);
        }
        return null;
    }
}
