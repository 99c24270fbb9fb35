package org.refluo.ui.diagram.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPage;
import org.jspecify.annotations.Nullable;
import org.refluo.diagram.layout.Direction;
import org.refluo.diagram.scene.Box;
import org.refluo.diagram.scene.Palette;
import org.refluo.diagram.scene.Point;
import org.refluo.diagram.scene.Shape;
import org.refluo.diagram.scene.Style;
import org.refluo.dsl.ide.Document;
import org.refluo.dsl.ide.edit.DiagramElement;
import org.refluo.dsl.ide.edit.ModelEdits;
import org.refluo.optimization.network.NetworkOutline;
import org.refluo.optimization.network.NodeKind;
import org.refluo.ui.diagram.canvas.CanvasMessages;
import org.refluo.ui.diagram.canvas.SceneCanvas;
import org.refluo.ui.form.TypedInput;
import org.refluo.ui.model.OpenModel;
import org.refluo.ui.model.PendingEdits;
import org.refluo.ui.support.Actions;
import org.refluo.ui.support.Services;
import org.refluo.ui.support.Ui;
import org.refluo.ui.support.Widgets;

/** The diagram with its palette and its bar, and what the user can do there. */
final class DiagramViewer {
    private static final String EMPTY_HINT =
            "Choose Source, Facility or Sink on the left and click here to add a node. To add a route, drag from the arrow beside a node to another.";

    private final IEditorSite site;
    private final Composite root;
    private final SceneCanvas canvas;
    private final DiagramState state;
    private final DiagramUndoHistory history;
    private final DiagramCommandQueue steps;
    private final DiagramSelection selection = new DiagramSelection();
    private final TypedInput input;
    private final NameField nameField;
    private final PointerHandler gestures;
    private final DiagramBar bar;
    private DisplayedNetwork picture = DisplayedNetwork.EMPTY;
    /** About the last step; it goes at the next click, key or change of the text. */
    private String remark = "";

    private @Nullable Document remarkedOn;

    DiagramViewer(Composite parent, OpenModel model, IEditorSite site) {
        this.site = site;
        root = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).spacing(0, 0).applyTo(root);
        Composite top = new Composite(root, SWT.NONE);
        GridDataFactory.fillDefaults().span(3, 1).grab(true, false).applyTo(top);
        GridDataFactory.fillDefaults().span(3, 1).applyTo(new Label(root, SWT.SEPARATOR | SWT.HORIZONTAL));
        ToolPalette palette = new ToolPalette(root);
        GridDataFactory.fillDefaults().applyTo(new Label(root, SWT.SEPARATOR | SWT.VERTICAL));
        canvas = new SceneCanvas(root, true);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
        state = new DiagramState(model, canvas);
        history = new DiagramUndoHistory(state, canvas);
        steps = new DiagramCommandQueue(state, history, canvas);
        input = new TypedInput(steps::isBusy);
        Services.get(PendingEdits.class).add(input, canvas);
        nameField = new NameField(canvas, input::changed);
        input.add(nameField);
        canvas.addListener(SWT.MouseDown, event -> tell(""));
        canvas.addListener(SWT.KeyDown, event -> tell(""));
        gestures = new PointerHandler(this, palette);
        new KeyHandler(this, gestures, palette);
        bar = new DiagramBar(top, this);
        state.onChange(this::show);
    }

    IEditorSite site() {
        return site;
    }

    Control control() {
        return root;
    }

    SceneCanvas canvas() {
        return canvas;
    }

    DiagramState state() {
        return state;
    }

    DiagramUndoHistory history() {
        return history;
    }

    DisplayedNetwork picture() {
        return picture;
    }

    TypedInput input() {
        return input;
    }

    NameField nameField() {
        return nameField;
    }

    DiagramSelection selection() {
        return selection;
    }

    /** Where the pointer was last seen in the scene, if it is over the diagram. */
    Optional<Point> pointer() {
        return gestures.pointer();
    }

    void perform(DiagramCommand.Recipe recipe) {
        perform(recipe, step -> {}, this::tell);
    }

    void perform(DiagramCommand.Recipe recipe, Consumer<DiagramCommand> done, Consumer<String> refused) {
        steps.add(
                recipe,
                step -> {
                    Optional.ofNullable(step.selected()).ifPresent(element -> reveal(List.of(element)));
                    tell(step.remark());
                    done.accept(step);
                },
                refused);
    }

    /** Adds a node and asks for its name. */
    void addNode(NodeKind kind, @Nullable Point centre) {
        if (centre != null) {
            canvas.hold();
        }
        addAndName(DiagramCommands.addNode(kind, centre));
    }

    /** Offers the kinds of node that a route to an empty place can end in. */
    void offerNodeAt(DiagramElement.OfNode from, Point centre) {
        MenuManager menu = new MenuManager();
        for (Tool tool : List.of(Tool.FACILITY, Tool.SINK)) {
            menu.add(Actions.of("Route to a New &" + tool.label(), tool.icon(), () -> {
                canvas.hold();
                addAndName(DiagramCommands.extend(from, tool.kind().orElseThrow(), centre));
            }));
        }
        Actions.popUp(menu, canvas, canvas.viewport().toScreen(centre));
    }

    void rename(DiagramElement.OfNode node) {
        if (state.obstacle().isEmpty()) {
            picture.node(node).ifPresent(placed -> {
                canvas.reveal(placed.box());
                nameField.open(placed, name -> perform(DiagramCommands.set(node, ModelEdits.NAME, name)));
            });
        }
    }

    void deleteSelection() {
        if (!selection.elements().isEmpty()) {
            canvas.hold();
            perform(DiagramCommands.delete(selection.elements()));
        }
    }

    void copy() {
        nameField.text().ifPresentOrElse(Text::copy, () -> {
            if (!selection.nodes().isEmpty()) {
                perform(DiagramCommands.copy(selection.nodes(), Widgets::copy));
            }
        });
    }

    void paste() {
        nameField.text().ifPresentOrElse(Text::paste, () -> perform(DiagramCommands.paste(Widgets.pasted())));
    }

    void selectAll() {
        nameField.text().ifPresentOrElse(Text::selectAll, () -> selection.set(picture.elements()));
    }

    void arrange(Direction direction) {
        perform(DiagramCommands.arrange(direction), step -> canvas.fit(), this::tell);
    }

    /** Selects elements of one network and brings them into view. */
    void reveal(List<DiagramElement> elements) {
        elements.stream().findFirst().ifPresent(element -> state.showNetwork(element.network()));
        state.whenCurrent(() -> {
            selection.set(elements.stream().filter(picture.elements()::contains).toList());
            elements.stream()
                    .flatMap(element -> picture.boxOf(element).stream())
                    .reduce(Box::union)
                    .ifPresent(canvas::reveal);
        });
    }

    void showProperties() {
        Ui.show(IPageLayout.ID_PROP_SHEET, IWorkbenchPage.VIEW_ACTIVATE);
    }

    /** Fades a diagram that is out of date, and says what to do with an empty one. */
    List<Shape> veil() {
        List<Shape> shapes = new ArrayList<>();
        if (state.obstacle().isPresent()) {
            shapes.add(new Shape.Rect(canvas.window(), Style.filled(Palette.PAPER.withOpacity(0.45))));
        } else if (picture != DisplayedNetwork.EMPTY && picture.nodes().isEmpty()) {
            shapes.addAll(CanvasMessages.hint(EMPTY_HINT, canvas.window()));
        }

        return shapes;
    }

    /** Remarks on the last step, unless there is something graver to say. */
    void tell(String message) {
        remark = message;
        remarkedOn = state.document().orElse(null);
        updateNotice();
    }

    void updateNotice() {
        canvas.setNotice(state.obstacle()
                .or(() -> Optional.of(remark).filter(text -> !text.isEmpty()))
                .or(state.layout()::fault)
                .orElseGet(bar::caveat));
    }

    private void addAndName(DiagramCommand.Recipe adding) {
        nameField.close();
        nameField.expect();
        perform(
                adding,
                step -> {
                    if (step.selected() instanceof DiagramElement.OfNode node
                            && picture.node(node).isPresent()
                            && site.getPage().getActivePart() == site.getPart()) {
                        rename(node);
                    } else {
                        nameField.close();
                    }
                },
                reason -> {
                    nameField.close();
                    tell(reason);
                });
    }

    private void show() {
        DisplayedNetwork before = picture;
        picture = state.picture();
        boolean another = before.networks().stream()
                        .map(NetworkOutline::name)
                        .anyMatch(picture.network().name()::equals)
                && !before.network().name().equals(picture.network().name());
        if (another) {
            canvas.fit();
        }
        canvas.update(picture.scene());
        selection.follow(before, picture);
        if (state.document().orElse(null) != remarkedOn) {
            remark = "";
        }
        bar.update();
    }
}
