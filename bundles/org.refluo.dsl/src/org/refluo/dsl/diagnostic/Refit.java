package org.refluo.dsl.diagnostic;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.refluo.optimization.diagnostic.Diagnostic;

/**
 * One way to make a declaration fit the shape of its data file. The hints of a {@link DiagnosticCodes#TABLE_SHAPE}
 * diagnostic are a list of these. A part that does not apply is empty.
 *
 * @param names the heading that names the locations, or the origins of links
 * @param second the heading of the periods, of the destinations, or of the column that chooses rows
 * @param value a value under {@code second} as a model writes it, the heading that is to be read, or the periods
 *     that the file has
 */
public record Refit(Kind kind, String names, String second, String value) {
    private static final int PARTS = 4;

    /** What changes in the declaration. */
    public enum Kind {
        /** Another column names the rows. */
        NAMES,
        /** The columns have a value for each period. */
        PER_PERIOD,
        /** They no longer have. */
        ONCE,
        /** Only the rows with one value under a heading are read. */
        SOME_ROWS,
        /** A column reads one of the headings that are years. */
        ONE_YEAR,
        /** The rows of one name are added up. */
        SUMMED,
        /** The table is one of links, between the places in two columns. */
        LINKS,
        /** The table is one of locations. */
        LOCATIONS,
        /** The routes along some links read their file as a matrix instead. */
        MATRIX,
        /** A route runs along links, and no longer reads their file as a matrix. */
        ALONG
    }

    public static List<Refit> of(Diagnostic fault) {
        List<String> hints = fault.hints();
        return IntStream.iterate(0, at -> at < hints.size(), at -> at + PARTS)
                .mapToObj(at ->
                        new Refit(Kind.valueOf(hints.get(at)), hints.get(at + 1), hints.get(at + 2), hints.get(at + 3)))
                .toList();
    }

    public static String[] hints(List<Refit> refits) {
        return refits.stream()
                .flatMap(refit -> Stream.of(refit.kind.name(), refit.names, refit.second, refit.value))
                .toArray(String[]::new);
    }
}
