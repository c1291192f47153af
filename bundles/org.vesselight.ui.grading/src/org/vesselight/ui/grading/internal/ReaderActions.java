package org.vesselight.ui.grading.internal;

import java.util.OptionalInt;

/** What a reader can do, by key or by button. */
interface ReaderActions {
    /** @param value empty for "cannot assess" */
    void answer(OptionalInt value);

    void chooseCriterion(int index);

    void back();

    void forward();

    void resetView();

    /** Leaves the comment field, and stores a changed comment if the picture has a grade to keep it with. */
    void endComment();

    void pause();
}
