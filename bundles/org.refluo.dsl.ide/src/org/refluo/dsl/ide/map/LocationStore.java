package org.refluo.dsl.ide.map;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.refluo.dsl.ide.text.FileChange;
import org.refluo.dsl.ide.text.RefusedEditException;
import org.refluo.dsl.model.ColumnDeclaration;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.optimization.value.Coordinates;

/** Where the rows of a location set are written: in the model, or in data files. */
interface LocationStore {
    List<FileChange> move(String location, Coordinates place) throws RefusedEditException;

    NewLocation propose(String template, Coordinates place) throws RefusedEditException;

    /** @param values one for each field of the proposal */
    List<FileChange> add(NewLocation proposal, String name, List<String> values) throws RefusedEditException;

    List<FileChange> remove(String location) throws RefusedEditException;

    /** The latitude and then the longitude, each with a decimal point. */
    static List<String> degrees(Coordinates place) {
        return Stream.of(place.latitude(), place.longitude())
                .map(value -> BigDecimal.valueOf(value).stripTrailingZeros())
                .map(value -> value.setScale(Math.max(1, value.scale())).toPlainString())
                .toList();
    }

    static RefusedEditException computed(ColumnDeclaration axis) {
        return new RefusedEditException("The " + axis.getName() + " of "
                + ModelTraversal.nameOf(axis.eContainer())
                + " is computed, so the map cannot write it. Change the values that it is computed from.");
    }
}
