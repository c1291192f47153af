package org.vesselight.dicom.internal.part10;

/** Arrays that one thread reuses from frame to frame, so that loading makes little garbage. */
public final class ReadBuffers {
    private byte[] bytes = new byte[0];
    private int[] samples = new int[0];

    byte[] bytes(int atLeast) {
        if (bytes.length < atLeast) {
            bytes = new byte[atLeast];
        }
        return bytes;
    }

    int[] samples(int exactly) {
        if (samples.length != exactly) {
            samples = new int[exactly];
        }
        return samples;
    }
}
