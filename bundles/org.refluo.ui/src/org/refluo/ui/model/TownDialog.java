package org.refluo.ui.model;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.refluo.dsl.ide.places.MissingCoordinates;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.gazetteer.Gazetteer;
import org.refluo.optimization.gazetteer.TownMatch;
import org.refluo.optimization.gazetteer.TownMatch.Candidate;
import org.refluo.optimization.value.Coordinates;
import org.refluo.optimization.value.Numbers;
import org.refluo.ui.support.Background;
import org.refluo.ui.support.Widgets;

/** Shows the town that each location is taken for, and lets the user choose another. Those in doubt stand first. */
public final class TownDialog extends Dialog {
    public static final String TITLE = "Look Up Places";

    private static final String NONE = "None of these: leave it empty";
    private static final int MOST_TOWNS = 200;
    private static final int WIDTH_IN_CHARACTERS = 135;

    private final MissingCoordinates missing;
    private final List<TownMatch> matches;
    private final Map<String, Candidate> chosen = new LinkedHashMap<>();
    private List<Candidate> offered = List.of();

    private TownDialog(Shell shell, MissingCoordinates missing, Map<String, Coordinates> earlier) {
        super(shell);
        this.missing = missing;
        matches = missing.matches().stream()
                .sorted(Comparator.comparing(TownMatch::certain)
                        .thenComparing(match -> match.candidates().isEmpty()))
                .toList();
        for (TownMatch match : matches) {
            Coordinates place = earlier.get(match.name());
            (place == null ? match.likeliest() : candidateAt(match, place))
                    .ifPresent(candidate -> chosen.put(match.name(), candidate));
        }
    }

    /**
     * Looks the places up in the background, and then asks the user.
     *
     * @param earlier what the user chose the last time, by location
     * @param use takes the coordinates by location, unless the user cancels
     */
    public static void choose(
            Shell shell,
            Background.Work<MissingCoordinates> find,
            Map<String, Coordinates> earlier,
            Consumer<Map<String, Coordinates>> use) {
        Background.then(
                TITLE,
                () -> {
                    MissingCoordinates missing = find.get();
                    missing.matches();
                    return missing;
                },
                missing -> {
                    TownDialog dialog = new TownDialog(shell, missing, earlier);
                    if (!shell.isDisposed() && dialog.open() == OK) {
                        Map<String, Coordinates> places = new LinkedHashMap<>();
                        dialog.chosen.forEach(
                                (name, choice) -> places.put(name, choice.town().coordinates()));
                        use.accept(places);
                    }
                });
    }

    private Optional<Candidate> candidateAt(TownMatch match, Coordinates place) {
        String point = String.format(Locale.ROOT, "%.5f, %.5f", place.latitude(), place.longitude());
        return match.candidates().stream()
                .filter(candidate -> candidate.town().coordinates().equals(place))
                .findFirst()
                .or(() -> missing.search(match.name(), point).stream().findFirst());
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText(TITLE);
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.OK_ID, "Fill In", true);
        createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        paragraph(area, summary());
        Table locations = table(area, 8, List.of("Location", "Town", "Match"), 5, 17, 4);
        for (TownMatch match : matches) {
            show(new TableItem(locations, SWT.NONE), match);
        }
        Composite line = new Composite(area, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).applyTo(line);
        GridDataFactory.fillDefaults().applyTo(line);
        new Label(line, SWT.NONE).setText("&Search for:");
        Text search = new Text(line, SWT.BORDER);
        search.setToolTipText("Another name of the town, or a latitude and a longitude such as 44.8, 20.47");
        GridDataFactory.fillDefaults().grab(true, false).applyTo(search);
        Button guess = new Button(line, SWT.PUSH);
        guess.setText("Take the &First Town for All Empty Ones");
        guess.setToolTipText(
                "For names such as 'Leeds City Council', which hold the name of a town. Check them afterwards.");
        guess.setEnabled(
                matches.stream().anyMatch(match -> !match.candidates().isEmpty() && !chosen.containsKey(match.name())));
        Table towns = table(area, 5, List.of("Choose the town", "Coordinates"), 8, 2);
        paragraph(area, "Towns from " + Gazetteer.CREDIT + ". The coordinates are those of a town's centre.");

        locations.addListener(
                SWT.Selection, event -> search.setText(selected(locations).name()));
        search.addListener(SWT.Modify, event -> offer(towns, selected(locations), search.getText()));
        towns.addListener(SWT.Selection, event -> {
            TownMatch match = selected(locations);
            int index = towns.getSelectionIndex();
            chosen.compute(
                    match.name(), (name, before) -> index >= 0 && index < offered.size() ? offered.get(index) : null);
            show(locations.getItem(matches.indexOf(match)), match);
        });
        guess.addListener(SWT.Selection, event -> {
            for (int row = 0; row < matches.size(); row++) {
                TownMatch match = matches.get(row);
                match.candidates().stream().findFirst().ifPresent(first -> chosen.putIfAbsent(match.name(), first));
                show(locations.getItem(row), match);
            }
            offer(towns, selected(locations), search.getText());
        });
        locations.select(0);
        search.setText(matches.get(0).name());
        return area;
    }

    private TownMatch selected(Table locations) {
        return matches.get(Math.max(0, locations.getSelectionIndex()));
    }

    private String summary() {
        long certain = matches.stream().filter(TownMatch::certain).count();
        if (Gazetteer.bundled().isEmpty()) {
            return "This build of Refluo has no gazetteer. Build it with npm on the PATH, or type coordinates below.";
        }
        return "The town is certain for " + certain + " of " + Phrases.count(matches.size(), "location") + " of "
                + missing.set() + " without coordinates."
                + (certain == matches.size()
                        ? ""
                        : " Check the others, which stand first: select one, and choose its town below.");
    }

    private void show(TableItem item, TownMatch match) {
        Candidate choice = chosen.get(match.name());
        int count = match.candidates().size();
        String verdict = match.certain()
                ? "certain"
                : count == 0 ? "not found" : count == 1 ? "in doubt" : count + " to choose from";
        item.setText(new String[] {match.name(), choice == null ? "(left empty)" : choice.description(), verdict});
    }

    private void offer(Table towns, TownMatch match, String search) {
        Candidate choice = chosen.get(match.name());
        List<Candidate> found = search.equals(match.name()) ? match.candidates() : missing.search(match.name(), search);
        offered = Stream.concat(found.stream().limit(MOST_TOWNS), Stream.ofNullable(choice))
                .distinct()
                .toList();
        towns.removeAll();
        for (Candidate candidate : offered) {
            Coordinates place = candidate.town().coordinates();
            new TableItem(towns, SWT.NONE).setText(new String[] {
                candidate.description(), Numbers.fixed(place.latitude(), 2) + ", " + Numbers.fixed(place.longitude(), 2)
            });
        }
        new TableItem(towns, SWT.NONE).setText(NONE);
        towns.select(choice == null ? offered.size() : offered.indexOf(choice));
    }

    private void paragraph(Composite parent, String text) {
        ((GridData) Widgets.paragraph(parent, text).getLayoutData()).widthHint =
                convertWidthInCharsToPixels(WIDTH_IN_CHARACTERS);
    }

    private Table table(Composite parent, int rows, List<String> headings, int... weights) {
        Composite frame = new Composite(parent, SWT.NONE);
        TableColumnLayout layout = new TableColumnLayout();
        frame.setLayout(layout);
        Table table = new Table(frame, SWT.BORDER | SWT.SINGLE | SWT.FULL_SELECTION);
        table.setHeaderVisible(true);
        for (int index = 0; index < weights.length; index++) {
            TableColumn column = new TableColumn(table, SWT.NONE);
            column.setText(headings.get(index));
            layout.setColumnData(column, new ColumnWeightData(weights[index]));
        }
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(convertWidthInCharsToPixels(WIDTH_IN_CHARACTERS), convertHeightInCharsToPixels(rows + 1) * 4 / 3)
                .applyTo(frame);
        return table;
    }
}
