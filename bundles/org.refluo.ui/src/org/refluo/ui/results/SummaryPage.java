package org.refluo.ui.results;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.Bullet;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GlyphMetrics;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.refluo.diagram.scene.Scene;
import org.refluo.report.summary.Verdict;
import org.refluo.ui.support.Actions;
import org.refluo.ui.support.Icons;
import org.refluo.ui.support.Widgets;

/** The decision in a few sentences, beside its main chart. */
final class SummaryPage {
    private static final int MARGIN = 12;
    private static final int INDENT = 18;
    /** In pixels. A page that is both narrower and lower shows the words alone. */
    private static final int NARROW = 900;

    private static final int LOW = 300;

    private final SashForm split;
    private final StyledText words;
    private final ChartPage chart;
    private boolean hasChart;

    SummaryPage(Composite parent) {
        split = new SashForm(parent, SWT.HORIZONTAL);
        words = new StyledText(split, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        words.setAlwaysShowScrollBars(false);
        words.setMargins(MARGIN, MARGIN, MARGIN, MARGIN);
        words.setLineSpacing(3);
        words.setCaret(null);
        Actions.contextMenu(words, menu -> menu.add(Actions.of("&Copy", Icons.descriptor("copy"), this::copy)));
        chart = new ChartPage(split);
        split.setWeights(38, 62);
        split.addListener(SWT.Resize, event -> share());
    }

    Control show(ResultPage.Summary summary) {
        Verdict verdict = summary.verdict();
        List<String> points = verdict.points().stream()
                .flatMap(String::lines)
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .toList();
        words.setText(verdict.headline() + "\n\n" + String.join("\n", points));
        StyleRange headline = new StyleRange(0, verdict.headline().length(), null, null);
        headline.font = Widgets.emphasis(words, 2);
        words.setStyleRange(headline);
        StyleRange dot = new StyleRange();
        dot.metrics = new GlyphMetrics(0, 0, INDENT);
        words.setLineBullet(words.getLineCount() - points.size(), points.size(), new Bullet(dot));
        words.setLineWrapIndent(words.getLineCount() - points.size(), points.size(), INDENT);
        Scene scene = summary.chart();
        if (scene != null) {
            chart.show(scene);
        }
        hasChart = scene != null;
        share();
        return split;
    }

    private void share() {
        boolean cramped = split.getSize().x < NARROW && split.getSize().y < LOW;
        split.setMaximizedControl(hasChart && !cramped ? null : words);
    }

    void copy() {
        Widgets.copy(words.isTextSelected() ? words.getSelectionText() : words.getText());
    }
}
