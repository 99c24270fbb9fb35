package org.refluo.report.html;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.refluo.diagram.scene.Font;
import org.refluo.diagram.scene.Scene;
import org.refluo.diagram.svg.SvgWriter;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.value.Numbers;
import org.refluo.report.summary.Verdict;
import org.refluo.report.table.ResultColumn;
import org.refluo.report.table.ResultTable;

/** Writes HTML. Every text goes through it escaped; only tags and pictures do not. */
final class HtmlWriter {
    /** The tables' type at a size of one, so that widths are in ems. */
    private static final Font CELL = new Font(1, false);

    private static final Font HEADING = new Font(1, true);
    private static final double PADDING = 1.3;
    /** A table that is wider would not fit on paper, and is continued below. */
    private static final double WIDEST_TABLE = 66;
    /** A column with a wider cell is wrapped. */
    private static final double WIDEST_CELL = 18;
    /** The least width of a wrapped column, as the style sheet has it. */
    private static final double WRAPPED = 11;

    /** A name in Arabic or Hebrew letters. Unless each is set apart, a browser turns a list of them round. */
    private static final Pattern RIGHT_TO_LEFT =
            Pattern.compile("@[@\\p{M}\\p{Cf}\\d]*+(?:[ -][@\\d][@\\p{M}\\p{Cf}\\d]*+(?![,.]\\d|%))*+"
                    .replace("@", "[\\p{IsArabic}\\p{IsHebrew}\\p{IsSyriac}\\p{IsThaana}\\u0640]"));

    private final StringBuilder out = new StringBuilder();
    private final String whereTheRestIs;

    HtmlWriter() {
        this("the workbook and the CSV tables have them all");
    }

    /** @param whereTheRestIs ends the note below a table that is cut short */
    HtmlWriter(String whereTheRestIs) {
        this.whereTheRestIs = whereTheRestIs;
    }

    /** Takes markup that the program wrote, never a model's text. */
    HtmlWriter markup(String markup) {
        out.append(markup);
        return this;
    }

    HtmlWriter text(String text) {
        return markup(RIGHT_TO_LEFT.matcher(SvgWriter.escaped(text)).replaceAll("<bdi>$0</bdi>"));
    }

    /** @param tag with its attributes, such as {@code p class="note"} */
    HtmlWriter element(String tag, String text) {
        return within(tag, () -> text(text));
    }

    HtmlWriter within(String tag, Runnable content) {
        markup("<" + tag + ">");
        content.run();
        return markup("</" + tag.split(" ", 2)[0] + ">\n");
    }

    void note(String text) {
        if (!text.isEmpty()) {
            element("p class=\"note\"", text);
        }
    }

    void list(List<String> items) {
        if (!items.isEmpty()) {
            within("ul", () -> items.forEach(item -> element("li", item)));
        }
    }

    /** A part that the reader can open and close; one that is closed is not printed. */
    void fold(String summary, boolean open, Runnable content) {
        within(open ? "details open" : "details", () -> {
            element("summary", summary);
            content.run();
        });
    }

    void verdict(Verdict verdict) {
        element("p class=\"lead\"", verdict.headline()).list(verdict.points());
    }

    void figure(Scene scene) {
        within("figure", () -> element("figcaption", scene.title()).markup(SvgWriter.element(scene)));
    }

    /** A figure that carries its own title, as a map does in its legend. */
    void picture(Scene scene) {
        within("figure class=\"picture\"", () -> markup(SvgWriter.element(scene)));
    }

    /** Shows the first rows, and says where the others are. */
    void table(ResultTable table, int mostRows) {
        if (table.isEmpty()) {
            return;
        }
        int rows = Math.min(mostRows, table.size());
        List<List<ResultColumn>> parts = parts(table, rows);
        for (List<ResultColumn> part : parts) {
            within(rows <= 15 ? "div class=\"table short\"" : "div class=\"table\"", () -> {
                boolean first = part == parts.get(0);
                element("h4", table.title() + (first ? "" : ", continued"));
                note(first ? table.note() : "");
                within(
                        part.stream()
                                                .mapToDouble(column -> widest(column, rows) + PADDING)
                                                .sum()
                                        > WIDEST_TABLE / 2
                                ? "table class=\"full\""
                                : "table",
                        () -> cells(part, rows));
            });
        }
        if (rows < table.size()) {
            note("These are the first " + Numbers.amount(rows) + " of " + Phrases.count(table.size(), "row") + "; "
                    + whereTheRestIs + ".");
        }
    }

    private void cells(List<ResultColumn> columns, int rows) {
        within(
                "thead",
                () -> within(
                        "tr",
                        () -> columns.forEach(column -> element(
                                column.isNumeric() ? "th scope=\"col\" class=\"n\"" : "th scope=\"col\"",
                                column.heading()))));
        List<String> tags = columns.stream()
                .map(column -> column.isNumeric()
                        ? "<td class=\"n\">"
                        : widest(column, rows) > WIDEST_CELL ? "<td class=\"long\">" : "<td>")
                .toList();
        within("tbody", () -> {
            for (int row = 0; row < rows; row++) {
                markup("<tr>");
                for (int at = 0; at < columns.size(); at++) {
                    markup(tags.get(at)).text(columns.get(at).text(row)).markup("</td>");
                }
                markup("</tr>\n");
            }
        });
    }

    /** Groups of columns of about equal width; each repeats those that name the row. */
    private static List<List<ResultColumn>> parts(ResultTable table, int rows) {
        List<ResultColumn> columns = table.columns();
        int names = namingColumns(table, rows);
        double[] widths =
                columns.stream().mapToDouble(column -> width(column, rows)).toArray();
        double room = WIDEST_TABLE - Arrays.stream(widths, 0, names).sum();
        double rest = Arrays.stream(widths, names, widths.length).sum();
        double even = rest / Math.max(1, Math.ceil((double) rest / room));
        List<List<ResultColumn>> parts = new ArrayList<>(List.of(new ArrayList<>(columns.subList(0, names))));
        double used = 0;
        for (int at = names; at < widths.length; at++) {
            if (used > 0 && (used >= even || used + widths[at] > room)) {
                parts.add(new ArrayList<>(columns.subList(0, names)));
                used = 0;
            }
            parts.get(parts.size() - 1).add(columns.get(at));
            used += widths[at];
        }
        return parts;
    }

    /** One, or two where the first is a rank or does not tell the rows apart. */
    private static int namingColumns(ResultTable table, int rows) {
        ResultColumn first = table.columns().get(0);
        boolean enough = !first.isNumeric()
                && IntStream.range(0, rows).mapToObj(first::text).distinct().count() == rows;
        return enough ? 1 : Math.min(2, table.columns().size());
    }

    private static double width(ResultColumn column, int rows) {
        double widest = widest(column, rows);
        return (widest > WIDEST_CELL && !column.isNumeric() ? WRAPPED : widest) + PADDING;
    }

    private static double widest(ResultColumn column, int rows) {
        return DoubleStream.concat(
                        Stream.of(column.heading().split(" ")).mapToDouble(HEADING::width),
                        IntStream.range(0, rows).mapToObj(column::text).mapToDouble(CELL::width))
                .max()
                .orElse(0);
    }

    @Override
    public String toString() {
        return out.toString();
    }

    /** A whole page, which has no script and loads nothing. */
    void document(String title, Runnable body) {
        markup("<!DOCTYPE html>\n").within("html lang=\"en\"", () -> {
            within(
                    "head",
                    () -> markup("""
                            <meta charset="utf-8">
                            <meta name="viewport" content="width=device-width, initial-scale=1">
                            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
                            """)
                            .within("title", () -> markup(SvgWriter.escaped(title)))
                            .within("style", () -> markup(style())));
            within("body", body);
        });
    }

    private static String style() {
        try (InputStream style = Objects.requireNonNull(HtmlWriter.class.getResourceAsStream("report.css"))) {
            return new String(style.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException broken) {
            throw new UncheckedIOException(broken);
        }
    }
}
