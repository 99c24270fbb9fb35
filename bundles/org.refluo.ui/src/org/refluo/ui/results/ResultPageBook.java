package org.refluo.ui.results;

import java.util.List;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.part.PageBook;
import org.jspecify.annotations.Nullable;
import org.refluo.ui.diagram.map.MapPane;
import org.refluo.ui.run.ResultSelection;
import org.refluo.ui.support.CoalescingWorker;
import org.refluo.ui.support.Icons;
import org.refluo.ui.support.Widgets;

/** The list of a choice's pages, beside the selected one. It stays on the same page when the choice changes. */
final class ResultPageBook {
    private static final int ICON_AND_MARGINS = 36;

    private final PageBook book;
    private final Control empty;
    private final Composite split;
    private final TableViewer list;
    private final PageBook pages;
    private final SummaryPage summary;
    private final TablePage table;
    private final ChartPage chart;
    private final MapPane map;
    private final CoalescingWorker<List<ResultPage>> gathering;
    private @Nullable ResultSelection choice;
    private @Nullable ResultPage shown;

    /** @param hint shown while there are no pages */
    ResultPageBook(Composite parent, String hint) {
        book = new PageBook(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(book);
        empty = Widgets.hint(book, hint);
        split = new Composite(book, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(4, 0).applyTo(split);
        list = new TableViewer(split, SWT.SINGLE | SWT.FULL_SELECTION | SWT.V_SCROLL);
        list.setContentProvider(ArrayContentProvider.getInstance());
        list.setLabelProvider(ColumnLabelProvider.createTextImageProvider(
                row -> ((ResultPage) row).title(), row -> Icons.image(((ResultPage) row).icon())));
        list.addSelectionChangedListener(event -> {
            if (list.getStructuredSelection().getFirstElement() instanceof ResultPage section) {
                turnTo(section);
            }
        });
        pages = new PageBook(split, SWT.NONE);
        summary = new SummaryPage(pages);
        table = new TablePage(pages);
        chart = new ChartPage(pages);
        map = new MapPane(pages);
        GridDataFactory.fillDefaults().grab(false, true).applyTo(list.getControl());
        GridDataFactory.fillDefaults().grab(true, true).applyTo(pages);
        gathering = new CoalescingWorker<>(book, "Laying out results", this::list);
        book.showPage(empty);
    }

    void show(@Nullable ResultSelection chosen) {
        if (chosen != choice) {
            if (chosen == null
                    || choice == null
                    || !chosen.result().file().equals(choice.result().file())) {
                // Another model's pages must not stay on show while these are laid out.
                book.showPage(empty);
            }
            choice = chosen;
            show(() -> chosen == null ? List.of() : ResultPages.of(chosen));
        }
    }

    /** @param sections called in the background */
    void show(Supplier<List<ResultPage>> sections) {
        gathering.request(sections);
    }

    void setFocus() {
        (split.isVisible() ? list.getControl() : book).setFocus();
    }

    void copy() {
        if (!split.getVisible()) {
            return;
        }
        if (shown instanceof ResultPage.OfTable) {
            table.copy();
        } else if (shown instanceof ResultPage.Summary) {
            summary.copy();
        }
    }

    void selectAll() {
        table.selectAll();
    }

    private void list(List<ResultPage> sections) {
        ResultPage before = shown;
        list.setInput(sections);
        GC ruler = new GC(list.getControl());
        ((GridData) list.getControl().getLayoutData()).widthHint = ICON_AND_MARGINS
                + sections.stream()
                        .mapToInt(section -> ruler.textExtent(section.title()).x)
                        .max()
                        .orElse(0);
        ruler.dispose();
        list.getControl().requestLayout();
        book.showPage(sections.isEmpty() ? empty : split);
        sections.stream()
                .filter(section -> before != null
                        && section.getClass() == before.getClass()
                        && section.title().equals(before.title()))
                .findFirst()
                .or(() -> sections.stream().findFirst())
                .ifPresent(section -> {
                    list.getTable().setSelection(sections.indexOf(section));
                    turnTo(section);
                });
    }

    private void turnTo(ResultPage section) {
        shown = section;
        if (section instanceof ResultPage.Summary words) {
            pages.showPage(summary.show(words));
        } else if (section instanceof ResultPage.OfTable rows) {
            pages.showPage(table.show(rows.table()));
        } else if (section instanceof ResultPage.OfChart picture) {
            pages.showPage(chart.show(picture.chart()));
        } else if (section instanceof ResultPage.OfMap sites) {
            pages.showPage(map.show(sites.map()));
        }
    }
}
