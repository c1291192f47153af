package org.vesselight.render.gl.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells graphics set-ups apart without starting OpenGL, which takes a second. */
final class Devices {
    /** One user's folder may serve several machines, and remote sessions that get another driver than the console. */
    private static final List<String> TELLING_VARIABLES =
            List.of("COMPUTERNAME", "SESSIONNAME", "DISPLAY", "EGL_PLATFORM", "LIBGL_ALWAYS_SOFTWARE");

    /** Mesa and most others, NVIDIA, and the Windows Subsystem for Linux. */
    private static final List<String> LINUX_NODES = List.of("dev/dri", "dev/nvidiactl", "dev/dxg");

    private Devices() {}

    static Optional<String> describe() {
        return describe(System.getProperty("os.name", ""), Path.of("/"), System.getenv());
    }

    /** Empty on a Linux with no graphics device, where OpenGL is software that the CPU renderer always beats. */
    static Optional<String> describe(String system, Path root, Map<String, String> environment) {
        if ("Linux".equals(system) && LINUX_NODES.stream().map(root::resolve).noneMatch(Files::exists)) {
            return Optional.empty();
        }
        Stream<String> machine =
                Stream.of(system, hostName(root), Runtime.getRuntime().availableProcessors() + " processors");
        // Windows numbers each remote session anew.
        Stream<String> session = TELLING_VARIABLES.stream()
                .filter(environment::containsKey)
                .map(name -> name + "=" + environment.getOrDefault(name, "").replaceFirst("#\\d+$", ""));
        return Optional.of(
                Stream.concat(machine, session).filter(part -> !part.isEmpty()).collect(Collectors.joining(", ")));
    }

    private static String hostName(Path root) {
        try {
            return Files.readString(root.resolve("etc/hostname")).strip();
        } catch (IOException e) {
            return "";
        }
    }
}
