package org.refluo.optimization.ranking;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.decision.CriterionColumn;
import org.refluo.optimization.decision.Defuzzifier;
import org.refluo.optimization.decision.FuzzyVector;
import org.refluo.optimization.decision.MethodDetail;
import org.refluo.optimization.decision.Worksheet;
import org.refluo.optimization.diagnostic.Diagnostic;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.option.Option;
import org.refluo.optimization.value.Uncertain;
import org.refluo.optimization.weights.Weight;

/** One application of a ranking method: the columns that it reads, and the findings that it gathers on the way. */
final class RankingContext {
    private final RankingProblem problem;
    private final List<CriterionColumn> columns;
    private final List<Weight> weights;
    private final Map<CriterionColumn, FuzzyVector> read;
    private final @Nullable SplittableRandom random;
    private final List<MethodDetail> options = new ArrayList<>();
    private final List<MethodDetail> details = new ArrayList<>();
    private final List<Worksheet> worksheets = new ArrayList<>();
    private final List<Diagnostic> warnings = new ArrayList<>();

    RankingContext(RankingProblem problem, Predicate<Weight> included) {
        this.problem = problem;
        read = new IdentityHashMap<>();
        random = null;
        List<Weight> all = problem.weights().weights();
        weights = all.stream().filter(included).toList();
        List<CriterionColumn> given = problem.matrix().columns();
        columns = IntStream.range(0, all.size())
                .filter(at -> included.test(all.get(at)))
                .mapToObj(at -> given.get(at).compared())
                .toList();
    }

    private RankingContext(RankingContext whole, int leftOut) {
        problem = whole.problem.without(leftOut);
        columns = whole.columns.stream().map(column -> column.without(leftOut)).toList();
        weights = whole.weights;
        read = new IdentityHashMap<>();
        random = null;
    }

    private RankingContext(RankingContext whole, SplittableRandom random) {
        problem = whole.problem;
        columns = whole.columns;
        weights = whole.weights;
        read = whole.read;
        this.random = random;
    }

    /** A sample, which draws its fuzzy values from those that this one has read. */
    RankingContext drawing(SplittableRandom source) {
        return new RankingContext(this, source);
    }

    /** The same without one alternative. */
    RankingContext without(int row) {
        return new RankingContext(this, row);
    }

    RankingProblem problem() {
        return problem;
    }

    /** The number of alternatives. */
    int size() {
        return problem.matrix().alternatives().size();
    }

    String name(int row) {
        return problem.matrix().alternatives().get(row).name();
    }

    List<CriterionColumn> columns() {
        return columns;
    }

    List<String> criterionNames() {
        return columns.stream().map(column -> column.criterion().name()).toList();
    }

    List<Weight> weights() {
        return weights;
    }

    /** Reads an option and records it as in force, as do {@link #number} and {@link #shares}. */
    String word(Option.Choice option) {
        String word = problem.options().word(option);
        options.add(new MethodDetail.Word(option.name(), option.name(), word));
        return word;
    }

    double number(Option.Numeric option) {
        double number = problem.options().number(option, 0);
        options.add(new MethodDetail.Figure(option.name(), option.name(), number));
        return number;
    }

    List<Double> shares(Option.Numeric option) {
        List<Double> shares = problem.options().numbers(option);
        options.add(new MethodDetail.Shares(option.name(), option.name(), shares));
        return shares;
    }

    Defuzzifier defuzzifier() {
        word(Defuzzifier.OPTION);
        return Defuzzifier.of(problem.options());
    }

    /** Records a choice that the data made, not the modeller. */
    void variant(String word) {
        options.add(new MethodDetail.Word("variant", "variant", word));
    }

    /** A column as the method reads it, which it does once; in a sample, numbers that are drawn from that. */
    FuzzyVector read(CriterionColumn column, BiFunction<CriterionColumn, RankingContext, Uncertain[]> reader) {
        FuzzyVector values = read.get(column);
        if (values == null) {
            values = FuzzyVector.of(reader.apply(column, this));
            read.put(column, values);
        }
        return random == null ? values : values.drawn(random);
    }

    /** A column as it stands, in plain numbers. */
    double[] crisp(CriterionColumn column, Defuzzifier defuzzifier) {
        return read(column, (own, evaluation) -> own.values()).comparable(defuzzifier);
    }

    /** Warns of an option that is written but has no effect. */
    void warnIfGiven(Option.Choice option, String reason) {
        if (problem.options().words().containsKey(option.name())) {
            warn(
                    "unused-option",
                    "'" + option.name() + "' has no effect: " + reason + ". Remove the option.",
                    problem.options().origin(option, problem.origin()));
        }
    }

    void add(MethodDetail detail) {
        details.add(detail);
    }

    void warn(String code, String message) {
        warn(code, message, problem.origin());
    }

    void warn(String code, String message, Origin origin) {
        warnings.add(Diagnostic.warning(code, message, origin));
    }

    /** Adds a worksheet of alternatives against criteria. */
    void show(String title, String formula, Worksheet.Cells cells) {
        add(new Worksheet(title, formula, "Alternative", problem.matrix().alternativeNames(), criterionNames(), cells));
    }

    void show(String title, String formula, double[][] values) {
        show(title, formula, (row, column) -> Uncertain.of(values[column][row]));
    }

    void showWeighted(String title, String formula, double[] shares, double[][] values) {
        show(title, formula, (row, column) -> Uncertain.of(shares[column] * values[column][row]));
    }

    /** Adds a worksheet of a few figures for each criterion. */
    void showByCriterion(String title, String formula, String heading, List<String> rows, Worksheet.Cells cells) {
        add(new Worksheet(title, formula, heading, rows, criterionNames(), cells));
    }

    /** Adds a worksheet of alternatives against alternatives. */
    void showPairs(String title, String formula, double[][] values) {
        List<String> names = problem.matrix().alternativeNames();
        add(new Worksheet(
                title, formula, "Alternative", names, names, (row, column) -> Uncertain.of(values[row][column])));
    }

    void add(Worksheet worksheet) {
        worksheets.add(worksheet);
    }

    RankingRun result(List<RankedAlternative> alternatives) {
        return new RankingRun(
                problem,
                List.copyOf(options),
                alternatives,
                List.copyOf(details),
                List.copyOf(worksheets),
                List.copyOf(warnings));
    }
}
