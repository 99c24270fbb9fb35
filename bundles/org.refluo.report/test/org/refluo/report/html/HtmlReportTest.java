package org.refluo.report.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.result.ModelResult;
import org.refluo.report.Results;
import org.refluo.report.table.ResultColumn;
import org.refluo.report.table.ResultTable;

class HtmlReportTest {
    private final String html = HtmlReport.of(Results.model(
            Path.of("<u>", "model.rfl"), Results.ranking("<em>", "weighted_sum"), Results.ranking("Second", "vikor")));

    private static List<String> all(String text, String pattern) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    @Test
    void itLeadsWithTheDecisionAndEndsWithWorkingsAndChecksums() {
        assertThat(html)
                .containsSubsequence(
                        "The recommendation",
                        "Open 1 Centre site: cost is 1,000 EUR.",
                        "How firm it is",
                        "Rankings compared",
                        "Contents",
                        "Costs by node",
                        "Binding limits",
                        "300 t must be taken",
                        "ranks first of 3",
                        "Weight ranges",
                        "Spearman",
                        "From &lt;a&gt; survey",
                        "Appendix: methods",
                        "gap: 0.01%",
                        "normalize: max",
                        "Normalised values",
                        "Refluo " + ModelResult.VERSION,
                        "ab12".repeat(16));
    }

    @Test
    void namesStayText() {
        assertThat(all(html, "<(\\w+)")).doesNotContain("b", "i", "u", "em", "script");
        assertThat(html)
                .contains(
                        "<td>&lt;b&gt;</td>", "<td>a&quot;b, c</td>", "<h1>&lt;u&gt;</h1>", "Look at &lt;script&gt;.");
    }

    @Test
    void namesThatAreWrittenFromTheRightKeepTheirOrderInAList() {
        assertThat(new HtmlWriter()
                        .text("Open عين شمس 2, طنطا and חיפה 1,200 t")
                        .toString())
                .isEqualTo("Open <bdi>عين شمس 2</bdi>, <bdi>طنطا</bdi> and <bdi>חיפה</bdi> 1,200 t");
    }

    @Test
    void itLoadsNothingAndEveryLinkLeadsWithinIt() {
        assertThat(html).doesNotContain("src=", "url(", "@import", "<link");
        assertThat(all(html, "href=\"(.*?)\""))
                .isNotEmpty()
                .isSubsetOf(
                        all(html, " id=\"(.*?)\"").stream().map(id -> "#" + id).toList());
    }

    @Test
    void theFirstRunAndThoseWithoutAPlanAreOpen() {
        assertThat(all(html, "<details open><summary>(.*?)<")).containsExactly("Rollout (Low)", "Rollout (Extreme)");
    }

    @Test
    void aWideTableIsContinuedWithItsNamesAndALongOneSaysThatItIsCut() {
        List<ResultColumn> columns = IntStream.range(0, 30)
                .<ResultColumn>mapToObj(column -> new ResultColumn.Words("column" + column, row -> "x" + row))
                .toList();
        HtmlWriter page = new HtmlWriter();

        page.table(new ResultTable("Wide", "", 1200, columns, row -> Origin.NONE), 2);

        List<String> headings = all(page.toString(), "<th [^>]*>(.*?)<");
        assertThat(headings.stream().distinct()).hasSize(30);
        assertThat(Collections.frequency(headings, "column0"))
                .isEqualTo(headings.size() - 29)
                .isGreaterThan(2);
        assertThat(page.toString()).contains("the first 2 of 1,200 rows");
    }
}
