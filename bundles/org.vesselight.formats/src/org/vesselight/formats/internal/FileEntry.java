package org.vesselight.formats.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.vesselight.volume.Progress;
import org.vesselight.volume.SliceRange;
import org.vesselight.volume.Volume;
import org.vesselight.volume.VolumeEntry;
import org.vesselight.volume.VolumeInfo;

/** One 3D volume of a file. */
record FileEntry(ImageHeader header, int volume, VolumeInfo info) implements VolumeEntry {
    private static final Pattern MASK_NAME = Pattern.compile("(?i)mask|label|(?<![a-z])(seg|roi)");
    private static final Pattern ANGIOGRAM_NAME = Pattern.compile("(?i)angio|(?<![a-z])(ce)?(mra|cta|tof)(?![a-z])");
    private static final double MASK_COMPRESSION = 50;

    static List<VolumeEntry> allOf(ImageHeader header, Path root) throws IOException {
        Path file = header.file();
        String name = String.valueOf(file.getFileName());
        String path =
                file.equals(root) ? name : root.relativize(file).toString().replace(File.separatorChar, '/');
        int count = header.storage().volumes();
        double score = angiogramScore(header, name);
        List<VolumeEntry> entries = new ArrayList<>();
        for (int volume = 0; volume < count; volume++) {
            String key = count == 1 ? path : path + "#" + (volume + 1);
            String description = count == 1 ? path : path + ", volume " + (volume + 1) + " of " + count;
            entries.add(new FileEntry(
                    header,
                    volume,
                    new VolumeInfo(
                            key,
                            "",
                            "",
                            description,
                            header.modality(),
                            header.grid(),
                            header.placement().warnings(),
                            score)));
        }
        return entries;
    }

    /** These files mostly lie beside their masks, which are named as such, have 8 bits or compress very well. */
    private static double angiogramScore(ImageHeader header, String name) throws IOException {
        Storage storage = header.storage();
        double score = ANGIOGRAM_NAME.matcher(name).find() ? 1 : 0;
        score -= MASK_NAME.matcher(name).find() ? 2 : 0;
        score -= storage.type().bytes() == 1 ? 0.25 : 0;
        score -= storage.totalBytes(header.grid()) > MASK_COMPRESSION * storage.storedBytes() ? 0.5 : 0;
        return header.grid().nz() == 1 ? score - 4 : score;
    }

    @Override
    public List<Path> files() {
        return Stream.concat(
                        Stream.of(header.file()),
                        header.storage().parts().stream().map(DataPart::file))
                .distinct()
                .toList();
    }

    @Override
    public Volume load(Progress progress) {
        return load(new SliceRange(1, header.grid().nz()), progress);
    }

    @Override
    public Volume load(SliceRange slices, Progress progress) {
        return FileSource.naming(header.file(), () -> new VoxelReader(header, volume, slices).read(progress));
    }
}
