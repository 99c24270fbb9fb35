package org.refluo.cli;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * Where the product and the user's files are, and how the workbench is started from there. Nothing is written to the
 * product's own folder, which may be read-only.
 *
 * @param system the value of {@code os.name}
 */
record Installation(Path home, String system, Map<String, String> environment) {
    static Installation current() {
        String home = System.getProperty("refluo.home");
        if (home == null || !Files.isDirectory(Path.of(home, "plugins"))) {
            throw new CommandException(
                    ExitCode.USAGE, "The workbench's files were not found. Start it with the refluo launcher.");
        }
        return new Installation(Path.of(home).normalize(), System.getProperty("os.name"), System.getenv());
    }

    boolean lacksDisplay() {
        return !isWindows()
                && !isMac()
                && variable("DISPLAY").isEmpty()
                && variable("WAYLAND_DISPLAY").isEmpty();
    }

    /** The folder in which this system keeps a user's program data. */
    Path userFolder() {
        String user = variable("HOME").isEmpty() ? System.getProperty("user.home") : variable("HOME");
        if (isMac()) {
            return Path.of(user, "Library", "Application Support", "Refluo");
        }
        String chosen = variable(isWindows() ? "LOCALAPPDATA" : "XDG_DATA_HOME");
        return chosen.isEmpty() ? Path.of(user, ".local", "share", "refluo") : Path.of(chosen, "refluo");
    }

    /** The command that starts the workbench, with this Java and its memory options and system properties. */
    List<String> workbench(Path workspace, @Nullable Path open) throws IOException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(option -> option.matches("-(Xm[sx]|XX:MaxRAM|D).*"))
                .forEach(command::add);
        // Options that only one of the two processes can take, such as a debugger's port.
        Arrays.stream(variable("REFLUO_WORKBENCH_OPTS").split(" "))
                .filter(option -> !option.isEmpty())
                .forEach(command::add);
        if (isMac()) {
            command.addAll(List.of("-XstartOnFirstThread", "-Xdock:name=Refluo"));
        }
        // SWT and HiGHS are native code, of which Java 24 and later warn unless it is declared.
        command.add("--enable-native-access=ALL-UNNAMED");
        if (!WorkspaceAlias.isPlain(home.toRealPath())) {
            throw new CommandException(
                    ExitCode.USAGE,
                    "The workbench cannot start from " + home
                            + ", because its path has a '#' or a '?'. Move Refluo to another folder.");
        }
        Path metadata = Files.createDirectories(workspace.toAbsolutePath().resolve(".metadata"));
        Path data = WorkspaceAlias.of(workspace.toAbsolutePath(), userFolder().resolve("aliases"));
        Path caches = data.equals(workspace.toAbsolutePath()) ? metadata : data;
        command.addAll(List.of("-Dfile.encoding=UTF-8", "-jar", launcher().toString(), "-nosplash"));

        command.addAll(
                List.of("-configuration", caches.resolve(configurationName()).toString()));
        command.addAll(List.of("-data", data.toString()));
        if (open != null) {
            command.addAll(List.of("--open", open.toAbsolutePath().normalize().toString()));
        }
        return command;
    }

    /** Equinox caches its bundles' places and contents there, so each build in each place has its own. */
    private String configurationName() throws IOException {
        CRC32 build = new CRC32();
        build.update(home.toUri().toASCIIString().getBytes(StandardCharsets.US_ASCII));
        build.update(
                Files.readAllBytes(home.resolve("configuration/org.eclipse.equinox.simpleconfigurator/bundles.info")));
        return "configuration-" + Long.toHexString(build.getValue());
    }

    private Path launcher() throws IOException {
        try (DirectoryStream<Path> jars =
                Files.newDirectoryStream(home.resolve("plugins"), "org.eclipse.equinox.launcher_*.jar")) {
            for (Path jar : jars) {
                return jar;
            }
        }
        throw new CommandException(
                ExitCode.FAULT, "The installation in " + home + " is incomplete. Unpack its archive again.");
    }

    private String variable(String name) {
        return environment.getOrDefault(name, "");
    }

    private boolean isWindows() {
        return system.startsWith("Windows");
    }

    private boolean isMac() {
        return system.startsWith("Mac");
    }
}
