package org.refluo.dsl.lowering;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.diagnostic.Suggestions;
import org.refluo.optimization.decision.Rating;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.weights.WeightingMethod;
import org.refluo.tables.BareTable;
import org.refluo.tables.Cell;
import org.refluo.tables.NameMatching;

/** Judgments with a row for each judge, and a column for each question: see {@link SurveyHeading}. */
final class JudgmentSurvey {
    private static final List<String> JUDGE_HEADINGS =
            List.of("judge", "name", "expert", "respondent", "participant", "stakeholder", "id");

    /** Stands for the best or the worst criterion in a question; no name is empty. */
    private static final String ANCHOR = "";

    private final JudgmentSheet sheet;
    private final BareTable table;
    private final int header;

    /** The column of each question, by its one or two names. */
    private final Map<List<String>, Integer> questions = new LinkedHashMap<>();

    /** The heading in which each name first stands. */
    private final Map<String, Cell> subjects = new LinkedHashMap<>();

    private final List<Integer> others = new ArrayList<>();

    JudgmentSurvey(JudgmentSheet sheet, int header) {
        this.sheet = sheet;
        this.header = header;
        table = sheet.table();
        sheet.filled(header).forEach(this::readHeading);
        sheet.requireListed(subjects.keySet());
    }

    /** The row of the questions, if the file is a survey. */
    static OptionalInt headerOf(JudgmentSheet sheet) {
        // Where locations are numbered, a row of values such as 1/3 looks like questions, but is not the first.
        long first = sheet.firstRows()
                .filter(row -> sheet.filled(row).count() > 1)
                .findFirst()
                .orElse(0);
        return JudgmentSheet.fullest(
                sheet.firstRows(),
                row -> sheet.filled(row)
                        .filter(column -> !sheet.isValue(row, column)
                                || (row == first && sheet.input() == WeightingMethod.Input.VALUES))
                        .filter(column -> question(sheet, row, column).isPresent())
                        .mapToObj(column -> question(sheet, row, column).orElseThrow().names().stream()
                                .map(JudgmentSheet.NameInCell::name)
                                .toList())
                        .distinct()
                        .count(),
                sheet.input() == WeightingMethod.Input.VALUES ? 2 : 1);
    }

    private static Optional<SurveyHeading> question(JudgmentSheet sheet, int row, int column) {
        return SurveyHeading.of(sheet.table().text(row, column), sheet.names())
                .filter(heading -> heading.fits(sheet.input()));
    }

    private void readHeading(int column) {
        Cell cell = table.text(header, column);
        SurveyHeading heading = question(sheet, header, column).orElse(null);
        if (heading == null) {
            others.add(column);
        } else if (heading.names().stream().allMatch(named -> sheet.names().isWanted(named.name()))) {
            List<String> key = Stream.concat(Stream.of(heading.first()), Stream.ofNullable(heading.second()))
                    .map(part -> Objects.requireNonNullElse(part.name(), ANCHOR))
                    .toList();
            if (questions.put(key, column) != null) {
                throw sheet.repeated(Suggestions.quoted(cell.text()), cell);
            }
            heading.names().forEach(named -> subjects.putIfAbsent(named.name(), cell));
        }
    }

    List<Ballot> ballots() {
        List<Integer> rows = IntStream.range(header + 1, table.rowCount())
                .filter(row -> table.width(row) > 1 || questions.containsValue(0))
                .filter(row -> questions.values().stream()
                        .anyMatch(column -> !table.text(row, column).isEmpty()))
                .boxed()
                .toList();
        OptionalInt weights = take(List.of("weight", "judgeweight"));
        OptionalInt judges = take(JUDGE_HEADINGS);
        int names = judges.isPresent() ? judges.getAsInt() : distinctTexts(rows);
        warnOfUnread(rows);
        Set<String> seen = new HashSet<>();
        List<Ballot> ballots = sheet.findings().map(withoutSummaries(rows), row -> {
            sheet.requireWithinHeadings(row, header);
            Cell head = table.text(row, Math.max(0, names));
            String name = names < 0 || head.isEmpty() ? "row " + head.line() : head.text();
            if (!seen.add(NameMatching.key(name))) {
                throw sheet.repeated("The judge " + name, head);
            }
            Rating weight = weights.isPresent() ? sheet.rating(row, weights.getAsInt()) : Rating.missing(Origin.NONE);
            return new Ballot(
                    name,
                    weight.isMissing() ? 1 : Ballot.weightOf(weight.value(), weight.origin()),
                    sheet.findings().map(subjects.keySet(), subject -> answers(subject, row)),
                    sheet.origin(head));
        });
        if (ballots.isEmpty()) {
            throw sheet.fault(
                    DiagnosticCodes.DATA_FILE,
                    "There are no answers under these headings. Add a row for each judge.",
                    table.text(header, sheet.filled(header).findFirst().orElseThrow()));
        }
        return ballots;
    }

    private List<Integer> withoutSummaries(List<Integer> rows) {
        List<Integer> kept = new ArrayList<>();
        for (int row : rows) {
            Cell first = table.text(row, sheet.filled(row).findFirst().orElseThrow());
            // A judge may well have the initials N or CR.
            if (first.text().length() > 2 && JudgmentSheet.isSummary(first)) {
                sheet.warn(
                        "The row " + Suggestions.quoted(first.text())
                                + " is taken for a summary of the others, and left out. Delete it, or give the judge another name.",
                        first);
            } else {
                kept.add(row);
            }
        }
        return kept;
    }

    private Ballot.Row answers(String subject, int row) {
        Cell heading = Objects.requireNonNull(subjects.get(subject));
        if (sheet.input().isMatrix()) {
            List<Rating> cells = sheet.findings().map(subjects.keySet(), other -> {
                Integer column = questions.get(List.of(subject, other));
                return column == null ? Rating.missing(sheet.origin(heading)) : sheet.rating(row, column);
            });
            return new Ballot.Row(subject, cells, null, sheet.origin(heading));
        }
        List<List<String>> asked = sheet.input() == WeightingMethod.Input.VALUES
                ? List.of(List.of(subject))
                : List.of(List.of(ANCHOR, subject), List.of(subject, ANCHOR));
        if (!questions.keySet().containsAll(asked)) {
            throw sheet.fault(
                    DiagnosticCodes.MISSING_COLUMN,
                    subject + " needs two columns, 'best over " + subject + "' and '" + subject
                            + " over worst'. Add the other.",
                    heading);
        }
        return sheet.row(
                subject, heading, row, asked.stream().map(questions::get).toList());
    }

    /** Takes the column with the earliest of some headings out of the others. */
    private OptionalInt take(List<String> headings) {
        OptionalInt found = headings.stream()
                .flatMap(key -> others.stream()
                        .filter(column -> NameMatching.key(
                                        table.text(header, column).text())
                                .equals(key)))
                .mapToInt(Integer::intValue)
                .findFirst();
        found.ifPresent(column -> others.remove(Integer.valueOf(column)));
        return found;
    }

    /** The first column, unless it is a question or cannot tell the judges apart; else -1. */
    private int distinctTexts(List<Integer> rows) {
        boolean fits = (others.contains(0) || table.text(header, 0).isEmpty())
                && rows.stream()
                                .map(row -> table.text(row, 0).text())
                                .distinct()
                                .count()
                        == rows.size()
                && (table.text(header, 0).isEmpty() || rows.stream().noneMatch(row -> sheet.isValue(row, 0)));
        return fits ? 0 : -1;
    }

    /** A further column of numbers may be a question with a slip in its heading. */
    private void warnOfUnread(List<Integer> rows) {
        for (int column : sheet.names().listed().isEmpty() ? others : List.<Integer>of()) {
            Cell heading = table.text(header, column);
            if (!JudgmentSheet.isSummary(heading)
                    && rows.stream()
                            .anyMatch(row -> sheet.isValue(row, column)
                                    && table.text(row, column).kind() != Cell.Kind.DATE)) {
                sheet.warn(
                        Suggestions.quoted(heading.text()) + " names no "
                                + (sheet.input().isMatrix()
                                        ? "pair of " + sheet.names().plural()
                                        : sheet.names().noun())
                                + ", so this column is not read. Correct the heading, or "
                                + (sheet.names().isOfSites()
                                        ? "delete the column."
                                        : "list the criteria in brackets after the name of the weights."),
                        heading);
            }
        }
    }
}
