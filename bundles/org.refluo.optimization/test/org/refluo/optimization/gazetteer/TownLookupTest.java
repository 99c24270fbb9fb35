package org.refluo.optimization.gazetteer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.refluo.optimization.gazetteer.TownMatch.Candidate;
import org.refluo.optimization.value.Coordinates;

class TownLookupTest {
    @BeforeEach
    void needsTheTowns() {
        assumeFalse(Gazetteer.bundled().isEmpty(), "built without npm");
    }

    @Test
    void ofSeveralNamesakesTheNearestComesFirstAndNoneIsCertain() {
        TownMatch inMontana = match(Map.of("Yard", new Coordinates(45.7, -111)), "Belgrade");
        assertThat(inMontana.certain()).isFalse();
        assertThat(inMontana.candidates().get(0).description())
                .matches("Belgrade, MT, United States \\(8,029 inhabitants, 1\\d km from Yard\\)");
        assertThat(inMontana.candidates()).extracting(Candidate::kilometres).isSorted();
        assertThat(likeliest(match(Map.of(), "Belgrade", "Kragujevac", "Novi Sad")))
                .isEqualTo("Belgrade, Serbia");
    }

    @Test
    void withoutAnyKnownPlaceTheLargestTownsOfTheOtherNamesDecide() {
        assertThat(likeliest(match(Map.of(), "Paris", "London", "Berlin"))).isEqualTo("Paris, France");
        assertThat(likeliest(match(Map.of(), "Springfield", "Columbus", "Dayton")))
                .isEqualTo("Springfield, OH, United States");
        assertThat(likeliest(match(Map.of(), "Paris"))).isEqualTo("Paris, France");
    }

    @Test
    void aLoneNamesakeIsCertainOnlyAmongTheOtherLocations() {
        assertThat(match(Map.of(), "Cacak", "Kragujevac", "Novi Sad").certain()).isTrue();
        TownMatch far = match(Map.of(), "Cacak", "Canillo", "Ordino", "Encamp");
        assertThat(far.certain()).isFalse();
        assertThat(far.likeliest()).isEmpty();
        assertThat(far.candidates()).hasSize(1);
    }

    @Test
    void twoStrayNamesakesDoNotVouchForEachOther() {
        Map<String, Coordinates> andorra = new HashMap<>();
        IntStream.range(0, 20).forEach(yard -> andorra.put("Yard " + yard, new Coordinates(42.5, 1.5 + yard / 100.0)));
        assertThat(match(andorra, "Cacak", "Kragujevac").likeliest()).isEmpty();
    }

    @Test
    void theNamesOfAuthoritiesLeadToTheirTowns() {
        TownMatch match = match(Map.of(), "Stockton-on-Tees Borough Council", "Leeds City Council", "Solihull MBC");
        assertThat(match.candidates().get(0).town().fullName()).isEqualTo("Stockton-on-Tees, United Kingdom");
    }

    @Test
    void aPartOfANameIsOfferedButNeverTaken() {
        for (String name : List.of("Vella", "Depot Andorra la Vella")) {
            TownMatch match = match(Map.of(), name, "Canillo", "Ordino");
            assertThat(match.candidates().get(0).town().name()).isEqualTo("Andorra la Vella");
            assertThat(match.likeliest()).isEmpty();
        }
    }

    @Test
    void aCountryOrAStateAfterTheNameChooses() {
        assertThat(likeliest(match(Map.of(), "Springfield, IL"))).isEqualTo("Springfield, IL, United States");
        assertThat(likeliest(match(Map.of(), "Córdoba (Spain)"))).isEqualTo("Córdoba, Spain");
    }

    @Test
    void aSearchTakesAnotherNameOrAPoint() {
        TownLookup lookup =
                new TownLookup(Gazetteer.bundled(), List.of("Yard"), Map.of("Tip", new Coordinates(44, 20)));
        assertThat(lookup.search("Yard", "cacak").get(0).town().name()).isEqualTo("Čačak");
        assertThat(lookup.search("Yard", "45,0; 20,0"))
                .extracting(Candidate::description)
                .containsExactly("The point 45,0; 20,0 (111 km from Tip)");
        assertThat(lookup.search("Yard", "-45.5,20.25").get(0).town().coordinates())
                .isEqualTo(new Coordinates(-45.5, 20.25));
        assertThat(lookup.search("Yard", "95.0, 20.0")).isEmpty();
    }

    private static String likeliest(TownMatch match) {
        return match.likeliest().orElseThrow().town().fullName();
    }

    /** Of the first name. */
    private static TownMatch match(Map<String, Coordinates> placed, String... names) {
        return new TownLookup(Gazetteer.bundled(), List.of(names), placed)
                .matches()
                .get(0);
    }
}
