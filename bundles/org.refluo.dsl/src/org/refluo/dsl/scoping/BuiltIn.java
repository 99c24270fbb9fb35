package org.refluo.dsl.scoping;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.model.NetworkDeclaration;
import org.refluo.dsl.model.Periods;
import org.refluo.dsl.model.Placement;
import org.refluo.dsl.model.RoadsDeclaration;
import org.refluo.dsl.model.RouteDeclaration;
import org.refluo.dsl.model.YieldRow;

/** The names that need no declaration. Each holds only where it applies, and only without quotes. */
public enum BuiltIn {
    PERIOD("The number of the period: 1, 2 and so on."),
    YEAR("The year of the period, in a network whose periods are written as in 'periods 2025 to 2034'."),
    DISTANCE(
            "The kilometres between the two sites of a route: the great circle, or what 'along' or 'distances from' gives."),
    HOURS("The hours that a lorry drives between the two sites of a route along roads."),
    REST("What a process takes in, less its other outputs that are not counted."),
    COST("All costs of the network."),
    REVENUE("All that the sinks pay."),
    PROFIT("The revenue less the cost.");

    private static final Map<String, BuiltIn> BY_WORD =
            Stream.of(values()).collect(Collectors.toMap(BuiltIn::word, name -> name));

    private final String meaning;

    BuiltIn(String meaning) {
        this.meaning = meaning;
    }

    public static Optional<BuiltIn> named(String word) {
        return Optional.ofNullable(BY_WORD.get(word));
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** One sentence for the modeller. */
    public String meaning() {
        return meaning;
    }

    public boolean isMoney() {
        return this == COST || this == REVENUE || this == PROFIT;
    }

    public static boolean hasYears(@Nullable NetworkDeclaration network) {
        return network != null
                && ModelTraversal.only(network.getStatements(), Periods.class).stream()
                        .anyMatch(periods -> periods.getLast() != null);
    }

    public static boolean hasHours(@Nullable RouteDeclaration route) {
        return route != null && ColumnScopes.linksOf(route).orElse(null) instanceof RoadsDeclaration;
    }

    /** Whether the name is built in where an expression stands. */
    public boolean appliesAt(EObject place) {
        return switch (this) {
            case PERIOD -> true;
            case YEAR ->
                hasYears(NameResolver.networkAt(place))
                        && ModelTraversal.enclosing(place, Periods.class) == null
                        && ModelTraversal.enclosing(place, Placement.class) == null;
            case DISTANCE -> ModelTraversal.enclosing(place, RouteDeclaration.class) != null;
            case HOURS -> hasHours(ModelTraversal.enclosing(place, RouteDeclaration.class));
            case REST -> ModelTraversal.enclosing(place, YieldRow.class) != null;
            case COST, REVENUE, PROFIT -> NameResolver.takesMeasures(place);
        };
    }
}
