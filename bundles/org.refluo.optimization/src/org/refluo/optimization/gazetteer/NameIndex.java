package org.refluo.optimization.gazetteer;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.gazetteer.TownRecords.Entry;

/**
 * Finds towns by the {@linkplain TownNames keys} of their names. It keeps only the hash of each key, with the number of
 * its town, in a sorted array; a hit is then confirmed against the name itself.
 */
final class NameIndex {
    /** Shorter runs of words, such as {@code la} or {@code bad}, tell no town from another. */
    private static final int SHORTEST_PART = 4;

    private final TownRecords records;
    private final Properties otherNames = new Properties();
    private final long[] byName;
    private long @Nullable [] byPart;

    NameIndex(TownRecords records) {
        this.records = records;
        try (InputStream in = Objects.requireNonNull(NameIndex.class.getResourceAsStream("other-names.properties"))) {
            otherNames.load(new InputStreamReader(in, StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        byName = index(this::nameKeys);
    }

    /** The towns that have this name. */
    List<Town> named(String name) {
        return find(byName, name, this::nameKeys);
    }

    /** The towns whose longer name starts or ends with these words: {@code Frankfurt am Main} for {@code Frankfurt}. */
    synchronized List<Town> namedInPart(String name) {
        if (byPart == null) {
            byPart = index(this::partKeys);
        }
        return find(byPart, name, this::partKeys);
    }

    private long[] index(Function<Entry, Set<String>> keys) {
        LongStream.Builder index = LongStream.builder();
        for (int town = 0; town < records.entries().size(); town++) {
            for (String key : keys.apply(records.entries().get(town))) {
                index.add((long) key.hashCode() << Integer.SIZE | town);
            }
        }
        return index.build().sorted().toArray();
    }

    private List<Town> find(long[] index, String name, Function<Entry, Set<String>> keys) {
        Set<Town> towns = new LinkedHashSet<>();
        for (String key : TownNames.keys(name)) {
            int found = Arrays.binarySearch(index, (long) key.hashCode() << Integer.SIZE);
            for (int at = found < 0 ? ~found : found;
                    at < index.length && index[at] >> Integer.SIZE == key.hashCode();
                    at++) {
                Entry entry = records.entries().get((int) index[at]);
                if (!key.isEmpty() && keys.apply(entry).contains(key)) {
                    towns.add(records.town(entry));
                }
            }
        }
        return List.copyOf(towns);
    }

    private Set<String> nameKeys(Entry entry) {
        String name = records.name(entry);
        List<String> names = new ArrayList<>(List.of(name));
        // "Biel/Bienne" and "Halle (Saale)" go by their parts too, but not a district such as "Zürich (Kreis 8)".
        if ((name.contains("/") || name.contains("("))
                && !records.featureCode(entry).equals("PPLX")) {
            Collections.addAll(names, name.replaceAll("\\(.*", "").split("/"));
        }
        String others = otherNames.getProperty(records.country(entry) + "." + name.replace(' ', '_'));
        if (others != null) {
            Collections.addAll(names, others.split(","));
        }
        Set<String> keys = new HashSet<>();
        names.forEach(each -> keys.addAll(TownNames.keys(each)));
        return keys;
    }

    private Set<String> partKeys(Entry entry) {
        String name = records.name(entry);
        Set<String> keys = new HashSet<>();
        for (int at = 1; at < name.length() - 1; at++) {
            if (name.charAt(at) == ' ' || name.charAt(at) == '-') {
                keys.addAll(TownNames.keys(name.substring(0, at)));
                keys.addAll(TownNames.keys(name.substring(at)));
            }
        }
        keys.removeIf(key -> key.length() < SHORTEST_PART);
        return keys;
    }
}
