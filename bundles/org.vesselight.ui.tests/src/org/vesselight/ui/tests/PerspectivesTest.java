package org.vesselight.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.vesselight.workbench.Perspectives;

class PerspectivesTest {
    @Test
    void theSwitcherChangesPerspective() {
        Input.clickTool("Tuning");
        Ui.waitUntil("Tuning shows", () -> Ui.page().getPerspective().getId().equals(Perspectives.TUNING));
        Input.clickTool("Loading");
        Ui.waitUntil("Loading shows", () -> Ui.page().getPerspective().getId().equals(Perspectives.LOADING));
        assertEquals("Loading", Ui.call(() -> Ui.page().getPerspective().getLabel()));
    }
}
