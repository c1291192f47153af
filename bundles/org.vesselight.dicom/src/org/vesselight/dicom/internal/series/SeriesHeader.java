package org.vesselight.dicom.internal.series;

import java.util.Comparator;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.vesselight.dicom.internal.part10.Attributes;
import org.vesselight.dicom.internal.part10.Tag;

/**
 * What a file says about its patient, study and series.
 *
 * @param names the protocol and sequence names, which hint at an angiogram
 */
public record SeriesHeader(
        Identity identity,
        String study,
        String description,
        String names,
        String modality,
        boolean contrast,
        boolean angioFlag) {
    /** Listings run by patient, then by study in time, then by series number. */
    static final Comparator<SeriesHeader> LISTING_ORDER = Comparator.comparing(SeriesHeader::patient)
            .thenComparing(SeriesHeader::study)
            .thenComparing(header -> header.identity().studyUid())
            .thenComparingInt(header -> header.identity().number())
            .thenComparing(header -> header.identity().seriesUid());

    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\s]+");
    private static final Set<String> NO_AGENT = Set.of("", "NO", "NONE", "N", "0");

    /** What files of one series share. Anonymisers reuse UIDs, so the patient and the number count too. */
    public record Identity(String patientName, String patientId, String studyUid, String seriesUid, int number) {
        /** Holds nothing that identifies the patient. */
        @Override
        public String toString() {
            return studyUid + " " + seriesUid + " " + number;
        }
    }

    static SeriesHeader of(Attributes file) {
        String description = line(file.text(Tag.SERIES_DESCRIPTION));
        String protocol = line(file.text(Tag.PROTOCOL_NAME));
        String seriesUid = file.text(Tag.SERIES_INSTANCE);
        Identity identity = new Identity(
                file.text(Tag.PATIENT_NAME),
                file.text(Tag.PATIENT_ID),
                file.text(Tag.STUDY_INSTANCE),
                seriesUid.isEmpty() ? description : seriesUid,
                (int) file.number(Tag.SERIES_NUMBER, 0));
        String named = description.isEmpty() ? protocol : description;
        return new SeriesHeader(
                identity,
                (when(file) + " " + line(file.text(Tag.STUDY_DESCRIPTION))).strip(),
                named.isEmpty() ? "Series " + identity.number() : named,
                protocol + " " + file.text(Tag.SEQUENCE_NAME),
                line(file.text(Tag.MODALITY)),
                !NO_AGENT.contains(file.text(Tag.CONTRAST_AGENT).toUpperCase(Locale.ROOT)),
                file.text(Tag.ANGIO_FLAG).equals("Y"));
    }

    /** "Family, Given (ID)", from the first script that the name is written in. */
    String patient() {
        String script = Stream.of(identity.patientName().split("="))
                .filter(group -> !group.replace("^", "").isBlank())
                .findFirst()
                .orElse("");
        String name = line(script.replaceAll("^\\^+|[\\^ ]+$", "")
                .replaceFirst("\\^", ", ")
                .replace('^', ' '));
        String id = line(identity.patientId());
        return name.isEmpty() || id.isEmpty() ? name + id : name + " (" + id + ")";
    }

    private static String when(Attributes file) {
        String date = file.text(Tag.STUDY_DATE).replace(".", "");
        String time = file.text(Tag.STUDY_TIME).replace(":", "");
        if (date.length() != 8) {
            return "";
        }
        String day = date.substring(0, 4) + "-" + date.substring(4, 6) + "-" + date.substring(6);
        return line(time.length() < 4 ? day : day + " " + time.substring(0, 2) + ":" + time.substring(2, 4));
    }

    private static String line(String text) {
        return CONTROL.matcher(text).replaceAll(" ").strip();
    }
}
