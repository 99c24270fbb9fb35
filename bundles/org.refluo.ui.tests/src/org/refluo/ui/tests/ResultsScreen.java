package org.refluo.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.refluo.ui.diagram.canvas.SceneCanvas;
import org.refluo.ui.results.ResultsView;
import org.refluo.ui.support.Ui;
import org.refluo.ui.tests.harness.Controls;
import org.refluo.ui.tests.harness.User;
import org.refluo.ui.tests.harness.Wait;

/** The Results view, as a test reads and works it. */
record ResultsScreen(Composite view) {
    static ResultsScreen show() {
        return new ResultsScreen(User.view(ResultsView.ID));
    }

    /** The comparison of runs that is in front, which has pages of the same kinds. */
    static ResultsScreen comparison() {
        return new ResultsScreen(User.area(Ui.page().getActiveEditor()));
    }

    String words() {
        return Controls.words(view);
    }

    List<Combo> pickers() {
        return Controls.all(view, Combo.class);
    }

    void pick(int picker, String item) {
        Controls.choose(pickers().get(picker), item);
        Wait.untilIdle();
    }

    List<String> pages() {
        return Stream.of(tables().get(0).getItems()).map(TableItem::getText).toList();
    }

    void turnTo(String page) {
        assertThat(pages()).contains(page);
        turnTo(pages().indexOf(page));
    }

    void turnTo(int page) {
        Controls.select(tables().get(0), page);
        Wait.untilIdle();
    }

    /** Whether the page holds a table with rows or a chart with shapes. */
    boolean showsSomething() {
        return Stream.concat(
                        tables().stream().skip(1).map(Table::getItemCount),
                        Controls.all(view, SceneCanvas.class).stream()
                                .map(chart -> chart.scene().shapes().size()))
                .anyMatch(count -> count > 0);
    }

    Table table() {
        return tables().get(1);
    }

    List<String> column(String heading) {
        int index = table().indexOf(header(heading));
        return Stream.of(table().getItems()).map(row -> row.getText(index)).toList();
    }

    /** Selects the row of a site, and gives its context menu. */
    Menu menuOf(String node, String site) {
        List<String> nodes = column("Node");
        List<String> sites = column("Site");
        Controls.select(
                table(),
                IntStream.range(0, sites.size())
                        .filter(row ->
                                nodes.get(row).equals(node) && sites.get(row).equals(site))
                        .findFirst()
                        .orElseThrow());
        return table().getMenu();
    }

    /** Picks an entry of a candidate's menu in the table of sites. */
    void onSite(String node, String site, String entry) {
        turnTo("Sites");
        Controls.pick(menuOf(node, site), entry);
        Wait.untilIdle();
    }

    void sortBy(String heading) {
        header(heading).notifyListeners(SWT.Selection, new Event());
        Wait.untilIdle();
    }

    private TableColumn header(String heading) {
        assertThat(table().getColumns()).extracting(TableColumn::getText).contains(heading);
        return Stream.of(table().getColumns())
                .filter(column -> column.getText().equals(heading))
                .findFirst()
                .orElseThrow();
    }

    private List<Table> tables() {
        return Controls.all(view, Table.class);
    }
}
