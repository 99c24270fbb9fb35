package org.refluo.dsl.ide.lsp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.lsp4j.SemanticTokenModifiers;
import org.eclipse.lsp4j.SemanticTokenTypes;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.refluo.dsl.ide.service.ElementKind;
import org.refluo.dsl.ide.service.Highlight;
import org.refluo.dsl.ide.text.LineIndex;

/** Highlights as semantic tokens, of the standard types only, so that every theme has a colour for them. */
final class SemanticTokenEncoder {
    static final SemanticTokensLegend LEGEND = new SemanticTokensLegend(
            Arrays.stream(ElementKind.values())
                    .map(SemanticTokenEncoder::type)
                    .distinct()
                    .toList(),
            List.of(SemanticTokenModifiers.Declaration));

    private SemanticTokenEncoder() {}

    static SemanticTokens encode(LineIndex lines, List<Highlight> highlights) {
        List<Integer> data = new ArrayList<>();
        int lastLine = 0;
        int lastColumn = 0;
        for (Highlight highlight : highlights) {
            int type = LEGEND.getTokenTypes().indexOf(type(highlight.kind()));
            int from = highlight.span().offset();
            int to = highlight.span().end();
            for (int line = lines.lineAt(from); line <= lines.lineAt(to); line++) {
                int start = Math.max(from, lines.start(line));
                int length = Math.min(to, lines.span(line).end()) - start;
                if (length > 0) {
                    int column = start - lines.start(line);
                    int step = line == lastLine ? column - lastColumn : column;
                    data.addAll(List.of(line - lastLine, step, length, type, highlight.declaration() ? 1 : 0));
                    lastLine = line;
                    lastColumn = column;
                }
            }
        }
        return new SemanticTokens(data);
    }

    private static String type(ElementKind kind) {
        return switch (kind) {
            case KEYWORD, IMPORT, UNITS, ROUTE, REQUIREMENT, TEMPLATE -> SemanticTokenTypes.Keyword;
            case COMMENT -> SemanticTokenTypes.Comment;
            case STRING, FILE -> SemanticTokenTypes.String;
            case NUMBER -> SemanticTokenTypes.Number;
            case OPERATOR -> SemanticTokenTypes.Operator;
            case BUILT_IN -> SemanticTokenTypes.Function;
            case METHOD -> SemanticTokenTypes.Method;
            case OPTION, COLUMN, CRITERION -> SemanticTokenTypes.Property;
            case PARAMETER -> SemanticTokenTypes.Parameter;
            case SCALE -> SemanticTokenTypes.Enum;
            case TERM, SITE, SIZE -> SemanticTokenTypes.EnumMember;
            case MATERIAL -> SemanticTokenTypes.Type;
            case INDICATOR -> SemanticTokenTypes.Variable;
            case SOURCE, FACILITY, SINK -> SemanticTokenTypes.Class;
            case NETWORK -> SemanticTokenTypes.Namespace;
            case SCENARIO, LOCATIONS, WEIGHTS, JUDGE, RANKING, PLAN -> SemanticTokenTypes.Struct;
        };
    }
}
