package org.refluo.dsl.lowering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.refluo.dsl.Models.fault;
import static org.refluo.dsl.Models.sound;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.refluo.dsl.load.LoadedModel;
import org.refluo.optimization.decision.Defuzzifier;
import org.refluo.optimization.weights.Weight;
import org.refluo.optimization.weights.WeightsResult;

/** The forms that a file of judgments may have. A slash with spaces ends a line. All data are constructed. */
class JudgmentFilesTest {
    private static final String CRITERIA = """
            scale Level { twice: 2  thrice: 3 }
            criterion price "Price of land" minimize
            criterion homes maximize
            criterion road_access maximize
            weights Weights { homes: 1 }
            """;

    private static final double[] EXPECTED = {0.6, 0.3, 0.1};

    private static String lines(String file) {
        return file.replace(" / ", "\n") + "\n";
    }

    private static double[] values(WeightsResult result, String... names) {
        assertThat(result.weights()).hasSameSizeAs(names);
        return Stream.of(names)
                .flatMap(name -> result.weights().stream()
                        .filter(weight -> weight.criterion().name().equals(name)))
                .mapToDouble(Weight::value)
                .toArray();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            by eigenvector | 1,2,6 / 1/2,1,3 / 1/6,1/3,1
            by eigenvector | 1;2;6 / 0,5;1;3 / ;;1
            by eigenvector | Council of 3 May /  / ,1,2,6 / ,,1,3 / ,,,1
            by eigenvector | 1,2,6 / 1,3 / 1
            by eigenvector | 1 / 1/2,1 / 1/6,1/3,1
            by eigenvector | 1,2, / ,1,3 / ,,1
            by eigenvector | 1,2,? / 1/2,1,3 / -,1/3,1
            (road_access, homes, price) by eigenvector | 1,1/3,1/6 / 3,1,1/2 / 6,2,1
            by eigenvector | homes,price,Road access / 1,1/2,3 / 2,1,6 / 1/3,1/6,1
            by eigenvector | homes,1,1/2,3 / price,2,1,6 / road access,1/3,1/6,1
            by eigenvector | ,price,homes,road_access,Weight,Note / price,1,2,6,#DIV/0!,dear / homes,,1,3,0.3, / road_access,,,1,0.1,
            by eigenvector | No,Criterion,price,homes,road_access,,CR / 1,price,1,2,6,,0.02 / 2,homes,,1,3 / 3,road_access,,,1 / ,Sum,1.67,3.33,10 / ,CR,0
            by eigenvector | Year,2024 / ,Price of land,homes,road_access / Price of land,-,2,6 / homes,,-,3 / road_access,,,-
            by eigenvector | ,price,homes,road_access,,price,homes / price,1,2,6,,0.6,0.6 / homes,,1,3,,0.3,0.3 / road_access,,,1,,0.1,0.1
            by eigenvector on Level | 1,twice,? / 1/twice,1,thrice / ,,1
            by eigenvector | judge,price vs homes,price/road access,homes_road_access / A,4,6,3 / B,1,,3
            by geometric_mean | Timestamp,Which matters more? [homes - price],homes over road_access / 2025/03/01 10:00,1/2,3
            (price, homes, road_access) by eigenvector | Expert,Age,Weight,price > homes,homes > road_access / A,40,2,4,3 / B,50,1,1/2,3
            by best_worst | id,best over price,best over homes,best over road_access,price over worst,homes over worst,road_access over worst / 1,1,2,6,6,3,1
            merge arithmetic | price,homes,road_access / 7,3,1 / 5,3,
            merge arithmetic | Name;Price of land;homes (0-10);road_access;Comment / A;6,5;3;1;none / B;5,5;3;1;
            by eigenvector | ,2,6 / 1/2,1,3 / 1/6,1/3,1
            by eigenvector | road_access,homes,price,Criterion / 6,2,1,price / 3,1,,homes / 1,,,road_access
            by eigenvector | Weights,price,homes,road_access,Weights / price,1,2,6,0.6 / homes,,1,3,0.3 / road_access,,,1,0.1
            `` | Weights,Value / price,6 / homes,3 / road_access,1
            `` | weight,criterion / 6,price / 3,homes / 1,road_access
            `` | price,6 / homes,3 / road_access,1
            `` | Weights of 2024 / No,criterion,note,weight / 1,price,dear,60% / 2,homes,,30% / 3,road_access,,10% / ,Total,,100%
            """)
    void reads(String clauses, String file) {
        WeightsResult result = sound(CRITERIA + "weights W " + clauses + " from \"j.csv\"", "j.csv", lines(file))
                .weights("W");
        assertThat(values(result, "price", "homes", "road_access")).containsExactly(EXPECTED, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            by eigenvector | table-shape    | «1»,2 / 1/2,1                                              | 3 criteria: price, homes and road_access
            by eigenvector | data-file      | 1,2,6 / 0,5,1,«3» / 1/6,1/3,1                              | double quotes
            by eigenvector | data-file      | ,price,homes / price,1,2 / homes,0,5,«1»                   | beyond the last heading
            by eigenvector | data-file      | price,1,2,«6» / homes,1/2,1,3                              | add their rows
            by eigenvector | unknown-name   | ,price,«hmoes» / price,1,2 / homes,,1                      | Did you mean homes?
            by eigenvector | unknown-name   | ,price,homes,noise / price,1,2,3 / homes,,1,2 / «noise»,,,1 | Declare it
            by eigenvector | data-file      | ,price,homes,raod / price,1,2,3 / homes,,1,2 / «rode»,,,1  | is not read
            by eigenvector | unknown-name   | ,price,homes / «x»,1,2 / y,,1                              | no criterion
            by eigenvector | unknown-name   | ,«C1»,C2 / price,1,2 / homes,,1                            | no criterion
            by eigenvector | unknown-name   | ,a,b / «a»,1,2 / b,,1                                      | no criterion
            by eigenvector | data-file      | ,price,homes / price,1,2 / homes,,1 /  / «price»,1,5 / homes,,1 | second matrix
            by eigenvector | data-file      | ,price,homes / price,1,«01-Mar» / homes,,1                 | is a date
            by eigenvector | negative-value | judge,price_homes / A,«-3»                                 | ratio above zero
            by eigenvector | data-file      | judge,price_homes,«price_raod» / A,3,2                     | names no pair
            by eigenvector | duplicate-name | judge,price_homes / A,3 / «a»,2                            | second time
            by eigenvector | data-file      | judge,price_homes / A,3 / B,3 / «Mean»,3                   | summary
            by eigenvector | data-file      | «judge»,price_homes                                        | no answers
            by best_worst  | missing-column | judge,«best over price» / A,1                              | price over worst
            ``             | data-file      | criterion,low,«high» / price,1,2 / homes,2,3               | one more
            ``             | data-file      | criterion,weight / price,0,«5» / homes,1                   | beyond the last heading
            ``             | unknown-name   | «prize»,1 / homes,2                                        | Did you mean price?
            ``             | out-of-range   | judge,weight,price,homes / A,«-2»,1,2                      | judge's weight
            """)
    void reports(String clauses, String code, String file, String message) {
        assertThat(fault(code, CRITERIA + "weights W " + clauses + " from \"j.csv\"", "j.csv", lines(file))
                        .message())
                .contains(message);
    }

    @Test
    void oneSurveyServesEveryLevelOfAHierarchy() {
        LoadedModel model =
                sound(CRITERIA + """
                weights Money (price, homes) by eigenvector from "s.csv"
                weights W (Money, road_access) by eigenvector from "s.csv"
                """, "s.csv", lines("name,Money vs road access,price vs homes / A,9,2 / B,9,2"));
        assertThat(values(model.weights("W"), "price", "homes", "road_access")).containsExactly(EXPECTED, within(1e-6));
        assertThat(model.weights("W").panel()).map(own -> own.judge().name()).containsExactly("A", "B");
    }

    @ParameterizedTest
    @ValueSource(strings = {"criterion,Al,Bo / price,1,3 / homes,1,1", "judge,price,homes / Al,1,1 / Bo,3,1"})
    void aJudgeReadsTheColumnOrTheRowOfTheirName(String file) {
        LoadedModel model = sound(CRITERIA + "weights W { judge Bo from \"j.csv\" }", "j.csv", lines(file));
        assertThat(values(model.weights("W"), "price", "homes")).containsExactly(0.75, 0.25);
    }

    @Test
    void influencesAreReadAsAMatrixToo() {
        WeightsResult written = sound(
                        CRITERIA + "weights W by dematel { price: 0, 3, 1  homes: 0, 0, 2  road_access: 1, 0, 0 }")
                .weights("W");
        WeightsResult read = sound(
                        CRITERIA + "weights W by dematel from \"j.csv\"", "j.csv", lines("0,3,1 / 0,0,2 / 1,0,0"))
                .weights("W");
        assertThat(values(read, "price", "homes", "road_access"))
                .containsExactly(values(written, "price", "homes", "road_access"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            by eigenvector | 1,2,6 / 1/2,1,3 / 1/6,1/3,1
            by eigenvector | ,3,2,1 / 3,1,1/3,1/6 / 2,3,1,1/2 / 1,6,2,1
            by eigenvector | judge,1 vs 2,2 vs 3 / A,2,3
            ``             | site,rating / 2,0.3 / 1,0.6 / 3,0.1
            ``             | judge,1,2,3 / A,1,0.3,0.1 / B,0.2,0.3,0.1
            """)
    void ratingsAreReadAlikeEvenWhereLocationsAreNumbered(String clauses, String file) {
        LoadedModel model = sound(CRITERIA + """
                locations S { "1", "2", "3" }
                weights W { homes: 1 }
                ranking R of S using W by topsis
                ratings homes of S from "j.csv"
                """ + clauses, "j.csv", lines(file));
        assertThat(model.ranking("R").runs().get(0).problem().matrix().column(0).crisp(Defuzzifier.MODE))
                .containsExactly(EXPECTED, within(1e-6));
    }
}
