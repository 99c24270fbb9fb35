package org.refluo.dsl.ide.fix;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.refluo.dsl.diagnostic.Suggestions;
import org.refluo.dsl.ide.places.MissingCoordinates;
import org.refluo.dsl.ide.text.Change;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.diagnostic.Diagnostic;
import org.refluo.optimization.gazetteer.TownMatch;
import org.refluo.optimization.value.Coordinates;

/** Fills in missing coordinates: of all locations whose town is beyond doubt, or of one with a town of the user's choice. */
public final class PlaceFixes {
    private static final int MOST_TOWNS = 12;

    private PlaceFixes() {}

    public static List<Change> of(MissingCoordinates missing, Diagnostic fault) {
        List<Change> fixes = new ArrayList<>();
        Map<String, Coordinates> certain = new LinkedHashMap<>();
        for (TownMatch match : missing.matches()) {
            if (match.certain()) {
                certain.put(match.name(), match.candidates().get(0).town().coordinates());
            }
            if (missing.hasColumns() && missing.locationOf(fault).orElse("").equals(match.name())) {
                match.candidates().stream()
                        .limit(MOST_TOWNS)
                        .forEach(candidate -> fixes.add(missing.fill(
                                "Place " + Suggestions.quoted(match.name()) + " at " + candidate.description(),
                                Map.of(match.name(), candidate.town().coordinates()))));
            }
        }
        int all = missing.names().size();
        boolean offered = !fixes.isEmpty()
                && certain.size() == 1
                && certain.containsKey(missing.locationOf(fault).orElse(""));
        if (!certain.isEmpty() && !offered) {
            String which = certain.size() == all
                    ? Phrases.count(all, "location")
                    : "the " + certain.size() + " of " + all + " locations whose town is certain";
            fixes.add(0, missing.fill("Fill in the coordinates of " + which, certain));
        } else if (!missing.hasColumns()) {
            fixes.add(missing.fill("Give " + missing.set() + " the columns latitude and longitude", certain));
        }
        return fixes;
    }
}
