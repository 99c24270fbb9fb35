package org.refluo.dsl.run;

import org.refluo.dsl.syntax.Token;
import org.refluo.dsl.syntax.Tokens;

/** What a model says about itself: the comment with which it opens, if an empty line sets that apart. */
final class ModelDescription {

    private ModelDescription() {}

    /** One paragraph without the comment's marks; empty if there is no such comment. */
    static String of(String model) {
        StringBuilder text = new StringBuilder();
        for (Token token : Tokens.of(model)) {
            if (token.kind() == Token.Kind.COMMENT) {
                text.append(' ').append(withoutMarks(token));
            } else if (token.kind() != Token.Kind.SPACE) {
                return "";
            } else if (!text.isEmpty()
                    && (text.substring(text.length() - 1) + token.text())
                                    .chars()
                                    .filter(sign -> sign == '\n')
                                    .count()
                            > 1) {
                return text.toString().strip().replaceAll("\\s+", " ");
            }
        }
        return "";
    }

    static String withoutMarks(Token comment) {
        return comment.text().replaceAll("^/[/*]+|\\*+/$|(?m)^\\s*\\*+(?!/)", " ");
    }
}
