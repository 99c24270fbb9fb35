package org.refluo.ui.tests;

import java.nio.file.Path;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.refluo.ui.tests.harness.User;

/** Small constructed models. */
public final class Models {
    /** The plan opens South alone: 100 to open, and 60 t at 2. North would cost 400. */
    static final String NETWORK = """
            // Where should the waste be sorted?

            units { mass: "t"  money: "EUR" }

            material waste, metal, slag

            parameter tonnes = 60

            locations Yards (rent) {
              North: 280
              South: 100
            }

            network Recovery {
              source Town { supplies waste amount tonnes }

              facility Plant at Yards {
                opening cost rent
                capacity 80
                process waste cost 2 -> metal: 75%, slag: rest
              }

              sink Mill { accepts metal }
              sink Tip { accepts slag }

              route Town -> Plant
              route Plant -> Mill
              route Plant -> Tip
            }

            plan Cheapest of Recovery { minimize cost }
            """;

    static final String CRITERIA = """
            scale Rating {
              poor: (1, 1, 4)
              good: (6, 9, 9)
            }

            scale Other { huge: (7, 8, 9) }

            criterion price minimize
            criterion access maximize on Rating
            """;

    static final String RANKING = """
            import "criteria.rfl"

            locations Sites (price, access) from "sites.csv"

            weights Even { price: 1  access: 1 }

            ranking Best of Sites using Even by topsis
            """;

    static final String SITES = """
            name,price,access
            Quarry,120,poor
            Harbour,90,good
            =Depot,1500,good
            """;

    private Models() {}

    public static Path network(Path folder) {
        return User.write(folder.resolve("model.rfl"), NETWORK);
    }

    /** Writes {@code ranking.rfl}, which it gives, with {@code criteria.rfl} and {@code sites.csv}. */
    static Path ranking(Path folder) {
        User.write(folder.resolve("criteria.rfl"), CRITERIA);
        User.write(folder.resolve("sites.csv"), SITES);
        return User.write(folder.resolve("ranking.rfl"), RANKING);
    }

    /** Has a plan soon, but a proof of its optimum only after far longer than any test lasts. */
    static String hard() {
        Random random = new Random(7);
        BiFunction<String, Integer, String> sites = (name, count) -> IntStream.range(0, count)
                .mapToObj(i -> name + i + ": " + (42 + random.nextDouble() * 5) + ", " + (17 + random.nextDouble() * 6)
                        + ", " + (100 + random.nextInt(900)))
                .collect(Collectors.joining("\n"));
        return """
                material waste
                locations Towns (latitude, longitude, size) { %s }
                locations Yards (latitude, longitude, size) { %s }
                network Large {
                  source Town at Towns { supplies waste amount size }
                  sink Yard at Yards { opening cost 90000 + 20 * size  capacity 2500 + size  accepts waste }
                  route Town -> Yard { cost distance  single }
                }
                plan Exact of Large { minimize cost  gap: 0 }
                """.formatted(sites.apply("T", 120), sites.apply("Y", 40));
    }
}
