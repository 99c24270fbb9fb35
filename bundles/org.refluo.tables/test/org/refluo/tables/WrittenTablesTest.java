package org.refluo.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.refluo.tables.write.CellValue;
import org.refluo.tables.write.CoverSheet;
import org.refluo.tables.write.CsvWriter;
import org.refluo.tables.write.OutputSheet;
import org.refluo.tables.write.XlsxWriter;

class WrittenTablesTest {
    private static final List<List<CellValue>> ROWS = List.of(
            List.of(CellValue.of("=1+1"), CellValue.of(-0.1)),
            List.of(CellValue.of("a\"b, <b>"), CellValue.of(1e7, "#,##0")),
            List.of(CellValue.of("Čačak_x0041_"), CellValue.of(Double.NaN)));

    @TempDir
    Path folder;

    @Test
    void csvKeepsTextFromBeingEvaluated() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        CsvWriter.write(sheet("Sites"), bytes);
        assertThat(bytes.toString(StandardCharsets.UTF_8))
                .isEqualTo("\ufeffSite,Amount\r\n'=1+1,-0.1\r\n\"a\"\"b, <b>\",10000000\r\nČačak_x0041_,\r\n");
    }

    @Test
    void aWorkbookReadsBackAsItWasWritten() throws Exception {
        Table table = Tables.saved(folder, workbook("Sites"), ReadOptions.NONE).allColumns();
        assertThat(Tables.rows(table)).containsExactly("=1+1|-0.1", "a\"b, <b>|10000000", "Čačak_x0041_|");
        assertThat(table.faults()).isEmpty();
    }

    @Test
    void sheetsGetNamesThatSpreadsheetsAllow() throws Exception {
        byte[] bytes = workbook("a/b", "A:B", "History", "", "x".repeat(40), "x".repeat(41));
        assertThat(Tables.saved(folder, bytes, ReadOptions.NONE).sheets())
                .containsExactly("a b", "A B 2", "History 2", "Sheet", "x".repeat(31), "x".repeat(29) + " 2");
    }

    @Test
    void aCoverLinksToEverySheetByAWholeNameAndAllPrintAtPageWidth() throws Exception {
        List<OutputSheet> sheets = Stream.of("Team", "CommunityFirst", "CommunitySecond")
                .map(owner -> new OutputSheet(
                        owner + " Rank acceptability", "Rank acceptability", List.of("Site", "Amount"), ROWS))
                .toList();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        XlsxWriter.write(
                new CoverSheet("Summary", "Study", List.of(new CoverSheet.Section("Open <2>", List.of("=1+1")))),
                sheets,
                bytes);
        Path file = Files.write(folder.resolve("cover.xlsx"), bytes.toByteArray());
        try (ZipFile zip = new ZipFile(file.toFile())) {
            assertThat(part(zip, "workbook"))
                    .containsSubsequence(
                            "\"Summary\"",
                            "\"Team Rank acceptability\"",
                            "\"Rank acceptability\"",
                            "\"Rank acceptability 2\"");
            assertThat(part(zip, "worksheets/sheet1").replace("&apos;", "'"))
                    .contains("location=\"'Rank acceptability 2'!A1\"")
                    .doesNotContain("<f>");
            assertThat(part(zip, "sharedStrings")).contains("CommunitySecond Rank acceptability");
            for (int sheet = 1; sheet <= 4; sheet++) {
                assertThat(part(zip, "worksheets/sheet" + sheet))
                        .contains("fitToPage=\"true\"", "fitToWidth=\"1\"", "fitToHeight=\"0\"");
            }
        }
    }

    private static String part(ZipFile zip, String name) throws IOException {
        return new String(
                zip.getInputStream(zip.getEntry("xl/" + name + ".xml")).readAllBytes(), StandardCharsets.UTF_8);
    }

    @Test
    void theSameTablesGiveTheSameBytes() throws IOException {
        assertThat(workbook("Sites")).isEqualTo(workbook("Sites"));
    }

    private static OutputSheet sheet(String name) {
        return new OutputSheet(name, List.of("Site", "Amount"), ROWS);
    }

    private static byte[] workbook(String... names) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        XlsxWriter.write(List.of(names).stream().map(WrittenTablesTest::sheet).toList(), bytes);
        return bytes.toByteArray();
    }
}
