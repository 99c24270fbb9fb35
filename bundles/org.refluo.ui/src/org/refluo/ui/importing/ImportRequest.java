package org.refluo.ui.importing;

import java.nio.file.Path;
import java.util.Map;

/**
 * What the user has entered in the wizard.
 *
 * @param options as they will stand after the file's name
 * @param ticks the headings that the user has ticked or unticked; the others are chosen by what they hold
 * @param copies whether the rows are written into the model, and not read from the file at each run
 */
record ImportRequest(
        Path spreadsheet,
        Map<String, String> options,
        Map<String, Boolean> ticks,
        String name,
        Path model,
        boolean copies) {}
