package org.vesselight.dicom.internal.part10;

import java.util.Optional;

/** A parsed header. A file with no image, such as a report or a DICOMDIR, has no frames. */
public record DicomFile(Attributes attributes, Optional<Frames> frames) {}
