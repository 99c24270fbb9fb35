package org.refluo.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A constructed model of one {@link Shape} in a seeded {@link Country}.
 *
 * @param stages the number of periods, or of scenarios
 */
record ShapedStudy(Shape shape, int seed, int stages) {
    private static final String PLACES = """
            locations Towns (latitude, longitude, tonnes) from "towns.csv"
            locations Sorters (latitude, longitude, room, outlay) from "sorters.csv"
            locations Plants (latitude, longitude, room, outlay) from "plants.csv"
            locations Dumps (latitude, longitude) from "dumps.csv"
            """;
    private static final String PLAN = "plan P of N { minimize cost }\n";
    private static final String CANDIDATE = "opening cost outlay  fixed cost 8% * outlay  capacity room";
    private static final String DUMPING = "route Town -> Dump { cost 0.5 * distance }";

    /** Supplies grow by half from the first period to the last, however many there are. */
    private static final String GROWING = "tonnes * 1.48 ^ (period / %s)";

    ShapedStudy(Shape shape, int seed) {
        this(shape, seed, shape.stages);
    }

    String name() {
        return shape + " " + seed + (stages == shape.stages ? "" : ", with " + stages);
    }

    /** Writes the model and its data files into an empty folder, and returns the model's path. */
    Path write(Path folder) throws IOException {
        Country.write(folder, shape, seed);
        return Files.writeString(folder.resolve("model.rfl"), "// Constructed.\n" + text());
    }

    private String text() {
        String growing = GROWING.formatted(stages);
        return switch (shape) {
            case TEN_YEARS ->
                chain(stages, growing, CANDIDATE + "  stores waste max 0.2 * room cost 6", CANDIDATE, "", "", "")
                        + PLAN;
            case TWENTY_SCENARIOS -> chain(1, "tonnes * level", CANDIDATE, CANDIDATE, "", "", DUMPING) + scenarios();
            case RISING_QUOTA -> chain(stages, "tonnes", CANDIDATE, CANDIDATE, "", "", DUMPING + """
                          require inflow(Buyer) / outflow(Town) >= series(25%, 35%, 45%, 50%, 55%)
                        """) + PLAN;
            case SINGLE_ROUTES -> chain(1, "tonnes", CANDIDATE, CANDIDATE, "single", "", "") + PLAN;
            case NATIONAL -> chain(1, "tonnes", CANDIDATE, CANDIDATE, "within 150", "", DUMPING) + PLAN;
            case FIXED_LINKS ->
                chain(1, "tonnes", CANDIDATE, CANDIDATE, "fixed cost 1000 + 20 * distance", "fixed cost 20000", DUMPING)
                        + PLAN;
            case SIZES -> chain(stages, growing, """
                    size Small { capacity 0.5 * room  opening cost 0.65 * outlay  fixed cost 5% * outlay  cost 3 }
                    size Large { capacity room  opening cost outlay  fixed cost 8% * outlay }
                    """, """
                    opening cost outlay  fixed cost 8% * outlay  capacity 0.5 * room
                    expansion max room cost 20 upkeep 2
                    """, "", "", DUMPING) + PLAN;
            case MEDIAN -> median() + PLAN;
            case CLOSED_LOOP -> closedLoop() + PLAN;
        };
    }

    /** Towns send waste to sorters, and those to plants. Each text is the further statements of its part. */
    private static String chain(
            int periods, String supply, String sorter, String plant, String collection, String haul, String more) {
        return PLACES + """
                material waste, sorted, product, residue
                network N {
                  periods %s
                  source Town at Towns { supplies waste amount %s }
                  facility Sorter at Sorters { %s  process waste cost 15 -> sorted: 0.7, residue: rest }
                  facility Plant at Plants { %s  process sorted cost 40 -> product: 0.85, residue: rest }
                  sink Buyer { accepts product }
                  sink Dump at Dumps { accepts residue cost 45  accepts waste cost 190 }
                  route Town -> Sorter { cost 0.5 * distance  %s }
                  route Sorter -> Plant { cost 0.15 * distance  %s }
                  route Plant -> Buyer
                  route Sorter, Plant -> Dump { cost 0.15 * distance }
                  %s
                }
                """.formatted(periods, supply, sorter, plant, collection, haul, more);
    }

    /** Levels of supply from 0.6 to 1.55, in equal steps. */
    private String scenarios() {
        return "parameter level = 1\n"
                + IntStream.range(0, stages)
                        .mapToObj(step ->
                                "scenario C" + step + " { level: " + (0.6 + 0.95 * step / (stages - 1)) + " }\n")
                        .collect(Collectors.joining())
                + IntStream.range(0, stages)
                        .mapToObj(step -> "C" + step)
                        .collect(Collectors.joining(
                                ", ", "plan P of N by stochastic { minimize cost  scenarios ", " }\n"));
    }

    private static String median() {
        return """
                locations Towns (latitude, longitude, tonnes) from "towns.csv"
                material waste
                network N {
                  source Town at Towns { supplies waste amount tonnes }
                  sink Depot at Towns { opening cost 0  accepts waste }
                  route Town -> Depot { cost distance }
                  require opened(Depot) = 15
                }
                """;
    }

    /** Plants supply the towns, whose returns come back over two periods, through sorters, as parts for the plants. */
    private String closedLoop() {
        return PLACES + """
                material part, product, used, residue
                network N {
                  periods %1$s
                  source Supplier { offers part cost 160 }
                  facility Plant at Plants { %2$s  process part cost 40 -> product: 1 }
                  sink Town at Towns {
                    accepts product min %3$s max %3$s -> used: 0.3 after 1, used: 0.35 after 2
                  }
                  facility Sorter at Sorters { %2$s  process used cost 15 -> part: 0.7, residue: rest }
                  sink Dump at Dumps { accepts residue cost 45  accepts used cost 190 }
                  route Supplier -> Plant
                  route Plant -> Town { cost 0.2 * distance }
                  route Town -> Sorter, Dump { cost 0.5 * distance }
                  route Sorter -> Plant, Dump { cost 0.15 * distance }
                }
                """.formatted(stages, CANDIDATE, GROWING.formatted(stages));
    }
}
