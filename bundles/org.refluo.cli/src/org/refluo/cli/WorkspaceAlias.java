package org.refluo.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.UUID;

/**
 * Another name for a workspace  that Equinox cannot address. Equinox resolves a folder's links and
 * then keeps its path in a URL without escapes, where {@code #} and {@code ?} end it. So it is given a real folder
 * with a plain path, which holds a link to each folder of the workspace.
 */
final class WorkspaceAlias {
    private WorkspaceAlias() {}

    /**
     * The folder to give to Equinox; the workspace if its path is plain.
     *
     * @param aliases where to make the folder, if that path is plain
     */
    static Path of(Path workspace, Path aliases) throws IOException {
        Path real = workspace.toRealPath();
        if (isPlain(real)) {
            return workspace;
        }
        String name = UUID.nameUUIDFromBytes(real.toString().getBytes(StandardCharsets.UTF_8))
                .toString();
        Path alias = isPlain(Files.createDirectories(aliases).toRealPath())
                ? Files.createDirectories(aliases.resolve(name))
                : Files.createTempDirectory("refluo-");
        if (!isPlain(alias.toRealPath())) {
            throw refusal(workspace);
        }
        try (DirectoryStream<Path> folders = Files.newDirectoryStream(real, Files::isDirectory)) {
            for (Path folder : folders) {
                Path link = alias.resolve(real.relativize(folder));
                if (!Files.exists(link, LinkOption.NOFOLLOW_LINKS)) {
                    Files.createSymbolicLink(link, folder);
                }
            }
        } catch (IOException | UnsupportedOperationException noLinks) {
            throw refusal(workspace);
        }
        return alias;
    }

    static boolean isPlain(Path path) {
        return path.toString().chars().noneMatch(character -> character == '#' || character == '?');
    }

    private static CommandException refusal(Path workspace) {
        return new CommandException(
                ExitCode.USAGE,
                "The workbench cannot use " + workspace
                        + " here, because its path has a '#' or a '?'. Name another folder with --workspace.");
    }
}
