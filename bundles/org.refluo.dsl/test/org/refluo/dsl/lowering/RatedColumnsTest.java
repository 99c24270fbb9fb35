package org.refluo.dsl.lowering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.refluo.dsl.Models.sound;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.refluo.dsl.load.LoadedModel;
import org.refluo.optimization.decision.DecisionMatrix;
import org.refluo.optimization.decision.Rating;

/** What a ranking is told of the cells of a data file. The data are constructed. */
class RatedColumnsTest {
    @Test
    void aCellKeepsItsValueItsTermAndItsPlace() {
        LoadedModel model = sound("""
                scale Level { low: (1, 2, 3)  high: (5, 6, 7) }
                criterion access maximize on Level
                criterion homes maximize
                locations S (access, homes) from "s.csv"
                weights W { access: 1  homes: 1 }
                ranking R of S using W by topsis
                """, "s.csv", """
                name;access;homes
                A;low;Level.high
                B;4;(1.5, 2, 4)
                C;high;2.25
                D;6;7
                """);
        DecisionMatrix matrix = model.ranking("R").runs().get(0).problem().matrix();
        List<Rating> homes = matrix.column(1).ratings();

        assertThat(matrix.column(0).ratings()).map(Rating::term).containsExactly("low", null, "high", null);
        assertThat(homes).map(Rating::term).containsExactly("high", null, null, null);
        assertThat(homes).map(rating -> rating.value().low()).containsExactly(5.0, 1.5, 2.25, 7.0);
        assertThat(homes)
                .map(rating -> rating.origin().line() + ":" + rating.origin().column())
                .containsExactly("2:7", "3:5", "4:8", "5:5");
    }
}
