package org.vesselight.workbench;

import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;

/** The base of a view that works on the {@link CaseModel}. */
public abstract class ModelView extends ViewPart {
    private @Nullable Composite root;

    /** Builds the widgets in a parent that has a fill layout. */
    protected abstract void createContent(Composite parent, CaseModel model);

    @Override
    @NonNullByDefault({})
    public final void createPartControl(Composite parent) {
        root = parent;
        createContent(parent, service(CaseModel.class));
    }

    @Override
    public void setFocus() {
        if (root != null) {
            root.setFocus();
        }
    }

    /** An OSGi service, such as {@link CaseOpener} or {@code TransferMethods}. */
    protected final <@NonNull T> T service(Class<T> type) {
        return Services.get(type);
    }
}
