package org.vesselight.extensions;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipException;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.FrameworkWiring;

/** Installs the jars in the folders that the system property {@code vesselight.extensions} lists. */
public final class Extensions {
    private static final String LOCATION = "vesselight-extension:";

    private Extensions() {}

    /**
     * Brings the framework in line with the folders: new and changed jars are installed, and removed ones forgotten.
     *
     * @return a sentence for each jar that could not be used; the others still start
     */
    public static List<String> install(BundleContext context) {
        List<String> problems = new ArrayList<>();
        Map<String, File> jars = findJars();
        forgetAllBut(jars, context, problems);
        Map<File, Bundle> installed = new LinkedHashMap<>();
        jars.forEach((location, jar) -> {
            try {
                requireBundle(jar);
                installed.put(jar, context.installBundle(location, Files.newInputStream(jar.toPath())));
            } catch (IOException | BundleException e) {
                problems.add(describe(jar, e));
            }
        });
        installed.forEach((jar, bundle) -> {
            try {
                if (bundle.getHeaders().get(Constants.FRAGMENT_HOST) == null) {
                    bundle.start(Bundle.START_TRANSIENT | Bundle.START_ACTIVATION_POLICY);
                }
            } catch (BundleException e) {
                problems.add(describe(jar, e));
            }
        });
        return problems;
    }

    /** By bundle location, which changes with the file so that a replaced jar is read again. */
    private static Map<String, File> findJars() {
        Map<String, File> found = new LinkedHashMap<>();
        for (String folder : System.getProperty("vesselight.extensions", "").split(File.pathSeparator)) {
            File[] jars = folder.isEmpty() ? null : new File(folder).listFiles((parent, name) -> name.endsWith(".jar"));
            if (jars != null) {
                Arrays.sort(jars);
                for (File jar : jars) {
                    found.put(LOCATION + jar.getAbsolutePath() + '#' + jar.length() + '-' + jar.lastModified(), jar);
                }
            }
        }
        return found;
    }

    private static void forgetAllBut(Map<String, File> jars, BundleContext context, List<String> problems) {
        List<Bundle> removed = new ArrayList<>();
        for (Bundle bundle : context.getBundles()) {
            if (bundle.getLocation().startsWith(LOCATION) && !jars.containsKey(bundle.getLocation())) {
                try {
                    bundle.uninstall();
                    removed.add(bundle);
                } catch (BundleException e) {
                    problems.add(
                            "The extension " + bundle.getSymbolicName() + " could not be removed: " + e.getMessage());
                }
            }
        }
        if (!removed.isEmpty()) {
            refresh(context, removed);
        }
    }

    private static void refresh(BundleContext context, List<Bundle> removed) {
        CountDownLatch done = new CountDownLatch(1);
        context.getBundle(Constants.SYSTEM_BUNDLE_ID)
                .adapt(FrameworkWiring.class)
                .refreshBundles(removed, event -> done.countDown());
        try {
            done.await();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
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
