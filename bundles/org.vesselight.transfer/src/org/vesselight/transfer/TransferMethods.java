package org.vesselight.transfer;

import java.util.Comparator;
import java.util.List;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicyOption;
import org.vesselight.volume.BadInputException;
import org.vesselight.volume.Progress;
import org.vesselight.volume.Volume;

/** The service that lists every registered {@link TransferMethod}. */
@Component(service = TransferMethods.class)
public final class TransferMethods {
    private static final List<String> LEADING_IDS = List.of("auto", "ml-vrt");

    private final List<TransferMethod> methods;

    @Activate
    public TransferMethods(@Reference(policyOption = ReferencePolicyOption.GREEDY) List<TransferMethod> methods) {
        this.methods = methods.stream()
                .sorted(Comparator.comparingInt(TransferMethods::rank).thenComparing(TransferMethod::id))
                .toList();
    }

    private static int rank(TransferMethod method) {
        return LEADING_IDS.contains(method.id()) ? LEADING_IDS.indexOf(method.id()) : LEADING_IDS.size();
    }

    /** The default first. */
    public List<TransferMethod> all() {
        return methods;
    }

    public TransferMethod defaultMethod() {
        return methods.get(0);
    }

    /** @throws BadInputException if there is none, with the ids that there are */
    public TransferMethod withId(String id) {
        return methods.stream()
                .filter(method -> method.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new BadInputException("There is no method '" + id + "'; choose from "
                        + String.join(
                                ", ", methods.stream().map(TransferMethod::id).toList())));
    }

    /** Checks the settings, then runs the method. Blocks. */
    public Estimate estimate(String id, Settings settings, Volume volume, Progress progress) {
        TransferMethod method = withId(id);
        settings.validate(method.parameters());
        return method.estimate(volume, settings, progress);
    }
}
