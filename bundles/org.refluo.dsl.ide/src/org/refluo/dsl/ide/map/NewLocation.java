package org.refluo.dsl.ide.map;

import java.util.List;
import org.refluo.optimization.value.Coordinates;

/**
 * What a location needs besides its name and its place. The values start as those of the nearest one in its set.
 *
 * @param template the name of that nearest location
 * @param copiedIn the data files in which it has several rows, whose cells are copied where they differ
 */
public record NewLocation(String set, Coordinates place, String template, List<Field> fields, List<String> copiedIn) {
    /** @param value as the model or the data file spells it */
    public record Field(String heading, String value) {}
}
