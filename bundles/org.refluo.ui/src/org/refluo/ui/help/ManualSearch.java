package org.refluo.ui.help;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.refluo.optimization.decision.Phrases;
import org.refluo.ui.help.ManualPage.Position;
import org.refluo.ui.help.Passage.Kind;
import org.refluo.ui.help.Passage.Run;

/** Finds the sections that have all the words of a query, each at the start of a word, in any case and accents. */
final class ManualSearch {
    static final String RESULTS = "results";

    /** What a question has besides its subject. */
    private static final Set<String> FILLERS =
            Set.of("a", "an", "are", "can", "do", "does", "how", "i", "is", "my", "of", "the", "to", "what", "why");

    private static final int MOST_RESULTS = 40;
    private static final int EXCERPT = 170;
    private static final int LEAD_IN = 50;

    private final String query;
    private final List<Pattern> words;
    private final String phrase;

    private record Hit(Position heading, Position best, double score) {}

    /** Where a word of the query stands in a text. */
    record Match(int start, int end) {}

    ManualSearch(String query) {
        this.query = query.strip();
        phrase = folded(this.query).replaceAll("\\s+", " ");
        List<String> all = Stream.of(phrase.split("[^\\p{L}\\p{N}_]+"))
                .filter(word -> !word.isEmpty())
                .toList();
        words = all.stream()
                .filter(word -> !FILLERS.contains(word) || FILLERS.containsAll(all))
                // The plural finds the singular too.
                .map(word -> word.length() > 3 && word.matches(".*[^s]s") ? word.replaceFirst("s$", "") : word)
                .map(word -> Pattern.compile("(?<![\\p{L}\\p{N}])" + word + "[\\p{L}\\p{N}]*"))
                .toList();
    }

    /** The best first, each with an excerpt and a link to it. */
    ManualPage results(Manual manual) {
        List<Hit> hits = new ArrayList<>();
        for (ManualPage page : words.isEmpty() ? List.<ManualPage>of() : manual.pages()) {
            List<Position> section = new ArrayList<>();
            for (Position at : page.positions().toList()) {
                if (at.passage().kind() == Kind.HEADING && !section.isEmpty()) {
                    hit(section).ifPresent(hits::add);
                    section.clear();
                }
                section.add(at);
            }
            hit(section).ifPresent(hits::add);
        }
        hits.sort(Comparator.comparingDouble(hit -> -hit.score()));
        String summary = hits.isEmpty()
                ? "No section has “" + query + "”. Try fewer words, or the start of one."
                : (hits.size() > MOST_RESULTS ? "The best " + MOST_RESULTS + " of " : "")
                        + Phrases.count(hits.size(), "section") + " with “" + query + "”";
        List<Passage> passages = new ArrayList<>(
                List.of(Passage.of(Kind.PARAGRAPH, 0, List.of(new Run(summary, false, true, false, "")))));
        for (Hit hit : hits.subList(0, Math.min(MOST_RESULTS, hits.size()))) {
            ManualPage page = hit.best().page();
            List<Run> runs = new ArrayList<>(List.of(
                    Run.link(
                            hit.heading().passage().text(),
                            page.name() + "#@" + hit.best().index(),
                            true),
                    Run.plain((hit.heading().index() == 0 ? "" : " · " + page.title()) + "\n")));
            Passage shown = hit.best().equals(hit.heading())
                    ? page.passages()
                            .get(Math.min(
                                    hit.best().index() + 1, page.passages().size() - 1))
                    : hit.best().passage();
            runs.add(Run.plain(excerpt(shown.text())));
            passages.add(Passage.of(Kind.PARAGRAPH, 0, runs));
        }
        return new ManualPage(RESULTS, passages);
    }

    /** Ascending. */
    List<Match> matches(String text) {
        String folded = folded(text);
        return words.stream()
                .flatMap(word -> word.matcher(folded).results())
                .map(found -> new Match(found.start(), found.end()))
                .distinct()
                .sorted(Comparator.comparingInt(Match::start))
                .toList();
    }

    private Optional<Hit> hit(List<Position> section) {
        String all = folded(section.stream().map(at -> at.passage().text()).collect(Collectors.joining("\n")));
        if (!words.stream().allMatch(word -> word.matcher(all).find())) {
            return Optional.empty();
        }
        Position best = Collections.max(section, Comparator.comparingDouble(at -> score(at.passage())));
        return Optional.of(new Hit(
                section.get(0),
                best,
                score(best.passage()) + Math.log(matches(all).size()) / 2));
    }

    /** A heading counts most, then the cell that a row of a table explains, and a listing least. */
    private double score(Passage passage) {
        String text = folded(passage.text());
        double share = words.stream().filter(word -> word.matcher(text).find()).count() / (double) words.size();
        boolean defines = passage.kind() == Kind.TABLE_ROW
                && passage.cells().subList(0, Math.min(2, passage.cells().size() - 1)).stream()
                        .anyMatch(cell -> folded(Passage.text(cell)).startsWith(phrase));
        double weight = passage.kind() == Kind.HEADING ? 9 : defines ? 7 : passage.kind() == Kind.LISTING ? 2 : 3;
        return share * share * weight + (text.contains(phrase) ? 2 : 0);
    }

    private String excerpt(String text) {
        String line = text.replaceAll("\\s+", " ");
        int first = matches(line).stream().mapToInt(Match::start).findFirst().orElse(0);
        int start = first <= LEAD_IN ? 0 : line.lastIndexOf(' ', first - LEAD_IN) + 1;
        int end = line.indexOf(' ', start + EXCERPT);
        return (start > 0 ? "… " : "") + (end < 0 ? line.substring(start) : line.substring(start, end) + " …");
    }

    /** Of the same length, so that what is found in it stands at the same place in the text. */
    private static String folded(String text) {
        char[] signs = text.toCharArray();
        for (int at = 0; at < signs.length; at++) {
            signs[at] = Character.toLowerCase(
                    signs[at] < 128
                            ? signs[at]
                            : Normalizer.normalize(String.valueOf(signs[at]), Normalizer.Form.NFD)
                                    .charAt(0));
        }
        return new String(signs);
    }
}
