package org.vesselight.ui.vessels.internal;

import java.util.Locale;
import org.vesselight.vessels.Stenosis;
import org.vesselight.vessels.Vessel;

/** Measurements as the views word them. */
final class Texts {
    private Texts() {}

    static String mm(double value) {
        return String.format(Locale.ROOT, value < 1 ? "%.2f" : "%.1f", value);
    }

    /** With a question mark where it is uncertain. */
    static String percent(Stenosis stenosis) {
        return Math.round(stenosis.percent()) + " %" + (stenosis.uncertain() ? "?" : "");
    }

    static String vessel(Vessel vessel) {
        return "Vessel " + vessel.id() + ", " + mm(vessel.typicalDiameterMm()) + " mm";
    }

    static String count(int count, String one, String many) {
        return (count == 0 ? "no" : count) + " " + (count == 1 ? one : many);
    }
}
