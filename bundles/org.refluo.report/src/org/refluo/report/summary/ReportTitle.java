package org.refluo.report.summary;

import java.nio.file.Path;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.result.ModelResult;

/** Names a study in its report and its workbook. */
public final class ReportTitle {
    private ReportTitle() {}

    /** The model's name, or its folder's where it is just called "model". */
    public static String of(ModelResult result) {
        Path file = result.file().toAbsolutePath().normalize();
        String name = String.valueOf(file.getFileName()).replaceFirst("\\.rfl$", "");
        Path folder = file.getParent() == null ? null : file.getParent().getFileName();
        return Phrases.capitalised(
                (name.equals("model") && folder != null ? folder.toString() : name).replaceAll("[-_]+", " "));
    }
}
