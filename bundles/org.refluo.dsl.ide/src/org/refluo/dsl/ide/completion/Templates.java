package org.refluo.dsl.ide.completion;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.refluo.dsl.ide.grid.WeightRows;
import org.refluo.dsl.ide.service.ElementKind;
import org.refluo.dsl.syntax.Spelling;

/** The statements that completion writes whole. */
final class Templates {
    /** A heading line "# keyword: what it is for", and the text up to the next. */
    private static final Pattern ENTRY = Pattern.compile("(?m)^# (\\S+): (.*)\n((?:(?!# ).*\n)+)");

    private static final String ALL = """
            # import: another model
            import "${model.rfl}"
            # units: labels for results
            units { mass: "${t}"  money: "${EUR}" }
            # parameter: a named value
            parameter ${name} = ${0}
            # scenario: other values for parameters
            scenario ${Name} { ${parameter}: ${1} }
            # scale: five fuzzy ratings
            scale ${Level} {
              very_low:  (0,    0,    0.25)
              low:       (0,    0.25, 0.5)
              medium:    (0.25, 0.5,  0.75)
              high:      (0.5,  0.75, 1)
              very_high: (0.75, 1,    1)
            }
            # scale: fuzzy judgments from 1 to 9
            scale ${Importance} {
              equal:       (1, 1, 2)
              moderate:    (2, 3, 4)
              strong:      (4, 5, 6)
              very_strong: (6, 7, 8)
              extreme:     (8, 9, 9)
            }
            # criterion: with a label
            criterion ${name} "${Label}" ${maximize}
            # criterion: best at a target
            criterion ${name} target ${7}
            # locations: from a data file
            locations ${Sites} (${latitude, longitude}) from "${sites.csv}"
            # locations: written out
            locations ${Sites} (latitude, longitude) {
              ${Name}: ${44.8}, ${20.5}
            }
            # locations: some rows of a long table
            locations ${Sites} (${tonnes} = ${Heading}) from "${sites.csv}" names "${Name}" where ${Year} = ${2025}
            # locations: a subset
            locations ${Large} = ${Sites} where ${tonnes >= 500}
            # locations: rated by a panel
            locations ${Sites} (${support}) {
              judge ${First} { ${North}: ${1}  ${South}: ${1} }
              judge ${Second} from "${second.csv}"
            }
            # links: a row for each pair
            links ${Roads} (distance = ${km}) from "${links.csv}"
            # roads: an OpenStreetMap extract
            roads ${Roads} from "${region.osm.pbf}"
            # layer: GeoJSON behind the maps
            layer ${Districts} from "${districts.geojson}"
            # weights: given
            weights ${Name} { VALUES }
            # weights: from pairwise judgments
            weights ${Name} by eigenvector {
              JUDGMENTS
            }
            # weights: from the data
            weights ${Name} by entropy of ${Sites}
            # weights: from a survey
            weights ${Name} from "${survey.csv}"
            # ratings: from pairwise judgments of the locations
            ratings ${criterion} of ${Sites} by eigenvector {
              ${North}: 1, ${1}
              ${South}: 1
            }
            # judge: written out
            judge ${Name} {
              JUDGMENTS
            }
            # ranking: of a location set
            ranking ${Name} of ${Sites} using ${Weights} by ${topsis}
            # network: a source, a sink and a route
            network ${Name} {
              source Origin { supplies ${material} amount ${100} }
              sink Destination { accepts ${material} }

              route Origin -> Destination { cost ${1} }
            }
            # plan: for the least cost
            plan ${Name} of ${Network} { minimize ${cost} }
            # plan: best and worst case
            plan ${Name} of ${Network} by interval { minimize ${cost} }
            # sweep: one run for each value
            sweep ${parameter}: ${0}, ${1}
            # source: with a supply
            source ${Name} at ${Sites} { supplies ${material} amount ${100} }
            # facility: that passes material on
            facility ${Name} at ${Sites} {
              capacity ${1000}
              passes ${material}
            }
            # facility: candidates that process
            facility ${Name} at ${Sites} {
              opening cost ${100000}
              capacity ${1000}
              process ${input} cost ${0} -> ${product}: ${80%}, ${residue}: rest
            }
            # sink: that accepts material
            sink ${Name} { accepts ${material} cost ${0} }
            # route: with a cost per kilometre
            route ${Origin} -> ${Destination} { cost ${0.1} * distance }
            # route: along links
            route ${Origin} -> ${Destination} as ${Road} { along ${Roads}  cost ${0.1} * distance }
            # periods: as years
            periods ${2025} to ${2034}
            # indicator: a figure to report
            indicator ${name} = inflow(${Node})
            # require: a condition
            require ${cost} <= ${1000}
            """;

    private Templates() {}

    /** @param criteria the model's own, which the templates of weights list; with fewer than two, they have fields */
    static Stream<ProposalCandidate> of(EnclosingBlock block, List<String> criteria) {
        List<String> rows = criteria.size() < 2
                ? List.of("${first}", "${second}", "${third}")
                : criteria.stream().map(Spelling::name).toList();
        String all = ALL.replace(
                        "JUDGMENTS", WeightRows.evenJudgments(rows, "${1}").replace("\n", "\n  "))
                .replace("VALUES", rows.stream().map(row -> row + ": ${1}").collect(Collectors.joining("  ")));
        Stream<ProposalCandidate> declarations = ENTRY.matcher(all)
                .results()
                .filter(entry -> entry.group(1).equals("judge")
                        ? block == EnclosingBlock.WEIGHTS
                        : block.keywords.contains(entry.group(1)))
                .map(entry ->
                        candidate(entry.group(1), entry.group(2), entry.group(3).strip()));
        Stream<ProposalCandidate> statements = block.statements().stream()
                .flatMap(type -> type.templates().entrySet().stream()
                        .map(entry -> candidate(type.keyword(), entry.getKey(), entry.getValue())));
        return Stream.concat(declarations, statements);
    }

    private static ProposalCandidate candidate(String keyword, String purpose, String text) {
        Template template = Template.parse(text);
        return new ProposalCandidate(keyword, ElementKind.TEMPLATE, purpose, template::text, template);
    }
}
