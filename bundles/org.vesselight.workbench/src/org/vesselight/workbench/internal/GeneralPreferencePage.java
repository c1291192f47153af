package org.vesselight.workbench.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.preference.PreferencePage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.vesselight.render.Renderers;
import org.vesselight.workbench.Services;
import org.vesselight.workbench.Styles;

/** The theme and the renderer. */
public final class GeneralPreferencePage extends PreferencePage implements IWorkbenchPreferencePage {
    private static final List<String> THEMES = List.of("org.vesselight.theme.dark", "org.vesselight.theme.light");
    private static final Map<String, String> RENDERER_LABELS =
            Map.of("cpu", "Processor", "gl", "Graphics card (OpenGL)");
    private static final int HINT_WIDTH_PX = 360;

    private final IThemeEngine themes = Services.get(IThemeEngine.class);
    private final Renderers renderers = Services.get(Renderers.class);
    private Runnable apply = () -> {};
    private Runnable showDefaults = () -> {};

    @Override
    public void init(@Nullable IWorkbench workbench) {
        // The services are fetched with the fields.
    }

    @Override
    @NonNullByDefault({})
    protected Control createContents(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(12, 10).applyTo(page);
        Combo theme = choice(page, "&Theme", List.of("Dark", "Light"));
        theme.setData("name", "theme");
        theme.select(Math.max(0, THEMES.indexOf(themes.getActiveTheme().getId())));
        List<String> ids = renderers.ids();
        Combo renderer = choice(
                page,
                "3D &renderer",
                ids.stream().map(id -> RENDERER_LABELS.getOrDefault(id, id)).toList());
        renderer.add("Automatic: the faster here", 0);
        renderer.select(renderers.preferred().map(ids::indexOf).orElse(-1) + 1);
        addRetry(page);
        apply = () -> {
            int chosen = renderer.getSelectionIndex();
            RendererPreference.set(chosen == 0 ? Optional.empty() : Optional.of(ids.get(chosen - 1)));
            if (!themes.getActiveTheme().getId().equals(THEMES.get(theme.getSelectionIndex()))) {
                themes.setTheme(THEMES.get(theme.getSelectionIndex()), true);
            }
        };
        showDefaults = () -> {
            theme.select(0);
            renderer.select(0);
        };
        return page;
    }

    private static Combo choice(Composite page, String label, List<String> items) {
        new Label(page, SWT.NONE).setText(label);
        Combo combo = new Combo(page, SWT.READ_ONLY);
        items.forEach(combo::add);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(combo);
        return combo;
    }

    private void addRetry(Composite page) {
        Label hint = new Label(page, SWT.WRAP);
        hint.setText(
                "Vesselight remembers a graphics driver that was slow or crashed, and avoids it. After a change of driver, let it try again.");
        Styles.FAINT.applyTo(hint);
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .hint(HINT_WIDTH_PX, SWT.DEFAULT)
                .applyTo(hint);
        Button retry = new Button(page, SWT.PUSH);
        retry.setText("Try the &Graphics Card Again");
        GridDataFactory.swtDefaults().span(2, 1).applyTo(retry);
        retry.addListener(SWT.Selection, event -> {
            renderers.retry();
            retry.setEnabled(false);
        });
    }

    @Override
    public boolean performOk() {
        apply.run();
        return true;
    }

    @Override
    protected void performDefaults() {
        showDefaults.run();
        super.performDefaults();
    }
}
