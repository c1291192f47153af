package org.vesselight.dicom.internal.part10;

import java.io.IOException;
import org.vesselight.dicom.internal.codec.Compression;

/** How a file is encoded (PS3.5, section 10). */
record TransferSyntax(boolean bigEndian, boolean deflated, Compression compression, boolean lossy) {
    static final TransferSyntax LITTLE_ENDIAN = new TransferSyntax(false, false, Compression.NONE, false);
    static final TransferSyntax BIG_ENDIAN = new TransferSyntax(true, false, Compression.NONE, false);

    private static final String ROOT = "1.2.840.10008.1.2";

    /** Implicit and explicit VR are told apart by the data, since files are often labelled with the wrong one. */
    static TransferSyntax of(String uid) throws IOException {
        return switch (uid.startsWith(ROOT) ? uid.substring(ROOT.length()) : "private") {
            case "", ".1" -> LITTLE_ENDIAN;
            case ".1.99" -> new TransferSyntax(false, true, Compression.NONE, false);
            case ".2" -> BIG_ENDIAN;
            case ".5" -> compressed(Compression.RLE, false);
            case ".4.50", ".4.51" -> compressed(Compression.JPEG, true);
            case ".4.57", ".4.70" -> compressed(Compression.JPEG, false);
            case ".4.80" -> compressed(Compression.JPEG_LS, false);
            case ".4.81" -> compressed(Compression.JPEG_LS, true);
            case ".4.90" -> compressed(Compression.JPEG_2000, false);
            case ".4.91" -> compressed(Compression.JPEG_2000, true);
            case ".4.201", ".4.202", ".4.203" -> throw new IOException("High-Throughput JPEG 2000 is not supported");
            case ".4.110", ".4.111", ".4.112" -> throw new IOException("JPEG XL is not supported");
            default ->
                throw new IOException(
                        uid.matches("[0-9.]{1,64}")
                                ? "transfer syntax " + uid + " is not supported"
                                : "its transfer syntax is unreadable; the file is corrupt");
        };
    }

    private static TransferSyntax compressed(Compression compression, boolean lossy) {
        return new TransferSyntax(false, false, compression, lossy);
    }
}
