package org.refluo.dsl.formatting;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EnumLiteralDeclaration;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.refluo.dsl.formatting.FormatToken.Role;
import org.refluo.dsl.model.Model;
import org.refluo.dsl.model.OptionRow;
import org.refluo.dsl.model.Signed;

/** Cuts a model without syntax errors into its pieces. */
final class FormatTokenizer {
    /** The features whose values stand directly in a file or between braces. */
    private static final Set<String> BLOCK_FEATURES =
            Set.of("elements", "statements", "rows", "terms", "overrides", "judges");

    private FormatTokenizer() {}

    static List<FormatToken> of(Model model) {
        Map<Integer, EObject> starts = new HashMap<>();
        findStatements(model, starts);
        List<FormatToken> pieces = new ArrayList<>();
        String gap = "";
        int column = 0;
        int offset = 0;
        for (ILeafNode leaf : NodeModelUtils.getNode(model).getRootNode().getLeafNodes()) {
            String text = leaf.getText();
            if (text.isEmpty() || (leaf.isHidden() && !text.startsWith("/"))) {
                gap += text;
            } else {
                pieces.add(new FormatToken(text, role(leaf, text), offset, gap, column, starts.get(offset)));
                gap = "";
            }
            column = FormatToken.columnAfter(column, text);
            offset += text.length();
        }
        return pieces;
    }

    private static void findStatements(EObject owner, Map<Integer, EObject> starts) {
        for (EObject child : owner.eContents()) {
            if (child instanceof OptionRow
                    || BLOCK_FEATURES.contains(child.eContainingFeature().getName())) {
                starts.put(NodeModelUtils.getNode(child).getOffset(), child);
                findStatements(child, starts);
            }
        }
    }

    private static Role role(ILeafNode leaf, String text) {
        if (leaf.isHidden()) {
            return Role.COMMENT;
        }
        if (leaf.getGrammarElement() instanceof Keyword keyword) {
            String rule = GrammarUtil.containingRule(keyword).getName();
            if (Character.isLetter(text.charAt(0))) {
                return rule.equals("Word") ? Role.OTHER : Role.KEYWORD;
            }
            return rule.equals("Call") && text.equals("(") ? Role.CALL : Role.OTHER;
        }
        boolean sign = leaf.getGrammarElement() instanceof EnumLiteralDeclaration
                && leaf.getSemanticElement() instanceof Signed;
        return sign ? Role.SIGN : Role.OTHER;
    }
}
