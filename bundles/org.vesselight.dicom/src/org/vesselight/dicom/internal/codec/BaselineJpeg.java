package org.vesselight.dicom.internal.codec;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.spi.IIORegistry;
import javax.imageio.spi.ImageReaderSpi;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** 8-bit lossy JPEG, by the JDK's reader. */
final class BaselineJpeg {
    private BaselineJpeg() {}

    static void decode(JpegStream stream, int[] samples) throws IOException {
        if (stream.precision() != Byte.SIZE) {
            throw new IOException(Compression.LOSSY_12_BIT);
        }
        ImageReader reader = jdkProvider().createReaderInstance();
        List<String> warnings = new ArrayList<>();
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(stream.data()))) {
            // The reader answers damaged data with a warning and a partly grey picture.
            reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning));
            reader.setInput(in, true, true);
            reader.readRaster(0, null).getSamples(0, 0, stream.width(), stream.height(), 0, samples);
        } catch (IOException | RuntimeException e) {
            throw Compression.corrupt("JPEG", e);
        } finally {
            reader.dispose();
        }
        if (!warnings.isEmpty()) {
            throw Compression.corrupt("JPEG");
        }
    }

    /** Its class is not exported, so the registry is the only way to it; plug-ins there are passed over. */
    static synchronized ImageReaderSpi jdkProvider() {
        return IIORegistry.getDefaultInstance()
                .getServiceProviders(
                        ImageReaderSpi.class,
                        provider -> provider.getClass().getModule() == ImageIO.class.getModule()
                                && List.of(((ImageReaderSpi) provider).getFormatNames())
                                        .contains("jpeg"),
                        false)
                .next();
    }
}
