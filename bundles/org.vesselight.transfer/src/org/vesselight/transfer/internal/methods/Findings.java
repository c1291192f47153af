package org.vesselight.transfer.internal.methods;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.vesselight.transfer.Verdict;
import org.vesselight.volume.Numbers;

/** Collects the reasons for a verdict, which is the worst of them. */
final class Findings {
    private record Finding(Verdict verdict, String reason) {}

    private final List<Finding> findings = new ArrayList<>();

    Findings note(String reason) {
        return add(Verdict.GOOD, reason);
    }

    Findings doubt(String reason) {
        return add(Verdict.DOUBTFUL, reason);
    }

    Findings fail(String reason) {
        return add(Verdict.FAILED, reason);
    }

    private Findings add(Verdict verdict, String reason) {
        findings.add(new Finding(verdict, reason));
        findings.sort((first, second) -> second.verdict().compareTo(first.verdict()));
        return this;
    }

    Verdict verdict() {
        return findings.isEmpty() ? Verdict.GOOD : findings.get(0).verdict();
    }

    /** The gravest first. */
    List<String> reasons() {
        return findings.stream().map(Finding::reason).toList();
    }

    /** A share from 0 to 1 as a percentage with the digits that matter. */
    static String percent(double share) {
        double unit = share >= 0.1 ? 1 : share >= 0.01 ? 10 : 100;
        return Numbers.brief(Math.round(100 * share * unit) / unit) + " %";
    }

    /** A rough length, to two digits. */
    static String millimetres(double lengthMm) {
        return Numbers.brief(new BigDecimal(lengthMm, new MathContext(2)).doubleValue()) + " mm";
    }
}
