package org.vesselight.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The rules of docs/architecture.md, checked on every bundle's manifest and source. */
class ArchitectureTest {
    private static final String PREFIX = "org.vesselight.";
    private static final Path BUNDLES = Path.of("..");
    private static final Pattern WINDOW_SYSTEM =
            Pattern.compile("org\\.eclipse\\.(swt|jface|ui|e4)\\b|org\\.vesselight\\.(workbench|ui)\\b");
    private static final Pattern INTERNAL = Pattern.compile("(org\\.vesselight\\.[a-z.]+?)\\.internal\\b");

    static Stream<String> bundles() throws IOException {
        try (Stream<Path> folders = Files.list(BUNDLES)) {
            return folders
                    .map(folder -> folder.getFileName().toString())
                    .filter(name -> name.startsWith(PREFIX) && !name.endsWith(".tests"))
                    .toList()
                    .stream();
        }
    }

    static Stream<String> coreBundles() throws IOException {
        return bundles().filter(name -> !WINDOW_SYSTEM.matcher(name).find());
    }

    @ParameterizedTest
    @MethodSource("coreBundles")
    void coreBundlesSeeNoWindowSystem(String bundle) throws IOException {
        assertFalse(WINDOW_SYSTEM
                .matcher(header(bundle, "Require-Bundle") + header(bundle, "Import-Package"))
                .find());
        for (Path source : sources(bundle)) {
            assertFalse(WINDOW_SYSTEM.matcher(Files.readString(source)).find(), source.toString());
        }
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void noBundleReachesIntoAnother(String bundle) throws IOException {
        assertFalse(
                (header(bundle, "Require-Bundle") + header(bundle, "Import-Package")).contains(PREFIX + "ui."),
                "views meet only in the model");
        for (Path source : sources(bundle)) {
            Matcher use = INTERNAL.matcher(Files.readString(source));
            while (use.find()) {
                assertEquals(bundle, use.group(1), source.toString());
            }
        }
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void aBundleOffersAtMostItsOwnVersionedPackageToAll(String bundle) throws IOException {
        String exports = header(bundle, "Export-Package").replaceAll(",[\\w.]+;x-friends:=\"[^\"]+\"", "");
        assertTrue(
                exports.isEmpty() || exports.matches(Pattern.quote(bundle) + ";version=\"\\d+\\.\\d+\\.\\d+\""),
                exports);
    }

    private static String header(String bundle, String name) throws IOException {
        try (InputStream in = Files.newInputStream(BUNDLES.resolve(bundle).resolve(JarFile.MANIFEST_NAME))) {
            return Objects.toString(new Manifest(in).getMainAttributes().getValue(name), "");
        }
    }

    private static List<Path> sources(String bundle) throws IOException {
        try (Stream<Path> files = Files.walk(BUNDLES.resolve(bundle).resolve("src"))) {
            return files.filter(file -> file.toString().endsWith(".java")).toList();
        }
    }
}
