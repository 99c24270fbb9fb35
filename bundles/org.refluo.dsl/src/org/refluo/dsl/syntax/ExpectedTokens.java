package org.refluo.dsl.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.EnumLiteralDeclaration;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.TerminalRule;
import org.jspecify.annotations.Nullable;

/**
 * What may come next at one point of a text, found by walking the grammar. The generated parser knows this only as
 * token numbers, and only for its last decision.
 */
final class ExpectedTokens {
    private static final String NAME = "Name";
    private static final String EXPRESSION = "Expression";

    private final List<Choice> choices = new ArrayList<>();
    private boolean mayEnd;
    private boolean betweenStatements;

    /** A text passes the same few points again and again, so each is worked out once. */
    private final Map<List<Choice>, ExpectedTokens> known;

    private final Map<Object, Optional<ExpectedTokens>> successors = new HashMap<>();

    /** A keyword, a name, a string or a number, and the rest of the grammar after it. */
    private record Choice(
            AbstractElement terminal, @Nullable Step rest, String description) {
        boolean beginsDeclaration() {
            return terminal instanceof Keyword keyword && atStart().takes(keyword.getValue());
        }

        boolean accepts(Token token) {
            if (terminal instanceof Keyword keyword) {
                return token.is(keyword.getValue());
            }
            String rule = ((RuleCall) terminal).getRule().getName();
            return rule.equals(NAME) ? token.isName() : rule.equals(token.kind().name());
        }
    }

    /** @param again whether the element has just been matched, and may be repeated */
    private record Step(
            AbstractElement element,
            boolean again,
            @Nullable Step rest) {}

    private ExpectedTokens(Map<List<Choice>, ExpectedTokens> known) {
        this.known = known;
    }

    static ExpectedTokens atStart() {
        ExpectedTokens start = new ExpectedTokens(new HashMap<>());
        AbstractRule model = ModelParser.standalone().getGrammarAccess().getModelRule();
        start.follow(new Step(model.getAlternatives(), false, null), "");
        return start.settled();
    }

    /** Null if the token cannot come next. */
    @Nullable
    ExpectedTokens after(Token token) {
        boolean fixed = token.kind() == Token.Kind.KEYWORD || token.kind() == Token.Kind.SIGN;
        return successors
                .computeIfAbsent(fixed ? token.text() : token.kind(), unseen -> successor(token))
                .orElse(null);
    }

    private Optional<ExpectedTokens> successor(Token token) {
        ExpectedTokens next = new ExpectedTokens(known);
        choices.stream().filter(choice -> choice.accepts(token)).forEach(choice -> next.follow(choice.rest(), ""));
        return next.choices.isEmpty() ? Optional.empty() : Optional.of(next.settled());
    }

    private ExpectedTokens settled() {
        betweenStatements = mayEnd || takes("}");
        return known.computeIfAbsent(choices, unseen -> this);
    }

    boolean mayEnd() {
        return mayEnd;
    }

    /** Whether the declaration or statement so far is complete. */
    boolean isBetweenStatements() {
        return betweenStatements;
    }

    boolean takes(String keywordOrSign) {
        return keywordsAndSigns().anyMatch(keywordOrSign::equals);
    }

    List<String> keywords() {
        return keywordsAndSigns().filter(Spelling::isWord).distinct().toList();
    }

    /**
     * In the modeller's words, without the operators that could continue a value. Where a declaration can go on, the
     * keywords that would begin the next one are summed up.
     */
    List<String> descriptions() {
        List<String> all = choices.stream()
                .map(Choice::description)
                .filter(description -> !description.isEmpty())
                .distinct()
                .collect(Collectors.toCollection(ArrayList::new));
        if (mayEnd && choices.stream().anyMatch(choice -> !choice.beginsDeclaration())) {
            choices.stream().filter(Choice::beginsDeclaration).forEach(choice -> all.remove(choice.description()));
            all.add("the next declaration");
        }
        return all;
    }

    private Stream<String> keywordsAndSigns() {
        return choices.stream()
                .map(Choice::terminal)
                .filter(Keyword.class::isInstance)
                .map(terminal -> ((Keyword) terminal).getValue());
    }

    private void follow(@Nullable Step step, String description) {
        if (step == null) {
            mayEnd = true;
            return;
        }
        AbstractElement element = step.element();
        boolean repeats = GrammarUtil.isMultipleCardinality(element);
        enter(element, repeats ? new Step(element, true, step.rest()) : step.rest(), description);
        if (step.again() || GrammarUtil.isOptionalCardinality(element)) {
            follow(step.rest(), description);
        }
    }

    private void enter(AbstractElement element, @Nullable Step rest, String description) {
        if (element instanceof Group group) {
            Step first = rest;
            for (int index = group.getElements().size() - 1; index >= 0; index--) {
                first = new Step(group.getElements().get(index), false, first);
            }
            follow(first, description);
        } else if (element instanceof Alternatives alternatives) {
            alternatives.getElements().forEach(one -> follow(new Step(one, false, rest), description));
        } else if (element instanceof Assignment assignment) {
            enter(assignment.getTerminal(), rest, description);
        } else if (element instanceof CrossReference reference) {
            enter(reference.getTerminal(), rest, description);
        } else if (element instanceof EnumLiteralDeclaration literal) {
            choices.add(new Choice(literal.getLiteral(), rest, description));
        } else if (element instanceof Keyword keyword) {
            choices.add(new Choice(keyword, rest, description.isEmpty() ? describe(keyword) : description));
        } else if (element instanceof RuleCall call) {
            call(call, rest, description);
        } else {
            follow(rest, description);
        }
    }

    private void call(RuleCall call, @Nullable Step rest, String description) {
        String rule = call.getRule().getName();
        if (call.getRule() instanceof TerminalRule || rule.equals(NAME)) {
            String own = rule.equals(NAME) ? "a name" : "a text in double quotes";
            choices.add(new Choice(call, rest, description.isEmpty() ? own : description));
        } else {
            boolean value = List.of(
                            EXPRESSION, "Product", "Signed", "Condition", "Conjunction", "Negation", "Comparison")
                    .contains(rule);
            boolean condition = rule.equals("Condition")
                    && !List.of("Tuple", "Call", "ColumnDeclaration")
                            .contains(GrammarUtil.containingRule(call).getName());
            String own = condition ? "a condition" : "a value";
            follow(
                    new Step(call.getRule().getAlternatives(), false, rest),
                    value && description.isEmpty() ? own : description);
        }
    }

    private static String describe(Keyword keyword) {
        String rule = GrammarUtil.containingRule(keyword).getName();
        if (rule.equals("ActivityOption")) {
            return "an option such as 'cost'";
        }
        boolean continuesValue = List.of("NumberLiteral", "Reference", "Condition", "Conjunction", "Comparison")
                        .contains(rule)
                || (rule.equals("Call") && List.of("(", "for").contains(keyword.getValue()));
        return continuesValue ? "" : "'" + keyword.getValue() + "'";
    }
}
