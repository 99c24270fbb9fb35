package org.refluo.dsl.ide.edit;

import java.util.Locale;
import org.refluo.dsl.model.CriterionDeclaration;
import org.refluo.dsl.model.LocationsDeclaration;
import org.refluo.dsl.model.ModelElement;
import org.refluo.dsl.model.NetworkDeclaration;
import org.refluo.dsl.model.ParameterDeclaration;
import org.refluo.dsl.model.PlanDeclaration;
import org.refluo.dsl.model.RankingDeclaration;
import org.refluo.dsl.model.RatingsDeclaration;
import org.refluo.dsl.model.ScaleDeclaration;
import org.refluo.dsl.model.ScenarioDeclaration;
import org.refluo.dsl.model.UnitsDeclaration;
import org.refluo.dsl.model.WeightsDeclaration;

/**
 * A declaration that has a form, known by its name so that it outlasts changes to the text.
 *
 * @param name without quotes; empty for the units, and that of their criterion for ratings
 */
public record FormElement(Kind kind, String name) {
    /** Every model has a form for its units, whether or not it declares any yet. */
    public static final FormElement UNITS = new FormElement(Kind.UNITS, "");

    /** In the order in which a model usually declares them. */
    public enum Kind {
        UNITS(UnitsDeclaration.class, "Units"),
        PARAMETER(ParameterDeclaration.class, "Parameters"),
        SCENARIO(ScenarioDeclaration.class, "Scenarios"),
        SCALE(ScaleDeclaration.class, "Scales"),
        CRITERION(CriterionDeclaration.class, "Criteria"),
        LOCATIONS(LocationsDeclaration.class, "Locations"),
        WEIGHTS(WeightsDeclaration.class, "Weights"),
        RATINGS(RatingsDeclaration.class, "Ratings"),
        RANKING(RankingDeclaration.class, "Rankings"),
        NETWORK(NetworkDeclaration.class, "Networks"),
        PLAN(PlanDeclaration.class, "Plans");

        final Class<? extends ModelElement> type;
        private final String plural;

        Kind(Class<? extends ModelElement> type, String plural) {
            this.type = type;
            this.plural = plural;
        }

        public String keyword() {
            return name().toLowerCase(Locale.ROOT);
        }

        public String plural() {
            return plural;
        }
    }
}
