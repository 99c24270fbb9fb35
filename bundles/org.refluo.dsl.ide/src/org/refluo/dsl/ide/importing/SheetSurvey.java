package org.refluo.dsl.ide.importing;

import java.nio.file.Path;
import java.text.Collator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.refluo.dsl.ide.text.RefusedEditException;
import org.refluo.tables.ColumnProfile;
import org.refluo.tables.DataFile;
import org.refluo.tables.RawTable;
import org.refluo.tables.ReadOptions;
import org.refluo.tables.TableException;
import org.refluo.tables.TableShape;

/** What a spreadsheet holds, before anything is chosen. It reads the file, so make it in a job. Not for several threads. */
public final class SheetSurvey {
    private final Path file;
    private final Map<String, String> asked;
    private final List<String> sheets;
    private final String sheet;
    private final RawTable table;
    private final TableShape shape;

    private SheetSurvey(Path file, Map<String, String> asked) throws TableException {
        this.file = file;
        this.asked = asked;
        ReadOptions options = ReadOptions.NONE;
        for (Map.Entry<String, String> option : asked.entrySet()) {
            options = options.with(option.getKey(), option.getValue());
        }
        DataFile data = DataFile.read(file, options);
        sheets = data.sheets();
        // A model should name its sheet, so that another can be added to the workbook.
        sheet = sheets.size() > 1 && options.sheet() == null ? data.firstDataSheet() : asked.getOrDefault("sheet", "");
        if (options.sheet() == null && !sheet.isEmpty()) {
            data = DataFile.read(file, options.with("sheet", sheet));
        }
        table = data.rows(List.of());
        shape = TableShape.of(table);
    }

    /** @param options some of the {@link ReadOptions#KEYS}, with their values */
    public static SheetSurvey of(Path file, Map<String, String> options) throws RefusedEditException {
        try {
            return new SheetSurvey(file, options);
        } catch (TableException unreadable) {
            throw new RefusedEditException(WizardWording.of(unreadable.fault()));
        } catch (IllegalArgumentException unknownOption) {
            throw new RefusedEditException(String.valueOf(unknownOption.getMessage()));
        }
    }

    public boolean isOf(Path other, Map<String, String> options) {
        return file.equals(other) && (asked.equals(options) || options().equals(options));
    }

    /** The visible sheets of a workbook. */
    public List<String> sheets() {
        return sheets;
    }

    /** The one that was read; empty where there is no choice. */
    public String sheet() {
        return sheet;
    }

    public List<String> headings() {
        return shape.columns().stream().map(ColumnProfile::heading).toList();
    }

    /** The different texts in the first rows under a heading, sorted. */
    public List<String> textsUnder(String heading) {
        return column(heading).stream()
                .flatMap(column -> column.distinct().stream())
                .filter(text -> !text.isEmpty())
                .sorted(Collator.getInstance(Locale.ROOT))
                .toList();
    }

    Path file() {
        return file;
    }

    /** As they will stand after the file's name. */
    Map<String, String> options() {
        Map<String, String> options = new HashMap<>(asked);
        if (!sheet.isEmpty()) {
            options.put("sheet", sheet);
        }
        return options;
    }

    RawTable table() {
        return table;
    }

    TableShape shape() {
        return shape;
    }

    Optional<ColumnProfile> column(String heading) {
        return shape.columns().stream()
                .filter(column -> column.heading().equals(heading))
                .findFirst();
    }

    /** Whether a name in a model would find this column and no other. */
    boolean finds(String name, ColumnProfile column) {
        try {
            return table.find(name).orElse(-1) == column.index();
        } catch (TableException ambiguous) {
            return false;
        }
    }
}
