package org.refluo.ui.grid;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.nebula.widgets.nattable.config.AbstractUiBindingConfiguration;
import org.eclipse.nebula.widgets.nattable.config.CellConfigAttributes;
import org.eclipse.nebula.widgets.nattable.config.DefaultNatTableStyleConfiguration;
import org.eclipse.nebula.widgets.nattable.config.IConfigRegistry;
import org.eclipse.nebula.widgets.nattable.config.IEditableRule;
import org.eclipse.nebula.widgets.nattable.edit.EditConfigAttributes;
import org.eclipse.nebula.widgets.nattable.edit.action.KeyEditAction;
import org.eclipse.nebula.widgets.nattable.edit.action.MouseEditAction;
import org.eclipse.nebula.widgets.nattable.edit.config.DefaultEditConfiguration;
import org.eclipse.nebula.widgets.nattable.edit.editor.TextCellEditor;
import org.eclipse.nebula.widgets.nattable.grid.GridRegion;
import org.eclipse.nebula.widgets.nattable.layer.AbstractLayer;
import org.eclipse.nebula.widgets.nattable.painter.cell.TextPainter;
import org.eclipse.nebula.widgets.nattable.painter.cell.decorator.LineBorderDecorator;
import org.eclipse.nebula.widgets.nattable.painter.cell.decorator.PaddingDecorator;
import org.eclipse.nebula.widgets.nattable.style.CellStyleAttributes;
import org.eclipse.nebula.widgets.nattable.style.DisplayMode;
import org.eclipse.nebula.widgets.nattable.style.HorizontalAlignmentEnum;
import org.eclipse.nebula.widgets.nattable.style.Style;
import org.eclipse.nebula.widgets.nattable.style.theme.ModernNatTableThemeConfiguration;
import org.eclipse.nebula.widgets.nattable.ui.binding.UiBindingRegistry;
import org.eclipse.nebula.widgets.nattable.ui.matcher.CellEditorMouseEventMatcher;
import org.eclipse.nebula.widgets.nattable.ui.matcher.KeyEventMatcher;
import org.eclipse.nebula.widgets.nattable.ui.matcher.MouseEventMatcher;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.jspecify.annotations.Nullable;

/** Makes NatTable look and answer like a spreadsheet. As a chart does, it stays on white under any theme. */
final class GridStyles {
    private static final String ERROR = "error";
    private static final String WARNING = "warning";
    private static final String DERIVED = "derived";
    private static final String NUMBER = "number";

    private static final Color INK = new Color(32, 33, 36);
    private static final Color FAINT = new Color(110, 115, 122);
    private static final Color HEADING = new Color(240, 242, 244);
    private static final Color SELECTED = new Color(214, 230, 248);
    private static final Color LINE = new Color(216, 220, 224);

    private GridStyles() {}

    static Font headingFont() {
        return JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT);
    }

    /** NatTable chooses a cell's style by these, the first winning. */
    static List<String> labels(GridCells cells, int row, int column) {
        List<String> labels = new ArrayList<>();
        if (row < 0 || row >= cells.rowCount() || column < 0 || column >= cells.columnCount()) {
            return labels;
        }
        cells.markAt(row, column).ifPresent(mark -> labels.add(mark.error() ? ERROR : WARNING));
        if (cells.isDerived(row, column)) {
            labels.add(DERIVED);
        }
        if (!cells.hasFreeRows() || (column > 0 && !Double.isNaN(GridCells.number(cells.text(row, column))))) {
            labels.add(NUMBER);
        }
        return labels;
    }

    static void apply(GridWidget table, GridViewer viewer, GridCells cells) {
        ((AbstractLayer) table.getLayer()).addConfiguration(new DefaultEditConfiguration());
        table.addConfiguration(new DefaultNatTableStyleConfiguration());
        table.addConfiguration(new Bindings(viewer));
        table.configure();
        table.setTheme(new Theme());
        table.setBackground(table.getDisplay().getSystemColor(SWT.COLOR_WHITE));
        IConfigRegistry registry = table.getConfigRegistry();
        registry.registerConfigAttribute(EditConfigAttributes.CELL_EDITABLE_RULE, IEditableRule.ALWAYS_EDITABLE);
        registry.registerConfigAttribute(EditConfigAttributes.CELL_EDITOR, new TextCellEditor(false, true));
        style(registry, ERROR, new Color(164, 14, 14), new Color(253, 222, 222));
        style(registry, WARNING, INK, new Color(255, 238, 186));
        style(registry, DERIVED, FAINT, null);
        Style right = new Style();
        right.setAttributeValue(CellStyleAttributes.HORIZONTAL_ALIGNMENT, HorizontalAlignmentEnum.RIGHT);
        registry.registerConfigAttribute(CellConfigAttributes.CELL_STYLE, right, DisplayMode.NORMAL, NUMBER);
    }

    private static void style(IConfigRegistry registry, String label, Color text, @Nullable Color background) {
        Style style = new Style();
        style.setAttributeValue(CellStyleAttributes.FOREGROUND_COLOR, text);
        if (background != null) {
            style.setAttributeValue(CellStyleAttributes.BACKGROUND_COLOR, background);
            registry.registerConfigAttribute(CellConfigAttributes.CELL_STYLE, style, DisplayMode.SELECT, label);
        }
        registry.registerConfigAttribute(CellConfigAttributes.CELL_STYLE, style, DisplayMode.NORMAL, label);
    }

    private static final class Theme extends ModernNatTableThemeConfiguration {
        Theme() {
            Font plain = JFaceResources.getDialogFont();
            defaultFont = plain;
            defaultSelectionFont = plain;
            selectionAnchorFont = plain;
            rHeaderFont = plain;
            rHeaderSelectionFont = plain;
            cHeaderFont = headingFont();
            cHeaderSelectionFont = headingFont();
            defaultFgColor = INK;
            defaultSelectionFgColor = INK;
            selectionAnchorSelectionFgColor = INK;
            cHeaderFgColor = INK;
            rHeaderFgColor = INK;
            cHeaderSelectionFgColor = INK;
            rHeaderSelectionFgColor = INK;
            cHeaderBgColor = HEADING;
            rHeaderBgColor = HEADING;
            cornerBgColor = HEADING;
            defaultSelectionBgColor = SELECTED;
            selectionAnchorSelectionBgColor = SELECTED;
            cHeaderSelectionBgColor = SELECTED;
            rHeaderSelectionBgColor = SELECTED;
            cHeaderFullSelectionBgColor = SELECTED;
            rHeaderFullSelectionBgColor = SELECTED;
            gridLineColor = LINE;
            defaultCellPainter = new LineBorderDecorator(new PaddingDecorator(new TextPainter(), 0, 6, 0, 6));
        }
    }

    /** A click selects; typing or F2 edits; a double click edits too, or lists the terms; a click on a heading sorts. */
    private static final class Bindings extends AbstractUiBindingConfiguration {
        private final GridViewer viewer;

        Bindings(GridViewer viewer) {
            this.viewer = viewer;
        }

        @Override
        public void configureUiBindings(UiBindingRegistry registry) {
            registry.registerKeyBinding(new KeyEventMatcher(SWT.NONE, SWT.F2), new KeyEditAction());
            registry.registerKeyBinding(
                    key -> !Character.isISOControl(key.character) && (key.stateMask & SWT.MOD1) == 0,
                    new KeyEditAction());
            registry.registerFirstKeyBinding(new KeyEventMatcher(SWT.NONE, SWT.DEL), (table, key) -> viewer.clear());
            registry.registerFirstKeyBinding(new KeyEventMatcher(SWT.MOD1, 'c'), (table, key) -> viewer.copy());
            registry.registerFirstKeyBinding(new KeyEventMatcher(SWT.MOD1, 'v'), (table, key) -> viewer.paste());
            registry.registerDoubleClickBinding(new CellEditorMouseEventMatcher(GridRegion.BODY), (table, click) -> {
                if (!viewer.offerTerms()) {
                    new MouseEditAction().run(table, click);
                }
            });
            registry.registerFirstKeyBinding(
                    new KeyEventMatcher(SWT.ALT, SWT.ARROW_DOWN), (table, key) -> viewer.offerTerms());
            registry.registerFirstSingleClickBinding(
                    new MouseEventMatcher(SWT.NONE, GridRegion.COLUMN_HEADER, MouseEventMatcher.LEFT_BUTTON),
                    (table, click) ->
                            viewer.sortBy(table.getColumnIndexByPosition(table.getColumnPositionByX(click.x))));
        }
    }
}
