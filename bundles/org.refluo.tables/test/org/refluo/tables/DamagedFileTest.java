package org.refluo.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A seeded fuzz: whatever happens to a file, the reader gives a table or a refusal, and places that exist. */
class DamagedFileTest {
    private static final int ROUNDS = Integer.getInteger("refluo.fuzz.rounds", 3_000);
    private static final String CLEAN =
            "name,latitude,waste\nBor,44.07,10\nNiš,43.3,\"[2, 5]\"\nRuma,45,7%\nTotal,,17\n";
    private static final List<String> PIECES = List.of(
            ",",
            ";",
            "\t",
            "\n",
            "\r",
            "\"",
            " ",
            "\u00a0",
            "\u200b",
            "\ufeff",
            ".",
            "e",
            "e999999999999",
            "%",
            "(",
            ")",
            "[",
            "]",
            "/",
            "-",
            "'",
            "€",
            "°",
            "#",
            "# ",
            "*",
            "=",
            "sep=",
            "000",
            "Total",
            "name",
            "waste",
            "é",
            "😀");

    @TempDir
    Path folder;

    @Test
    void damagedText() {
        Random random = new Random(1);
        for (int round = 0; round < ROUNDS; round++) {
            String text = damaged(CLEAN, random);
            try {
                DataFile file = DataFile.of(text, ReadOptions.NONE);
                Table table = switch (round % 3) {
                    case 0 -> file.columns(List.of("latitude", "waste"));
                    case 1 -> file.matrix(List.of("Bor", "waste"));
                    default -> file.allColumns();
                };
                table.faults().forEach(fault -> assertStandsIn(text, fault));
                table.rows().forEach(row -> assertThat(row.values()).as(text).hasSameSizeAs(table.headings()));
            } catch (TableException refusal) {
                assertStandsIn(text, refusal.fault());
            } catch (RuntimeException crash) {
                throw new AssertionError(text, crash);
            }
        }
    }

    @Test
    void damagedBytes() throws Exception {
        Random random = new Random(2);
        byte[] workbook = new RawWorkbook()
                .sheet(
                        "Data",
                        RawWorkbook.row(RawWorkbook.text("name"), RawWorkbook.text("waste")),
                        RawWorkbook.row(RawWorkbook.text("Bor"), RawWorkbook.number("1")))
                .bytes();
        List<byte[]> files =
                List.of(workbook, CLEAN.getBytes(StandardCharsets.UTF_8), CLEAN.getBytes(StandardCharsets.UTF_16));
        for (int round = 0; round < ROUNDS / 5; round++) {
            byte[] bytes = files.get(round % files.size()).clone();
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
            try {
                Table table = Tables.saved(folder, bytes, ReadOptions.NONE).allColumns();
                assertThat(table.rows().size() + table.faults().size()).isPositive();
            } catch (TableException refusal) {
                assertThat(refusal.getMessage()).doesNotContain("Exception", "null");
            }
        }
    }

    private static String damaged(String clean, Random random) {
        StringBuilder text = new StringBuilder(clean);
        for (int edits = 1 + random.nextInt(8); edits > 0; edits--) {
            int at = random.nextInt(text.length() + 1);
            text.replace(at, at + random.nextInt(3) * random.nextInt(6), PIECES.get(random.nextInt(PIECES.size())));
        }
        return text.toString();
    }

    private static void assertStandsIn(String text, TableDiagnostic fault) {
        assertThat(fault.position().offset() + fault.position().length())
                .as(text)
                .isLessThanOrEqualTo(text.length() + 1);
    }
}
