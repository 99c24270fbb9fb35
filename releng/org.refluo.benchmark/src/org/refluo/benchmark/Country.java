package org.refluo.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** Constructed places in a country of about 450 by 550 km: clustered towns of very unequal size, and candidate sites. */
final class Country {
    private static final int CLUSTERS = 8;

    /** The standard deviation of a place from its cluster's centre, in degrees of latitude. */
    private static final double SPREAD = 0.4;

    /** The share of the places that lie anywhere, in no cluster. */
    private static final double SCATTERED = 0.25;

    private static final double SMALLEST_TOWN = 150;
    private static final double LARGEST_TOWN = 6000;
    private static final double PARETO_INDEX = 1.3;

    private final SplittableRandom random;
    private final List<double[]> centres;

    private Country(int seed) {
        random = new SplittableRandom(seed);
        centres = Stream.generate(this::anywhere).limit(CLUSTERS).toList();
    }

    /** Writes {@code towns.csv}, {@code sorters.csv}, {@code plants.csv} and {@code dumps.csv}. */
    static void write(Path folder, Shape shape, int seed) throws IOException {
        Country country = new Country(seed);
        List<String> towns = new ArrayList<>(List.of("name,latitude,longitude,tonnes"));
        double supply = 0;
        for (int town = 0; town < shape.towns; town++) {
            double size = SMALLEST_TOWN * Math.pow(1 - country.random.nextDouble(), -1 / PARETO_INDEX);
            long tonnes = Math.round(Math.min(LARGEST_TOWN, size));
            towns.add("t" + town + "," + country.place() + "," + tonnes);
            supply += tonnes;
        }
        Files.write(folder.resolve("towns.csv"), towns);
        Files.write(folder.resolve("sorters.csv"), country.sites(shape.sorters, 3 * supply, 7 * supply, 80, 200));
        Files.write(folder.resolve("plants.csv"), country.sites(shape.plants, 2 * supply, 4 * supply, 500, 900));
        Files.write(folder.resolve("dumps.csv"), country.sites(4, supply, 2 * supply, 0, 1));
    }

    /** The room is that of all sites together, and the outlay is in thousands. */
    private List<String> sites(int count, double leastRoom, double mostRoom, int leastOutlay, int mostOutlay) {
        List<String> lines = new ArrayList<>(List.of("name,latitude,longitude,room,outlay"));
        for (int site = 0; site < count; site++) {
            lines.add("s" + site + "," + place() + "," + Math.round(random.nextDouble(leastRoom, mostRoom) / count)
                    + "," + random.nextInt(1000 * leastOutlay, 1000 * mostOutlay));
        }
        return lines;
    }

    private String place() {
        double[] place = anywhere();
        if (random.nextDouble() >= SCATTERED) {
            double[] centre = centres.get(random.nextInt(CLUSTERS));
            place[0] = centre[0] + SPREAD * random.nextGaussian();
            place[1] = centre[1] + 1.4 * SPREAD * random.nextGaussian();
        }
        return Math.rint(1e4 * place[0]) / 1e4 + "," + Math.rint(1e4 * place[1]) / 1e4;
    }

    private double[] anywhere() {
        return new double[] {random.nextDouble(42.5, 46.5), random.nextDouble(16.5, 23.5)};
    }
}
