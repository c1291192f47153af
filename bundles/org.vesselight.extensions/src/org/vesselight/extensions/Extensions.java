package org.vesselight.extensions;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipException;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;

/**
 * Installs the jars in the folders that the system property {@code vesselight.extensions} lists. Equinox forgets them
 * again at the next start, so a jar that was removed or replaced leaves nothing behind.
 */
public final class Extensions {
    private Extensions() {}

    /** Returns a sentence for each jar that could not be used; the others still start. */
    public static List<String> install(BundleContext context) {
        List<String> problems = new ArrayList<>();
        Map<File, Bundle> installed = new LinkedHashMap<>();
        for (File jar : findJars()) {
            try {
                requireBundle(jar);
                installed.put(jar, context.installBundle("reference:file:" + jar.getAbsolutePath()));
            } catch (IOException | BundleException e) {
                problems.add(describe(jar, e));
            }
        }
        // Started only once all are installed, since they may need each other.
        installed.forEach((jar, bundle) -> {
            try {
                start(bundle);
            } catch (BundleException e) {
                problems.add(describe(jar, e));
            }
        });
        return problems;
    }

    private static void start(Bundle bundle) throws BundleException {
        if (bundle.getHeaders().get(Constants.FRAGMENT_HOST) == null) {
            bundle.start(Bundle.START_TRANSIENT | Bundle.START_ACTIVATION_POLICY);
        }
    }

    private static List<File> findJars() {
        List<File> found = new ArrayList<>();
        for (String folder : System.getProperty("vesselight.extensions", "").split(File.pathSeparator)) {
            File[] jars = folder.isEmpty() ? null : new File(folder).listFiles((parent, name) -> name.endsWith(".jar"));
            if (jars != null) {
                Arrays.sort(jars);
                found.addAll(List.of(jars));
            }
        }
        return found;
    }

    private static void requireBundle(File jar) throws IOException {
        try (JarFile file = new JarFile(jar)) {
            Manifest manifest = file.getManifest();
            if (manifest == null || manifest.getMainAttributes().getValue(Constants.BUNDLE_SYMBOLICNAME) == null) {
                throw new IOException("its manifest has no Bundle-SymbolicName");
            }
        }
    }

    private static String describe(File jar, Exception cause) {
        String reason = cause instanceof ZipException ? "it is not a readable jar" : String.valueOf(cause.getMessage());
        return "The extension " + jar + " was not loaded: "
                + reason.replaceAll("\\s+", " ").strip();
    }
}
