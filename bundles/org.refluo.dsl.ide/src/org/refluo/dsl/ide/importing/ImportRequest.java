package org.refluo.dsl.ide.importing;

import java.nio.file.Path;
import java.util.Map;

/**
 * What the user has chosen for a spreadsheet.
 *
 * @param columns by their headings, those that the user has changed; the others are proposed by what they hold
 * @param copies whether the rows are written into the model, and not read from the file at each run
 */
public record ImportRequest(
        Path model, String name, boolean copies, RowChoice rows, Map<String, ColumnChoice> columns) {}
