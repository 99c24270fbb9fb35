package org.refluo.optimization.explanation;

import java.math.MathContext;
import java.util.List;
import org.refluo.optimization.compiler.VariableIndex;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.network.Node;
import org.refluo.optimization.value.Numbers;
import org.refluo.optimization.value.Units;

/** @param home a place in the file that the reader has before them */
record ExplanationWording(Units units, Origin home) {

    /** As many as a solver gets right. */
    static final MathContext ALL_DIGITS = new MathContext(10);

    /** Such as {@code " (line 31)"}, with the file's name if it is another. */
    String line(Origin origin) {
        if (!origin.isKnown()) {
            return "";
        }
        String file = origin.file().equals(home.file()) ? "" : origin.file().getFileName() + ", ";
        return " (" + file + "line " + origin.line() + ")";
    }

    String amount(double value, boolean counted) {
        return counted ? Numbers.amount(value) + (value == 1 ? " piece" : " pieces") : with(value, units.mass());
    }

    /** An amount that is advised, and so must not lose a digit. */
    String exactAmount(double value, boolean counted) {
        return exactly(value, !counted ? units.mass() : value == 1 ? "piece" : "pieces");
    }

    static String exactly(double value, String unit) {
        return Numbers.amount(value, ALL_DIGITS) + (unit.isEmpty() ? "" : " " + unit);
    }

    static String with(double value, String unit) {
        return Numbers.amount(value) + (unit.isEmpty() ? "" : " " + unit);
    }

    /** Such as {@code the Dismantler sites} for all of several, or {@code Dismantler K1 and K3}. */
    static String sites(Node node, List<Integer> sites) {
        if (sites.size() == 1) {
            return node.siteName(sites.get(0));
        }
        return sites.size() == node.sites().size()
                ? "the " + node.name() + " sites"
                : node.name() + " "
                        + Phrases.and(sites.stream()
                                .map(site -> node.sites().get(site).name())
                                .toList());
    }

    /** Such as {@code " in scenario High"}; empty where the program holds one network. */
    static String scenario(VariableIndex layout) {
        return layout.scenario().isEmpty() ? "" : " in scenario " + layout.scenario();
    }
}
