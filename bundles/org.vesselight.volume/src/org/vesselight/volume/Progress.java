package org.vesselight.volume;

import java.util.concurrent.CancellationException;

/** How long work reports its advance and learns that it should stop. It may be called from any thread. */
public interface Progress {
    /** Reports nowhere and never cancels. */
    Progress NONE = new Progress() {
        @Override
        public void report(double fraction, String activity) {
            // Nobody is listening.
        }

        @Override
        public boolean isCancelled() {
            return false;
        }
    };

    /** States how much is done, from 0 to 1. The activity is shown to the user and holds no patient identity. */
    void report(double fraction, String activity);

    boolean isCancelled();

    /** @throws CancellationException if the work was cancelled */
    default void checkCancelled() {
        if (isCancelled()) {
            throw new CancellationException();
        }
    }

    /** {@link #checkCancelled}, then {@link #report}. */
    default void advance(double fraction, String activity) {
        checkCancelled();
        report(fraction, activity);
    }

    /** A progress whose 0 to 1 covers only a stretch of this one. */
    default Progress part(double from, double to) {
        Progress whole = this;
        return new Progress() {
            @Override
            public void report(double fraction, String activity) {
                whole.report(from + fraction * (to - from), activity);
            }

            @Override
            public boolean isCancelled() {
                return whole.isCancelled();
            }
        };
    }
}
