package org.vesselight.grading;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.vesselight.grading.internal.Names;
import org.vesselight.render.Camera;
import org.vesselight.render.StandardView;
import org.vesselight.transfer.Estimate;
import org.vesselight.transfer.MethodVariant;
import org.vesselight.transfer.Preset;
import org.vesselight.transfer.Settings;
import org.vesselight.transfer.TransferFunction;
import org.vesselight.transfer.TransferMethod;
import org.vesselight.transfer.TransferMethods;
import org.vesselight.transfer.Verdict;
import org.vesselight.volume.BadInputException;
import org.vesselight.volume.Catalog;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Numbers;
import org.vesselight.volume.Progress;
import org.vesselight.volume.ValueScale;
import org.vesselight.volume.Volume;
import org.vesselight.volume.VolumeEntry;
import org.vesselight.volume.VolumeInfo;
import org.vesselight.volume.VolumeLibrary;
import org.vesselight.volume.VolumeRef;

/** Turns scans and methods into a study. Methods block, poll for cancellation and throw {@link BadInputException}. */
public final class StudyDesigner {
    private static final String THESIS_METHOD = "ml-vrt";

    private final VolumeLibrary library;
    private final TransferMethods methods;

    public StudyDesigner(VolumeLibrary library, TransferMethods methods) {
        this.library = library;
        this.methods = methods;
    }

    /** Every variant of every registered method. Returns at once. */
    public List<Condition> allConditions() {
        return methods.all().stream()
                .flatMap(method -> conditionsOf(method).stream())
                .toList();
    }

    /** The eight rules of the ML-VRT thesis's Table 1. Returns at once. */
    public List<Condition> defaultConditions() {
        return conditionsOf(methods.withId(THESIS_METHOD));
    }

    public static List<Condition> conditionsOf(TransferMethod method) {
        return method.variants().stream()
                .<Condition>map(Condition.OfMethod::new)
                .toList();
    }

    /** A name that tells nothing of the patient, for a case's number from 1. */
    public static String caseName(int number) {
        return "Case " + number;
    }

    /** @throws BadInputException unless there is a name of this kind, such as "reader", and no two are alike */
    public static void requireNames(String kind, List<String> names) {
        Names.requireDistinct(kind, names);
    }

    /** Every volume of a scan, in its order. */
    public List<CaseCandidate> candidates(Catalog catalog, Progress progress) {
        catalog.requireAny();
        Map<Object, List<VolumeEntry>> examinations = new HashMap<>();
        for (VolumeEntry entry : catalog.entries()) {
            examinations
                    .computeIfAbsent(examination(entry), key -> new ArrayList<>())
                    .add(entry);
        }
        Set<VolumeEntry> likeliest = new HashSet<>();
        examinations
                .values()
                .forEach(
                        entries -> likeliest.add(new Catalog(catalog.root(), entries, List.of()).likeliestAngiogram()));
        List<CaseCandidate> candidates = new ArrayList<>();
        for (VolumeEntry entry : catalog.entries()) {
            double share = 1.0 / catalog.entries().size();
            Progress part = progress.part(candidates.size() * share, (candidates.size() + 1) * share);
            VolumeRef source = new StudyImages(library).narrowed(catalog, entry, part);
            candidates.add(new CaseCandidate(source, entry.info(), likeliest.contains(entry)));
        }
        return List.copyOf(candidates);
    }

    /** A file that names no patient and no study is an examination of its own. */
    private static Object examination(VolumeEntry entry) {
        VolumeInfo info = entry.info();
        return info.patient().isEmpty() && info.study().isEmpty()
                ? entry.files()
                : List.of(info.patient(), info.study());
    }

    /** Loads each volume in turn and freezes its presets. The keys are the cases' names. */
    public List<PreparedCase> prepare(
            Map<String, VolumeRef> sources, List<Condition> conditions, StandardView view, Progress progress) {
        Names.requireDistinct("method", conditions.stream().map(Condition::name).toList());
        List<PreparedCase> prepared = new ArrayList<>();
        sources.forEach((name, source) -> {
            double share = 1.0 / sources.size();
            Progress part = progress.part(prepared.size() * share, (prepared.size() + 1) * share);
            Volume volume = library.open(source, part.part(0, 0.5)).volume();
            List<Stimulus> stimuli = new ArrayList<>();
            for (Condition condition : conditions) {
                double from = 0.5 + 0.5 * stimuli.size() / conditions.size();
                stimuli.add(stimulus(condition, volume, part.part(from, from + 0.5 / conditions.size())));
            }
            Grid grid = volume.grid();
            prepared.add(new PreparedCase(
                    new StudyCase(name, source, volume.contentHash(), grid, Camera.fitting(grid, view)), stimuli));
        });
        return List.copyOf(prepared);
    }

    private Stimulus stimulus(Condition condition, Volume volume, Progress progress) {
        if (condition instanceof Condition.OfMethod ofMethod) {
            MethodVariant variant = ofMethod.variant();
            Estimate estimate = methods.estimate(variant.method(), variant.settings(), volume, progress);
            return new Stimulus(condition.name(), estimate.preset(), estimate.verdict(), estimate.reasons());
        }
        Preset preset = ((Condition.OfPreset) condition).preset();
        if (preset.landmarks().isEmpty()) {
            return showsAnything(preset.function(), volume)
                    ? new Stimulus(condition.name(), preset, Verdict.GOOD, List.of())
                    : new Stimulus(
                            condition.name(),
                            preset,
                            Verdict.FAILED,
                            List.of("The preset shows nothing of this volume, whose values run from "
                                    + Numbers.brief(volume.min()) + " to " + Numbers.brief(volume.max()) + "."));
        }
        Estimate estimate = methods.defaultMethod().estimate(volume, Settings.DEFAULTS, progress);
        Preset adapted = estimate.landmarks().map(preset::adaptedTo).orElse(preset);
        return new Stimulus(condition.name(), adapted, estimate.verdict(), estimate.reasons());
    }

    private static boolean showsAnything(TransferFunction function, Volume volume) {
        return IntStream.range(0, ValueScale.CODES)
                .anyMatch(code -> volume.codeCounts().count(code) > 0
                        && function.opacityAt(volume.scale().toValue(code)) > 0);
    }

    /** Sentences on cases that hold the same volume, which would count as independent evidence. */
    public static List<String> duplicates(List<PreparedCase> cases) {
        Map<String, String> firstWithHash = new HashMap<>();
        List<String> found = new ArrayList<>();
        for (PreparedCase each : cases) {
            String first = firstWithHash.computeIfAbsent(each.images().contentHash(), hash -> each.name());
            if (!first.equals(each.name())) {
                found.add(each.name() + " has the same voxels as " + first + ".");
            }
        }
        return found;
    }
}
