package org.refluo.ui.diagram.canvas;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.ui.PlatformUI;
import org.refluo.diagram.scene.Box;
import org.refluo.diagram.scene.Scene;
import org.refluo.diagram.svg.SvgWriter;
import org.refluo.report.files.AtomicFiles;
import org.refluo.ui.model.ModelFiles;
import org.refluo.ui.model.SaveDialog;
import org.refluo.ui.support.Actions;
import org.refluo.ui.support.Background;

/** Saves pictures as SVG or PNG. */
public final class SceneExport {
    /** Three pixels to one of the scene: a figure of 700 prints across a page at over 300 dots per inch. */
    private static final double PNG_ZOOM = 3;

    private static final double MOST_PIXELS = 25e6;
    private static final double LONGEST_SIDE = 16_000;

    private static final String PICTURES = "pictures";

    private SceneExport() {}

    /** Menu entries that export a picture as it is now. It is drawn in the background, once a file is chosen. */
    public static List<IAction> actions(String title, Supplier<Scene> picture) {
        return List.of(
                action(
                        "&SVG",
                        title,
                        "svg",
                        () -> SvgWriter.document(picture.get()).getBytes(StandardCharsets.UTF_8)),
                action("&PNG", title, "png", () -> png(picture.get())));
    }

    /** A menu entry that asks for a file and writes it in the background. */
    public static IAction action(String format, String title, String extension, Supplier<byte[]> content) {
        return Actions.of(
                "Export as " + format + "…",
                () -> SaveDialog.ask("Export as " + Action.removeMnemonics(format), PICTURES, title, extension)
                        .ifPresent(file ->
                                Background.then("Export", () -> write(file, content.get()), ModelFiles::refresh)));
    }

    /** Any thread may call it. */
    public static byte[] png(Scene scene) {
        Box paper = scene.bounds();
        double zoom = Math.min(
                Math.min(PNG_ZOOM, LONGEST_SIDE / Math.max(paper.width(), paper.height())),
                Math.sqrt(MOST_PIXELS / (paper.width() * paper.height())));
        ImageLoader loader = new ImageLoader();
        loader.data =
                new ImageData[] {PlatformUI.getWorkbench().getDisplay().syncCall(() -> SceneImages.opaque(scene, zoom))
                };
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        loader.save(bytes, SWT.IMAGE_PNG);
        return bytes.toByteArray();
    }

    private static Path write(Path file, byte[] bytes) throws IOException {
        AtomicFiles.write(file, bytes);
        return file;
    }
}
