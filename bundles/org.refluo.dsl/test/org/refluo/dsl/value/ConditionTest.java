package org.refluo.dsl.value;

import static org.assertj.core.api.Assertions.assertThat;
import static org.refluo.dsl.Models.fault;
import static org.refluo.dsl.Models.sound;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.refluo.dsl.load.LoadedModel;
import org.refluo.dsl.model.ParameterDeclaration;

class ConditionTest {
    private static final String TOWNS = """
            locations Towns (tonnes, region text, share = tonnes / sum(tonnes for each Towns)) {
              Ash: 10, North  Elm: 30, "Far South"  Oak: 0, North
            }
            locations Large = Towns where tonnes >= 10
            """;

    private static String valueOf(String expression, String more) {
        LoadedModel model = sound("parameter p = " + expression + "\n" + more);
        return model.value(model.symbols().find(ParameterDeclaration.class, "p").orElseThrow())
                .orElseThrow()
                .toString();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (1 < 2) + (2 <= 2) + (3 > 3) + (3 >= 4) + (1 <> 1)  | 2
            (0.1 + 0.2 = 0.3)                                    | 1
            (1 or 0 and 0)                                       | 1
            (not 1 = 2 and not (0 or 0))                         | 1
            ([1, 9] > 4) + ((1, 2, 9) > 4)                       | 1
            if(0, 1 / 0, 7)                                      | 7
            (0 and 1 / 0 > 1) + (1 or 1 / 0 > 1)                 | 1
            min(3, [1, 5], 4)                                    | [1, 3]
            max((1, 2, 3), 2.5)                                  | (2.5, 2.5, 3)
            abs([-3, 1])                                         | [0, 3]
            round(2.5) + round(-0.5) + round(1.005, 2)           | 3.01
            round(1250, -2)                                      | 1300
            sqrt([4, 9])                                         | [2, 3]
            ln(exp(2))                                           | 2
            sum(tonnes for each Towns)                           | 40
            sum(1 for each Large)                                | 2
            sum(if(region = North, share, 0) for each Towns)     | 0.25
            sum(if(tonnes > 0, 30 / tonnes, 0) for each Towns)   | 4
            sum(sum(tonnes for each Large) for each Towns)       | 120
            """)
    void computes(String expression, String expected) {
        assertThat(valueOf(expression, TOWNS)).isEqualTo(expected);
    }

    @Test
    void aParameterMayStillBeCalledNotOrYear() {
        assertThat(valueOf("(not - 1) * (not) + (not not) + year", "parameter not = 5  parameter year = 100"))
                .isEqualTo("120");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            not-finite      | parameter p = «sqrt([-1, 4])»                                   | no square root
            not-finite      | parameter p = «ln(0)»                                           | logarithm
            malformed-value | parameter p = «if(1, 2)»                                        | if(condition, value, otherwise)
            malformed-value | parameter p = «sum(1)»                                          | for each
            malformed-value | parameter p = known(«3»)                                        | Name a column
            malformed-value | parameter p = sum(«region» for each Towns)                      | is text
            malformed-value | locations X = Towns where «region = tonnes»                     | Declare both
            unknown-name    | parameter p = sum(tonnes for each «Town»)                       | Did you mean Towns?
            unknown-name    | locations X = Towns where tonnes > 0 or region = «Nort»         | Did you mean "North"?
            unknown-name    | locations X = Towns where «tones» > 5                           | Did you mean tonnes?
            incomplete      | locations X = Towns where «tonnes > 99»                         | None of the 3 locations
            misplaced       | locations X = Towns where «tonnes > period»                     | 'available'
            cycle           | locations «X» = X where 1                                       | subset of itself
            cycle           | parameter p = «sum(1 for each X)» locations X = Towns where p   | its own result
            cycle           | locations X («a» = b, b = a) { One }                            | defined by itself
            """)
    void refuses(String code, String marked, String message) {
        assertThat(fault(code, marked + "\n" + TOWNS).message()).contains(message);
    }
}
