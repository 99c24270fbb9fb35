package org.refluo.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InstallationTest {
    @TempDir
    private Path folder;

    @Test
    void aPlainWorkspaceIsPassedAsItIs() throws IOException {
        Path workspace = folder.resolve("Niš 100%");

        List<String> command = installedIn("refluo").workbench(workspace, null);

        assertThat(argument(command, "-data")).isEqualTo(workspace);
        assertThat(argument(command, "-configuration").getParent()).isEqualTo(workspace.resolve(".metadata"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"C# studies", "what?"})
    @DisabledOnOs(OS.WINDOWS)
    void aPathThatAUrlWouldCutShortIsReachedThroughLinks(String name) throws IOException {
        Path workspace = folder.resolve(name);
        Files.createDirectories(workspace.resolve("Examples"));
        Installation installation = installedIn("refluo");

        List<String> command = installation.workbench(workspace, null);

        Path data = argument(command, "-data");
        assertThat(data.toRealPath().toString()).doesNotContain(name);
        assertThat(argument(command, "-configuration").getParent()).isEqualTo(data);
        for (String kept : List.of(".metadata", "Examples")) {
            assertThat(data.resolve(kept).toRealPath())
                    .isEqualTo(workspace.resolve(kept).toRealPath());
        }
        assertThat(installation.workbench(workspace, null)).as("the next start").isEqualTo(command);
    }

    @Test
    void anInstallationInSuchAPathIsRefusedWithARemedy() {
        assertThatThrownBy(() -> installedIn("tools#2").workbench(folder.resolve("workspace"), null))
                .isInstanceOf(CommandException.class)
                .hasMessageContainingAll("tools#2", "Move Refluo");
    }

    private Installation installedIn(String name) throws IOException {
        Path home = folder.resolve(name);
        for (String file : List.of(
                "plugins/org.eclipse.equinox.launcher_1.jar",
                "configuration/org.eclipse.equinox.simpleconfigurator/bundles.info")) {
            Files.createDirectories(home.resolve(file).getParent());
            Files.createFile(home.resolve(file));
        }
        return new Installation(
                home, "Linux", Map.of("HOME", folder.resolve("user").toString()));
    }

    private static Path argument(List<String> command, String option) {
        return Path.of(command.get(command.indexOf(option) + 1));
    }
}
