package org.refluo.dsl.ide.importing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.refluo.dsl.syntax.Spelling;

/** One line of a filter. Lines that say {@code is} of one heading are alternatives; all others must hold together. */
public record RowCondition(String heading, Relation relation, String value) {
    /** How a row's cell must compare with the value. */
    public enum Relation {
        IS("is", "="),
        IS_NOT("is not", "<>"),
        AT_LEAST("is at least", ">="),
        AT_MOST("is at most", "<="),
        KNOWN("is not empty", "");

        private final String words;
        private final String sign;

        Relation(String words, String sign) {
            this.words = words;
            this.sign = sign;
        }

        @Override
        public String toString() {
            return words;
        }
    }

    /** The parts that {@code and} joins. A line without its value yet is left out. */
    static List<String> written(List<RowCondition> lines) {
        Map<Object, List<String>> alternatives = new LinkedHashMap<>();
        for (RowCondition line : lines) {
            String name = Spelling.name(line.heading);
            boolean ordered = line.relation == Relation.AT_LEAST || line.relation == Relation.AT_MOST;
            if (line.relation == Relation.KNOWN || (ordered && !line.value.isEmpty())) {
                alternatives.put(List.of(name), List.of("known(" + name + ")"));
            }
            if (line.relation != Relation.KNOWN && !line.value.isEmpty()) {
                alternatives
                        .computeIfAbsent(line.relation == Relation.IS ? name : line, key -> new ArrayList<>())
                        .add(name + " " + line.relation.sign + " " + Spelling.value(line.value));
            }
        }
        return alternatives.values().stream()
                .map(parts -> parts.size() == 1 ? parts.get(0) : "(" + String.join(" or ", parts) + ")")
                .toList();
    }
}
