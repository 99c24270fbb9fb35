package org.refluo.ui.editor;

import org.eclipse.jface.util.PropertyChangeEvent;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.themes.IThemeManager;
import org.refluo.dsl.ide.service.ElementKind;
import org.refluo.dsl.ide.service.Highlight;

/** How each kind of word looks. The colours are the theme's: plugin.xml has the light ones, dark.css the others. */
public final class SyntaxStyles {
    private static final String PREFIX = "org.refluo.ui.colour.";

    private SyntaxStyles() {}

    public static StyleRange style(Highlight highlight) {
        ElementKind kind = highlight.kind();
        Color colour = PlatformUI.getWorkbench()
                .getThemeManager()
                .getCurrentTheme()
                .getColorRegistry()
                .get(PREFIX + role(kind));
        int weight = highlight.declaration() ? SWT.BOLD : SWT.NORMAL;
        int slant = kind == ElementKind.COMMENT || kind == ElementKind.TERM ? SWT.ITALIC : SWT.NORMAL;
        return new StyleRange(highlight.span().offset(), highlight.span().length(), colour, null, weight | slant);
    }

    static boolean isAffected(PropertyChangeEvent event) {
        return event.getProperty().startsWith(PREFIX) || event.getProperty().equals(IThemeManager.CHANGE_CURRENT_THEME);
    }

    /** No colour is defined for {@code plain}, which so has the editor's own. */
    private static String role(ElementKind kind) {
        return switch (kind) {
            case KEYWORD, IMPORT, UNITS, ROUTE, REQUIREMENT -> "keyword";
            case COMMENT -> "comment";
            case STRING, FILE -> "string";
            case NUMBER, TERM -> "number";
            case BUILT_IN, METHOD, OPTION -> "builtIn";
            case MATERIAL -> "material";
            case SOURCE, FACILITY, SINK, SIZE -> "node";
            case PARAMETER, CRITERION, COLUMN, INDICATOR -> "quantity";
            case SCENARIO, SCALE, LOCATIONS, SITE, WEIGHTS, JUDGE, RANKING, NETWORK, PLAN, OPERATOR, TEMPLATE ->
                "plain";
        };
    }
}
