package org.refluo.optimization.gazetteer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.Properties;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.refluo.optimization.value.Coordinates;

class GazetteerTest {
    private final Gazetteer gazetteer = Gazetteer.bundled();

    @BeforeEach
    void needsTheTowns() {
        assumeFalse(gazetteer.isEmpty(), "built without npm");
    }

    @Test
    void readsATownWhole() {
        assertThat(gazetteer.named("Albuquerque").get(0))
                .isEqualTo(new Town("Albuquerque", "US", "NM", 559_121, new Coordinates(35.08449, -106.65114)))
                .extracting(Town::fullName)
                .isEqualTo("Albuquerque, NM, United States");
    }

    @ParameterizedTest
    @CsvSource({
        "Cacak, Čačak",
        "C\u030Cac\u030Cak, Čačak",
        "LODZ, Łódź",
        "Muenster, Münster",
        "Munster, Münster",
        "Aarhus, Århus",
        "Ålborg, Aalborg",
        "Tromsoe, Tromsø",
        "Djakovo, Đakovo",
        "Giessen, Gießen",
        "İSTANBUL, Istanbul",
        "DIYARBAKIR, Diyarbakır",
        "Timișoara, Timişoara",
        "Novi_Sad, Novi Sad",
        "NoviSad, Novi Sad",
        "St. Gallen, Sankt Gallen",
        "st etienne, Saint-Étienne",
        "Bienne, Biel/Bienne",
        "Muenchen, Munich",
        "Roma, Rome",
        "Halle, Halle (Saale)",
        "Frankfurt, Frankfurt am Main"
    })
    void findsATownInAnySpelling(String spelling, String name) {
        assertThat(gazetteer.named(spelling)).first().extracting(Town::name).isEqualTo(name);
    }

    @Test
    void aPartOfANameIsNotTheName() {
        assertThat(gazetteer.named("Klagenfurt")).isEmpty();
        assertThat(gazetteer.namedInPart("Klagenfurt"))
                .extracting(Town::name)
                .containsExactly("Klagenfurt am Wörthersee");
        assertThat(gazetteer.named(" - ")).isEmpty();
    }

    @Test
    void everyOtherNameFindsItsTown() throws IOException {
        Properties names = new Properties();
        try (Reader in = new InputStreamReader(
                Gazetteer.class.getResourceAsStream("other-names.properties"), StandardCharsets.UTF_8)) {
            names.load(in);
        }
        assertThat(names.stringPropertyNames()).isNotEmpty().allSatisfy(key -> {
            for (String other : names.getProperty(key).split(",")) {
                assertThat(gazetteer.named(other))
                        .extracting(town -> town.country() + "." + town.name().replace(' ', '_'))
                        .contains(key);
            }
        });
    }

    @Test
    void listsTheLargestTownsOfABoxWithoutDistricts() {
        assertThat(gazetteer.largestIn(53, 8.5, 54, 11, 3))
                .extracting(Town::name)
                .containsExactly("Hamburg", "Bremen", "Lübeck");
    }

    @Test
    void aBoxMayCrossTheDateLine() {
        assertThat(gazetteer.largestIn(-22, 177, -13, -171, 100))
                .isEqualTo(gazetteer.largestIn(-22, 177, -13, 189, 100))
                .extracting(Town::name)
                .contains("Suva", "Apia");
    }
}
