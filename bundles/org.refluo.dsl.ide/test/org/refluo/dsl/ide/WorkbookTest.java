package org.refluo.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.refluo.dsl.ide.service.Proposal;
import org.refluo.dsl.ide.text.FileChange;
import org.refluo.dsl.ide.text.RefusedEditException;
import org.refluo.tables.write.CellValue;
import org.refluo.tables.write.OutputSheet;
import org.refluo.tables.write.XlsxWriter;

class WorkbookTest {
    private static final String TEXT = "locations L (site_size) from \"book.xlsx\" sheet \"Sites\"";

    private Document document;

    @BeforeEach
    void writeWorkbook(@TempDir Path folder) throws IOException {
        try (OutputStream file = Files.newOutputStream(folder.resolve("book.xlsx"))) {
            List<CellValue> row = List.of(new CellValue.Text("Bor"), new CellValue.Text("3"));
            XlsxWriter.write(List.of(new OutputSheet("Sites", List.of("Name", "Site size"), List.of(row))), file);
        }
        document = Document.of(folder.resolve("model.rfl"), TEXT);
    }

    @Test
    void proposesItsSheets() {
        assertThat(document.complete(Samples.caret(TEXT, "\"|Sites")))
                .extracting(Proposal::text)
                .containsExactly("\"Sites\"");
    }

    @Test
    void isNeverChangedByARename() throws RefusedEditException {
        int column = TEXT.indexOf("site_size");
        assertThat(document.rename(column, "area", List.of()).files())
                .singleElement()
                .satisfies(
                        file -> assertThat(file.after()).isEqualTo(TEXT.replace("site_size", "area = \"Site size\"")));
        assertThat(document.rename(column, "SiteSize", List.of()).files())
                .extracting(FileChange::file)
                .containsExactly(document.file());
    }
}
