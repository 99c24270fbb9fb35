package org.refluo.ui.help;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.ide.service.HelpTopic;
import org.refluo.ui.help.ManualPage.Position;
import org.refluo.ui.support.Actions;
import org.refluo.ui.support.CoalescingWorker;
import org.refluo.ui.support.Icons;
import org.refluo.ui.support.Ui;

/** The manual beside the model: its contents, its pages, and a search over all of them. */
@SuppressWarnings("NullAway.Init")
public final class HelpView extends ViewPart {
    public static final String ID = "org.refluo.ui.help";
    /** Of the width that the editors had. */
    public static final float SHARE = 0.42f;

    private final Manual manual = new Manual();
    private final Deque<Visit> earlier = new ArrayDeque<>();
    private final Deque<Visit> later = new ArrayDeque<>();
    private final IAction back = Actions.of("&Back", Icons.descriptor("back"), () -> step(earlier, later));
    private final IAction forward = Actions.of("&Forward", Icons.descriptor("forward"), () -> step(later, earlier));
    private Text query;
    private PageViewer viewer;
    private CoalescingWorker<Visit> searcher;
    private @Nullable Visit current;
    private boolean restoring;

    /** @param query what stood in the search field */
    private record Visit(Position at, boolean marked, String query) {
        boolean isOfResults() {
            return at.page().name().equals(ManualSearch.RESULTS);
        }
    }

    /** Shows the view, at the first of these topics that the manual has. The keyboard stays where it is. */
    static void show(List<HelpTopic> topics) {
        HelpPlacement.open(IWorkbenchPage.VIEW_VISIBLE).ifPresent(view -> {
            Position at = TopicFinder.find(view.manual, topics).orElseGet(view::contents);
            view.visit(new Visit(at, at.passage().kind() != Passage.Kind.HEADING, ""));
        });
    }

    /** Shows the contents, ready for a search. */
    static void showContents() {
        HelpPlacement.open(IWorkbenchPage.VIEW_ACTIVATE).ifPresent(view -> {
            view.visit(new Visit(view.contents(), false, ""));
            view.query.setFocus();
        });
    }

    @Override
    public void createPartControl(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        query = new Text(parent, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
        query.setMessage("Search the manual");
        GridDataFactory.fillDefaults().grab(true, false).applyTo(query);
        viewer = new PageViewer(parent, this::follow);
        searcher = new CoalescingWorker<>(query, "Searching the manual", found -> {
            if (found.query().equals(query.getText())) {
                visit(found);
            }
        });
        query.addListener(SWT.Modify, event -> search());
        query.addListener(SWT.DefaultSelection, event -> {
            if (event.detail != SWT.ICON_CANCEL && current != null && current.isOfResults()) {
                current.at().page().passages().stream()
                        .skip(1)
                        .findFirst()
                        .ifPresent(best -> follow(best.cells().get(0).get(0).link()));
            }
        });
        contribute(getViewSite().getActionBars());
        // Whoever opens the view may be about to name a page, and the contents need all of them read.
        Ui.later(() -> {
            if (current == null && !parent.isDisposed()) {
                visit(new Visit(contents(), false, ""));
            }
        });
    }

    @Override
    public void setFocus() {
        viewer.widget().setFocus();
    }

    private void contribute(IActionBars bars) {
        IAction contents = Actions.of("C&ontents", Icons.descriptor("help"), HelpView::showContents);
        IAction copy = Actions.of("&Copy", () -> {
            if (query.isFocusControl()) {
                query.copy();
            } else {
                viewer.widget().copy();
            }
        });
        Stream.of(back, forward, contents).forEach(bars.getToolBarManager()::add);
        Actions.contextMenu(
                viewer.widget(),
                menu -> Stream.of(copy, back, forward, contents).forEach(menu::add));
        bars.setGlobalActionHandler(ActionFactory.COPY.getId(), copy);
        bars.setGlobalActionHandler(ActionFactory.BACKWARD_HISTORY.getId(), back);
        bars.setGlobalActionHandler(ActionFactory.FORWARD_HISTORY.getId(), forward);
        bars.setGlobalActionHandler(ActionFactory.FIND.getId(), Actions.of("Search", () -> {
            query.setFocus();
            query.selectAll();
        }));
    }

    private Position contents() {
        return manual.find(Manual.CONTENTS).orElseThrow();
    }

    private void search() {
        String typed = query.getText();
        if (restoring) {
            return;
        }
        if (!typed.isBlank()) {
            searcher.request(() -> new Visit(new Position(new ManualSearch(typed).results(manual), 0), false, typed));
        } else if (current != null && current.isOfResults()) {
            Visit before = earlier.pop();
            display(new Visit(before.at(), before.marked(), typed));
        } else {
            viewer.top().ifPresent(top -> display(new Visit(top, false, typed)));
        }
    }

    private void follow(String link) {
        Visit from = Objects.requireNonNull(current);
        if (link.matches("https?://.*")) {
            if (!Program.launch(link)) {
                Ui.refuse("Help", "Your desktop has no browser for " + link + ". Open it in one of your choice.");
            }
            return;
        }
        String target = Manual.resolve(from.at().page(), link);
        Optional.of(target)
                .filter(name -> name.matches(".*\\.md(#.*)?"))
                .flatMap(manual::find)
                .ifPresentOrElse(
                        at -> visit(new Visit(
                                at,
                                at.passage().kind() != Passage.Kind.HEADING && at.index() > 0,
                                from.isOfResults() ? from.query() : "")),
                        () -> Ui.refuse(
                                "Help", target + " is no page of this manual. Look for it among Refluo's files."));
    }

    /** The results for one more letter take the place of those before. */
    private void visit(Visit next) {
        if (current != null && !(current.isOfResults() && next.isOfResults())) {
            earlier.push(left(current));
        }
        later.clear();
        display(next);
    }

    private void step(Deque<Visit> from, Deque<Visit> to) {
        if (current != null && !from.isEmpty()) {
            to.push(left(current));
            display(from.pop());
        }
    }

    /** Where the user has scrolled to since. */
    private Visit left(Visit visit) {
        Position top = viewer.top().orElse(visit.at());
        return new Visit(top, visit.marked() && top.index() == visit.at().index(), visit.query());
    }

    private void display(Visit visit) {
        current = visit;
        if (!query.getText().equals(visit.query())) {
            restoring = true;
            query.setText(visit.query());
            restoring = false;
        }
        viewer.show(visit.at(), visit.marked(), visit.query().isBlank() ? null : new ManualSearch(visit.query()));
        back.setEnabled(!earlier.isEmpty());
        forward.setEnabled(!later.isEmpty());
    }
}
