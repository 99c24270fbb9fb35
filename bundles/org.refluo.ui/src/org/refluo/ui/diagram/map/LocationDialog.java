package org.refluo.ui.diagram.map;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceColors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.ide.map.NewLocation;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.value.Coordinates;
import org.refluo.ui.support.Actions;

/** Asks for the set, the name and the other values of a location that the user has placed on the map. */
@SuppressWarnings("NullAway.Init")
final class LocationDialog extends Dialog {
    private static final String NEW_SET = "A new set";
    private static final int WIDTH = 420;
    private static final int TALLEST_FIELDS = 260;

    /** @param proposal null if the set takes no new location, for the reason given */
    record Choice(String set, @Nullable NewLocation proposal, String reason) {}

    private final MapCommands commands;
    private final Coordinates place;
    private final List<Choice> choices;
    private final List<Text> fields = new ArrayList<>();
    private int chosen;
    private String suggestedName = "";
    private Text name;
    private ScrolledComposite scroller;
    private Label message;

    LocationDialog(Shell parent, MapCommands commands, Coordinates place, List<Choice> choices) {
        super(parent);
        this.commands = commands;
        this.place = place;
        this.choices = choices;
    }

    /**
     * @param set the one to start with; failing that, the first that takes a new location
     * @return the set that was chosen last
     */
    String ask(String set, String suggested) {
        suggestedName = suggested;
        chosen = IntStream.range(0, choices.size())
                .filter(index -> choices.get(index).proposal() != null)
                .boxed()
                .min(Comparator.comparing(index -> !choices.get(index).set().equals(set)))
                .orElse(0);
        open();
        return chosen < choices.size() ? choices.get(chosen).set() : set;
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText("Add Location at " + place.latitude() + ", " + place.longitude());
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        ((GridLayout) area.getLayout()).numColumns = 2;
        name = field(area, "Name", suggestedName);
        name.selectAll();
        new Label(area, SWT.NONE).setText("Set");
        Combo sets = new Combo(area, SWT.READ_ONLY);
        choices.forEach(choice -> sets.add(choice.set()));
        sets.add(NEW_SET);
        sets.select(chosen);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(sets);
        sets.addListener(SWT.Selection, event -> {
            chosen = sets.getSelectionIndex();
            showFields();
            grow();
        });
        scroller = new ScrolledComposite(area, SWT.V_SCROLL);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setShowFocusedControl(true);
        message = new Label(area, SWT.WRAP);
        GridDataFactory.fillDefaults().span(2, 1).hint(WIDTH, SWT.DEFAULT).applyTo(message);
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.OK_ID, "Add", true);
        createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
        showFields();
    }

    /** The dialog stays until the location is in its file, so that nothing typed is lost if that is refused. */
    @Override
    protected void okPressed() {
        String typed = name.getText();
        List<String> values = fields.stream().map(Text::getText).toList();
        NewLocation proposal = chosen < choices.size() ? choices.get(chosen).proposal() : null;
        getButton(IDialogConstants.OK_ID).setEnabled(false);
        commands.make(
                edits -> proposal == null
                        ? edits.addSet(values.get(0), typed, place)
                        : edits.add(proposal, typed, values),
                this::close,
                reason -> {
                    if (!message.isDisposed()) {
                        say(reason, true);
                        getButton(IDialogConstants.OK_ID).setEnabled(true);
                        grow();
                    }
                });
    }

    private void showFields() {
        Stream.of(scroller.getChildren()).forEach(Control::dispose);
        fields.clear();
        Composite form = new Composite(scroller, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(form);
        Choice choice = chosen < choices.size() ? choices.get(chosen) : null;
        NewLocation proposal = choice == null ? null : choice.proposal();
        if (choice == null) {
            fields.add(field(form, "Name of the set", "Places"));
            say("The set is written in the model.", false);
        } else if (proposal == null) {
            say(choice.reason(), true);
        } else {
            proposal.fields().forEach(one -> fields.add(field(form, one.heading(), one.value())));
            say(source(proposal), false);
        }
        getButton(IDialogConstants.OK_ID).setEnabled(choice == null || proposal != null);
        int height = fields.isEmpty() ? 1 : form.computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
        scroller.setContent(form);
        scroller.setMinHeight(height);
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, true)
                .hint(WIDTH, Math.min(TALLEST_FIELDS, height))
                .applyTo(scroller);
    }

    private static String source(NewLocation proposal) {
        String nearest = proposal.template() + ", the nearest location";
        String values = proposal.fields().isEmpty() ? "" : "These values are those of " + nearest + ". ";
        return proposal.copiedIn().isEmpty()
                ? values.strip()
                : values + "In " + Phrases.and(proposal.copiedIn()) + " it gets a copy of the rows of "
                        + (values.isEmpty() ? nearest : proposal.template()) + "; change them there.";
    }

    private void say(String text, boolean fault) {
        message.setText(Actions.literal(text));
        message.setForeground(fault ? JFaceColors.getErrorText(message.getDisplay()) : null);
    }

    private void grow() {
        Shell shell = getShell();
        shell.setSize(shell.getSize().x, shell.computeSize(SWT.DEFAULT, SWT.DEFAULT, true).y);
        shell.layout(true, true);
    }

    private static Text field(Composite parent, String label, String value) {
        new Label(parent, SWT.NONE).setText(Actions.literal(label));
        Text text = new Text(parent, SWT.BORDER);
        text.setText(value);
        GridDataFactory.fillDefaults().grab(true, false).hint(120, SWT.DEFAULT).applyTo(text);
        return text;
    }
}
