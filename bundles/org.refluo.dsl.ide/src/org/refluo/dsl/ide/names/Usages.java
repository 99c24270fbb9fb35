package org.refluo.dsl.ide.names;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.refluo.dsl.ide.service.Occurrence;
import org.refluo.dsl.ide.text.LineIndex;
import org.refluo.dsl.load.LoadedModel;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.optimization.diagnostic.Origin;

/**
 * All mentions of one name, in every model that can see it. A criterion and the columns and indicators that it reads
 * count as one name, and so do the columns that a requirement groups sites by, and one judge in several panels.
 */
public final class Usages {
    private final String name;
    private final FileContents texts;
    private final Collection<Path> others;
    private final Map<Path, Mentions> models = new LinkedHashMap<>();
    private final Set<Origin> homes = new HashSet<>();

    /** @param others models that might import the file of the name's declaration */
    public Usages(Mentions own, Mention start, FileContents texts, Collection<Path> others) {
        name = ModelTraversal.nameOf(start.target());
        this.texts = texts;
        this.others = others;
        homes.add(start.home());
        models.put(own.model().file(), own);
        loadThoseWith("import");
        boolean grew = true;
        while (grew) {
            grew = false;
            for (Mentions mentions : models.values()) {
                List<Set<Origin>> links = new ArrayList<>(mentions.groupedColumns(name));
                links.add(mentions.criterionAndItsData(name));
                links.add(mentions.judges(name));
                for (Set<Origin> linked : links) {
                    grew |= !Collections.disjoint(linked, homes) && homes.addAll(linked);
                }
            }
        }
    }

    /** By file, and in the order of its text. */
    public List<Occurrence> occurrences() {
        List<Occurrence> occurrences = new ArrayList<>();
        byFile().forEach((file, mentions) -> {
            LineIndex lines = new LineIndex(texts.read(file).orElse(""));
            for (Mention mention : mentions) {
                String line = lines.span(mention.origin().line() - 1).in(lines.text());
                occurrences.add(new Occurrence(mention.origin(), mention.declaration(), line));
            }
        });
        return occurrences;
    }

    String name() {
        return name;
    }

    /** The model that a declaration among the mentions is of. */
    LoadedModel modelOf(EObject declaration) {
        return models.values().stream()
                .map(Mentions::model)
                .filter(model -> model.sources().contains(SourceFile.of(declaration)))
                .findFirst()
                .orElseThrow();
    }

    Set<Origin> homes() {
        return homes;
    }

    Map<Path, List<Mention>> byFile() {
        Set<Origin> seen = new HashSet<>();
        return models.values().stream()
                .flatMap(mentions -> mentions.of(name, homes).stream())
                .filter(mention -> seen.add(mention.origin()))
                .sorted(Comparator.comparing(
                                (Mention mention) -> mention.origin().file())
                        .thenComparingInt(mention -> mention.origin().line())
                        .thenComparingInt(mention -> mention.origin().column()))
                .collect(Collectors.groupingBy(
                        mention -> mention.origin().file(), LinkedHashMap::new, Collectors.toList()));
    }

    /** The models that are one of the files or read one. */
    List<Mentions> readers(Set<Path> files) {
        files.forEach(file -> loadThoseWith(String.valueOf(file.getFileName())));
        return models.values().stream()
                .filter(mentions -> files.contains(mentions.model().file())
                        || !Collections.disjoint(files, mentions.model().dependencies()))
                .toList();
    }

    /** Loading is slow beside reading, so a model that cannot be concerned is left alone. */
    private void loadThoseWith(String word) {
        for (Path other : others) {
            Path file = other.toAbsolutePath().normalize();
            if (!models.containsKey(file) && texts.read(file).orElse("").contains(word)) {
                models.put(file, new Mentions(texts.load(file)));
            }
        }
    }
}
