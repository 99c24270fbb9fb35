package org.refluo.dsl.ide.grid;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.refluo.dsl.ide.text.Change;
import org.refluo.dsl.ide.text.RefusedEditException;
import org.refluo.dsl.ide.text.Span;
import org.refluo.tables.write.CellValue;

/**
 * Pairwise judgments as a square matrix: how many times the row matters more than the column. It is a view of the grid
 * that stores them, which may leave out the cells that are reciprocals. Setting a cell sets its mirror image too.
 */
final class JudgmentGrid implements TextGrid {
    static final String UNKNOWN = "?";
    private static final List<String> SAATY_SCALE = List.of("1", "2", "3", "4", "5", "6", "7", "8", "9");

    /** A cell of the grid that stores the judgments. */
    record Place(int row, int column) {}

    private final TextGrid store;
    private final List<String> names;
    private final List<String> terms;
    private final BiFunction<Integer, Integer, Optional<Place>> places;

    /** @param places where a row and column of the matrix is stored; nowhere, for one that follows from its mirror */
    JudgmentGrid(
            TextGrid store,
            List<String> names,
            List<String> terms,
            BiFunction<Integer, Integer, Optional<Place>> places) {
        this.store = store;
        this.names = names;
        this.terms = terms;
        this.places = places;
    }

    @Override
    public Path file() {
        return store.file();
    }

    @Override
    public List<String> headings() {
        return names;
    }

    @Override
    public List<String> rowHeadings() {
        return names;
    }

    @Override
    public int rowCount() {
        return names.size();
    }

    @Override
    public String text(int row, int column) {
        String own = stored(row, column);
        if (!own.isEmpty()) {
            return own;
        }
        String mirror = stored(column, row);
        return row == column ? "1" : mirror.isEmpty() ? UNKNOWN : reciprocal(mirror);
    }

    @Override
    public boolean isDerived(int row, int column) {
        return row == column || stored(row, column).isEmpty();
    }

    @Override
    public Optional<Span> span(int row, int column) {
        return (isDerived(row, column) ? places.apply(column, row) : places.apply(row, column))
                .flatMap(place -> store.span(place.row(), place.column()));
    }

    @Override
    public List<String> choices(int column) {
        List<String> more = terms.isEmpty() ? SAATY_SCALE : terms;
        return Stream.concat(more.stream(), more.stream().map(JudgmentGrid::reciprocal))
                .distinct()
                .toList();
    }

    /** Where both a cell and its mirror image are given, as in a pasted matrix, each keeps its own value. */
    @Override
    public Change set(List<CellValue> values) throws RefusedEditException {
        List<CellValue> mirrored = new ArrayList<>();
        List<CellValue> direct = new ArrayList<>();
        for (CellValue value : values) {
            String text = value.text().strip();
            int row = value.row();
            int column = value.column();
            if (row >= names.size() || column >= names.size()) {
                throw new RefusedEditException("This does not fit the matrix. Paste the judgments without their"
                        + " headings, at the cell where the first belongs.");
            }
            if (row == column || (text.isEmpty() && values.size() > 1)) {
                if (row == column && !text.isEmpty() && !text.equals("1") && !text.equals(text(row, row))) {
                    throw new RefusedEditException(names.get(row) + " matters as much as itself, so this cell is 1.");
                }
                continue;
            }
            String judgment = text.isEmpty() ? UNKNOWN : text;
            boolean mirrorStored =
                    !stored(column, row).isEmpty() && places.apply(column, row).isPresent();
            if (!isDerived(row, column) || !mirrorStored) {
                places.apply(row, column).ifPresent(at -> direct.add(new CellValue(at.row(), at.column(), judgment)));
            }
            if (mirrorStored || places.apply(row, column).isEmpty()) {
                places.apply(column, row)
                        .ifPresent(at -> mirrored.add(new CellValue(at.row(), at.column(), reciprocal(judgment))));
            }
        }
        mirrored.addAll(direct);
        return new Change("Edit judgments", store.set(mirrored).files());
    }

    @Override
    public Change deleteRows(SortedSet<Integer> rows) throws RefusedEditException {
        throw new RefusedEditException(
                "A matrix has a row and a column for each criterion or location. Tick those in the form instead.");
    }

    private String stored(int row, int column) {
        return places.apply(row, column)
                .map(place -> store.text(place.row(), place.column()))
                .orElse("");
    }

    /** As a person would write it: 1/3 for 3, 3 for 1/3, and a fuzzy number with its ends swapped. */
    static String reciprocal(String judgment) {
        if (judgment.isEmpty() || judgment.equals("1") || judgment.equals(UNKNOWN)) {
            return judgment;
        }
        if (judgment.matches("[(\\[][^()\\[\\]]*[,;][^()\\[\\]]*[)\\]]")) {
            List<String> ends = new ArrayList<>();
            // Beside a decimal comma, semicolons part the ends.
            String sign = judgment.contains(";") ? ";" : ",";
            for (String end : judgment.substring(1, judgment.length() - 1).split(sign)) {
                ends.add(reciprocal(end.strip()));
            }
            Collections.reverse(ends);
            return judgment.charAt(0) + String.join(sign + " ", ends) + judgment.charAt(judgment.length() - 1);
        }
        String[] fraction = judgment.split("\\s*/\\s*", -1);
        if (fraction.length == 2 && Stream.of(fraction).allMatch(JudgmentGrid::isAtom)) {
            return fraction[0].equals("1") ? fraction[1] : fraction[1] + "/" + fraction[0];
        }
        return isAtom(judgment) ? "1/" + judgment : "1/(" + judgment + ")";
    }

    /** A number, also with a decimal comma, or a term. */
    private static boolean isAtom(String text) {
        return text.matches("[\\p{L}\\p{M}\\p{N}_.,\" ]+");
    }
}
