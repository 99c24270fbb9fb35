package org.refluo.optimization.decision;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.refluo.optimization.diagnostic.Diagnostic;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.option.Options;
import org.refluo.optimization.option.RunSetting;
import org.refluo.optimization.ranking.RankedAlternative;
import org.refluo.optimization.ranking.RankingMethod;
import org.refluo.optimization.ranking.RankingProblem;
import org.refluo.optimization.ranking.RankingRun;
import org.refluo.optimization.ranking.Rankings;
import org.refluo.optimization.value.Uncertain;
import org.refluo.optimization.weights.Judge;
import org.refluo.optimization.weights.Weight;
import org.refluo.optimization.weights.Weightings;
import org.refluo.optimization.weights.WeightsProblem;
import org.refluo.optimization.weights.WeightsResult;

/** Builds weights and rankings from rows of text. Criteria are c1, c2, ... and alternatives A1, A2, ... */
public final class Decisions {

    private Decisions() {}

    /** Reads {@code 3}, {@code 1/3}, {@code (1,2,3)}, {@code (1,2,3,4)} and {@code [1,2]}. */
    public static Uncertain value(String text) {
        if (text.startsWith("1/")) {
            return value(text.substring(2)).reciprocal();
        }
        double[] corners = Arrays.stream(text.replaceAll("[()\\[\\]]", "").split(","))
                .mapToDouble(corner -> corner.startsWith("1/") ? value(corner).low() : Double.parseDouble(corner))
                .toArray();
        return switch (corners.length) {
            case 1 -> Uncertain.of(corners[0]);
            case 2 -> Uncertain.interval(corners[0], corners[1]);
            case 3 -> Uncertain.triangle(corners[0], corners[1], corners[2]);
            default -> new Uncertain(corners[0], corners[1], corners[2], corners[3]);
        };
    }

    /** Rows are lines, or parted by semicolons. Each cell's origin is its row and column. */
    public static List<List<Rating>> cells(String rows) {
        List<List<Rating>> cells = new ArrayList<>();
        for (String line : rows.strip().split("[;\\n]")) {
            List<Rating> row = new ArrayList<>();
            for (String cell : line.strip().split(" +")) {
                Origin origin = new Origin(Path.of("model.rfl"), cells.size() + 1, row.size() + 1, 0, 1);
                row.add(cell.equals("?") ? Rating.missing(origin) : Rating.of(value(cell), origin));
            }
            cells.add(row);
        }
        return cells;
    }

    /** A criterion for each sign: {@code +} to maximize, {@code -} to minimize. */
    public static List<Criterion> criteria(String directions) {
        return IntStream.range(0, directions.length())
                .mapToObj(at ->
                        new Criterion("c" + (at + 1), null, directions.charAt(at) == '+', null, 0, 0, Origin.NONE))
                .toList();
    }

    public static DecisionMatrix matrix(String directions, String rows) {
        return matrix(criteria(directions), cells(rows));
    }

    public static DecisionMatrix matrix(List<Criterion> criteria, List<List<Rating>> rows) {
        return new DecisionMatrix(
                "Sites",
                criteria,
                IntStream.range(0, rows.size())
                        .mapToObj(row -> new Alternative("A" + (row + 1), null, rows.get(row), Origin.NONE))
                        .toList());
    }

    /** Positive values on a coarse grid, so that ties and dominance arise; every other criterion is minimized. */
    public static DecisionMatrix random(Random random, int alternatives, int criteria, boolean fuzzy) {
        List<List<Rating>> rows = new ArrayList<>();
        for (int row = 0; row < alternatives; row++) {
            rows.add(random.ints(criteria, 3, 10)
                    .mapToObj(mode -> fuzzy
                            ? Uncertain.triangle(mode - random.nextInt(3), mode, mode + random.nextInt(3))
                            : Uncertain.of(mode))
                    .map(value -> Rating.of(value, Origin.NONE))
                    .toList());
        }
        return matrix(criteria("+-".repeat(criteria).substring(0, criteria)), rows);
    }

    public static Judge judge(String name, List<Criterion> criteria, List<List<Rating>> rows) {
        return new Judge(
                name,
                IntStream.range(0, rows.size())
                        .mapToObj(row -> new Judge.Row(criteria.get(row), rows.get(row), Origin.NONE))
                        .toList(),
                Origin.NONE);
    }

    public static WeightsResult weigh(String method, List<Judge> judges) {
        return Weightings.weigh(
                new WeightsProblem("W", Weightings.named(method).orElse(Weightings.GIVEN), judges, null, Origin.NONE));
    }

    /** Takes the rows of each judge. */
    public static WeightsResult weigh(String method, String... judges) {
        List<Judge> all = new ArrayList<>();
        for (String rows : judges) {
            List<List<Rating>> cells = cells(rows);
            all.add(judge(judges.length == 1 ? "" : "J" + (all.size() + 1), criteria("+".repeat(cells.size())), cells));
        }
        return weigh(method, all);
    }

    public static WeightsResult weigh(String method, DecisionMatrix data) {
        return Weightings.weigh(
                new WeightsProblem("W", Weightings.named(method).orElseThrow(), List.of(), data, Origin.NONE));
    }

    public static WeightsResult given(List<Criterion> criteria, String weights) {
        return weigh("given", List.of(judge("", criteria, cells(weights.replace(' ', ';')))));
    }

    /** Takes options such as {@code normalize=sum} and {@code classes=0.5,0.9}. */
    public static RankingRun rank(String method, DecisionMatrix matrix, String weights, String... options) {
        return rank(method, matrix, given(matrix.criteria(), weights), options);
    }

    public static RankingRun rank(String method, DecisionMatrix matrix, WeightsResult weights, String... options) {
        Map<String, String> words = new HashMap<>();
        Map<String, List<Double>> numbers = new HashMap<>();
        for (String option : options) {
            String[] parts = option.split("=");
            if (Character.isDigit(parts[1].charAt(0))) {
                numbers.put(
                        parts[0],
                        Arrays.stream(parts[1].split(",")).map(Double::valueOf).toList());
            } else {
                words.put(parts[0], parts[1]);
            }
        }
        return Rankings.rank(new RankingProblem(
                "R",
                Rankings.named(method).orElseThrow(),
                weights,
                matrix,
                new Options(words, numbers, Map.of()),
                RunSetting.NONE,
                Origin.NONE));
    }

    public static List<String> rankingMethods() {
        return Rankings.METHODS.stream().map(RankingMethod::name).toList();
    }

    public static double[] values(WeightsResult weights) {
        return weights.weights().stream().mapToDouble(Weight::value).toArray();
    }

    public static List<RankedAlternative> inInputOrder(RankingRun run) {
        return run.alternatives().stream()
                .sorted(Comparator.comparingInt(RankedAlternative::row))
                .toList();
    }

    /** In input order. */
    public static double[] scores(RankingRun run) {
        return inInputOrder(run).stream().mapToDouble(RankedAlternative::score).toArray();
    }

    /** One detail of each alternative, in input order. */
    public static double[] figures(RankingRun run, String key) {
        return inInputOrder(run).stream()
                .mapToDouble(ranked -> figure(ranked.details(), key))
                .toArray();
    }

    public static double figure(List<MethodDetail> details, String key) {
        MethodDetail detail =
                MethodDetail.find(details, key, MethodDetail.class).orElseThrow();
        return detail instanceof MethodDetail.Share share ? share.value() : ((MethodDetail.Figure) detail).value();
    }

    /** The messages of the warnings of one kind. */
    public static List<String> messages(List<Diagnostic> warnings, String code) {
        return warnings.stream()
                .filter(warning -> warning.code().equals(code))
                .map(Diagnostic::message)
                .toList();
    }
}
