package org.refluo.dsl.ide.map;

import java.util.List;
import java.util.Map;
import org.refluo.dsl.ide.text.RefusedEditException;
import org.refluo.dsl.ide.text.TextEdit;

/** Writes in one data file. Rows and columns are numbered as the model reads them, and cells are given by column. */
interface RowEditor {
    /** @param degrees by column, with decimal points */
    List<TextEdit> place(List<Integer> rows, Map<Integer, String> degrees) throws RefusedEditException;

    /** @param degrees for each of the new rows; empty in a file without coordinates */
    List<TextEdit> insertAfter(int row, List<Map<Integer, String>> rows, Map<Integer, String> degrees)
            throws RefusedEditException;

    List<TextEdit> remove(List<Integer> rows) throws RefusedEditException;
}
