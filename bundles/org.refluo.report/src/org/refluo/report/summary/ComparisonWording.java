package org.refluo.report.summary;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.refluo.optimization.decision.Phrases;
import org.refluo.report.compare.ResultComparison;

/** Says how one result differs from another. */
public final class ComparisonWording {
    private static final int MOST_POINTS = 12;

    private ComparisonWording() {}

    public static Verdict of(ResultComparison comparison) {
        List<String> changes = Stream.concat(
                        comparison.plans().stream()
                                .filter(pair -> pair.difference().differs())
                                .map(pair -> pair.title() + ": " + clause(pair) + "."),
                        comparison.rankings().stream()
                                .filter(pair -> !pair.moves().isEmpty())
                                .map(pair -> pair.title() + ": " + clause(pair) + "."))
                .toList();
        int compared = comparison.plans().size() + comparison.rankings().size();
        List<String> points = new ArrayList<>(
                changes.size() > 1 ? changes.subList(0, Math.min(MOST_POINTS, changes.size())) : List.of());
        if (!comparison.before().units().equals(comparison.after().units())) {
            points.add(0, "The two results have different units, and their figures were not converted.");
        }
        for (boolean later : List.of(false, true)) {
            if (!comparison.unpaired(later).isEmpty()) {
                points.add("Only the " + (later ? "second" : "first") + " has "
                        + Phrases.and(comparison.unpaired(later)) + ".");
            }
        }
        int edits = comparison.modelChanges().size();
        points.add(
                edits == 0
                        ? "The model and its data are the same."
                        : "The model and its data differ in " + Phrases.count(edits, "place") + ".");
        String headline = switch (changes.size()) {
            case 0 ->
                compared == 0
                        ? "The two results have no plan or ranking in common."
                        : "What the two results have in common is the same.";
            case 1 -> changes.get(0);
            default -> changes.size() + " of the " + compared + " runs that both have differ.";
        };
        return new Verdict(headline, points, true);
    }

    /** Such as {@code cost rises by 1,200 EUR (3%); Plant Bor opens}. */
    public static String clause(ResultComparison.Plans pair) {
        return WhatIfWording.change(pair.difference(), pair.after().goal());
    }

    /** Such as {@code North is first in place of South, and 2 ranks change}. */
    public static String clause(ResultComparison.Rankings pair) {
        List<String> winners = pair.after().winners();
        String first = Phrases.and(winners);
        return pair.moves().isEmpty()
                ? "the order is the same"
                : (winners.equals(pair.before().winners())
                                ? first + (winners.size() > 1 ? " stay" : " stays") + " first"
                                : first + (winners.size() > 1 ? " are" : " is") + " first in place of "
                                        + Phrases.and(pair.before().winners()))
                        + ", and " + Phrases.count(pair.moves().size(), "rank changes", "ranks change");
    }
}
