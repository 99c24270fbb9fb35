package org.refluo.report.html;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.diagnostic.Diagnostic;
import org.refluo.optimization.plan.result.PlanResult;
import org.refluo.optimization.ranking.RankingProblem;
import org.refluo.optimization.ranking.RankingResult;
import org.refluo.optimization.result.ModelResult;
import org.refluo.report.summary.Verdict;
import org.refluo.report.table.ModelTables;

/** The report: the decision, then the pictures and tables behind it, then the workings, and what it was made from. */
public final class HtmlReport {
    private final ModelResult result;
    private final HtmlWriter page = new HtmlWriter();

    private HtmlReport(ModelResult result) {
        this.result = result;
    }

    /** A part of the report with a line in its contents. */
    record Chapter(String title, Runnable content) {}

    /** The whole page. It has no script and loads nothing, and the same results give the same bytes. */
    public static String of(ModelResult result) {
        HtmlReport report = new HtmlReport(result);
        report.write();
        return report.page.toString();
    }

    private void write() {
        page.markup("<!DOCTYPE html>\n").within("html lang=\"en\"", () -> {
            page.within(
                    "head",
                    () -> page.markup("""
                            <meta charset="utf-8">
                            <meta name="viewport" content="width=device-width, initial-scale=1">
                            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
                            """)
                            .element("title", title() + ": decision report")
                            .within("style", () -> page.markup(style())));
            page.within("body", this::body);
        });
    }

    private void body() {
        page.within(
                "header",
                () -> page.element("p class=\"kind\"", "Decision report").element("h1", title()));
        if (!result.description().isEmpty()) {
            page.element("p class=\"about\"", result.description());
        }
        List<Chapter> chapters = chapters();
        page.within("main", () -> {
            page.within("section id=\"decision\"", this::decision);
            page.within(
                    "nav",
                    () -> page.element("h2", "Contents").within("ol", () -> {
                        for (int at = 0; at < chapters.size(); at++) {
                            page.markup("<li>")
                                    .element("a href=\"#part" + (at + 1) + "\"", chapters.get(at).title)
                                    .markup("</li>");
                        }
                    }));
            for (int at = 0; at < chapters.size(); at++) {
                page.markup("<section id=\"part" + (at + 1) + "\">")
                        .element("h2", (at + 1) + ". " + chapters.get(at).title);
                chapters.get(at).content.run();
                page.markup("</section>\n");
            }
        });
    }

    private List<Chapter> chapters() {
        RankingChapters rankings = new RankingChapters(result, page);
        PlanChapters plans = new PlanChapters(result, page);
        NetworkFigures pictures = new NetworkFigures(result, page);
        List<Chapter> chapters = new ArrayList<>(pictures.chapters());
        chapters.addAll(rankings.results());
        chapters.addAll(plans.results());
        if (!result.diagnostics().isEmpty()) {
            chapters.add(new Chapter("Points to check", () -> page.table(ModelTables.diagnostics(result), 200)));
        }
        chapters.addAll(rankings.workings());
        chapters.addAll(plans.workings());
        chapters.add(new Chapter("Record", this::provenance));
        return chapters;
    }

    private void decision() {
        page.element("h2", "The decision");
        for (PlanResult plan : result.plans()) {
            verdict("Plan " + plan.name() + " of " + plan.network() + ", by " + plan.method(), Verdict.of(plan));
        }
        for (RankingResult ranking : result.rankings()) {
            RankingProblem problem = ranking.runs().get(0).problem();
            verdict(
                    "Ranking " + ranking.name() + " of " + problem.matrix().name() + ", by "
                            + ranking.method().name() + " with the weights "
                            + problem.weights().name(),
                    Verdict.of(ranking, result.sensitivities()));
        }
        if (result.plans().isEmpty() && result.rankings().isEmpty()) {
            page.element("p", "No ranking or plan was run, so there is no decision to report.");
        }
        long errors = result.diagnostics().stream().filter(Diagnostic::isError).count();
        long warnings = result.diagnostics().size() - errors;
        if (errors > 0) {
            page.element(
                    "p class=\"caution\"",
                    "This report is incomplete: the run met " + Phrases.count(errors, "error")
                            + ", listed under “Points to check”.");
        } else if (warnings > 0) {
            page.element(
                    "p class=\"caution\"",
                    "The model has " + Phrases.count(warnings, "warning")
                            + ". Read “Points to check” before relying on these results.");
        }
    }

    private void verdict(String subject, Verdict verdict) {
        page.within(verdict.complete() ? "article" : "article class=\"open\"", () -> {
            page.element("p class=\"kind\"", subject).element("h3", verdict.headline());
            page.list(verdict.points());
        });
    }

    private void provenance() {
        page.element(
                "p",
                "Refluo " + ModelResult.VERSION + " made this report from the files below. To check that a file is"
                        + " the one that was used, compare its SHA-256 checksum.");
        page.within("div class=\"record\"", () -> page.table(ModelTables.inputs(result), Integer.MAX_VALUE));
    }

    /** The model's name, or its folder's where it is just called "model". */
    private String title() {
        Path file = result.file().toAbsolutePath().normalize();
        String name = String.valueOf(file.getFileName()).replaceFirst("\\.rfl$", "");
        Path folder = file.getParent() == null ? null : file.getParent().getFileName();
        return Phrases.capitalised(
                (name.equals("model") && folder != null ? folder.toString() : name).replaceAll("[-_]+", " "));
    }

    private static String style() {
        try (InputStream style = Objects.requireNonNull(HtmlReport.class.getResourceAsStream("report.css"))) {
            return new String(style.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException broken) {
            throw new UncheckedIOException(broken);
        }
    }
}
