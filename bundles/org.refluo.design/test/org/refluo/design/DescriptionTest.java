package org.refluo.design;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.refluo.dsl.model.ModelPackage;
import org.refluo.dsl.scoping.ModelTraversal;
import org.w3c.dom.Document;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;

/** Whatever the {@code .odesign} names exists. Sirius would show a slip only as an empty label or a dead tool. */
class DescriptionTest {
    private static final Path BUNDLES = Session.ROOT.resolve("bundles");
    private static final Set<String> FEATURES_OF_SIRIUS = Set.of("sourceNode", "targetNode", "target");
    private static final Set<String> SERVICES_OF_AQL = Set.of("eContainer/0");

    private static Document description;
    private static List<String> values;

    @BeforeAll
    static void read() throws Exception {
        description = parse("description/refluo.odesign");
        values = attributes(description).map(Node::getNodeValue).toList();
    }

    @Test
    void everyTypeExists() {
        assertThat(matches(values.stream(), "model::(\\w+)").map(match -> match.group(1)))
                .isNotEmpty()
                .allMatch(name -> ModelPackage.eINSTANCE.getEClassifier(name) != null);
        assertThat(values("href")).contains(ModelPackage.eNS_URI + "#/");
    }

    @Test
    void everyFeatureExists() {
        Set<String> known = new HashSet<>(FEATURES_OF_SIRIUS);
        ModelTraversal.only(ModelPackage.eINSTANCE.getEClassifiers(), EClass.class).stream()
                .flatMap(type -> type.getEStructuralFeatures().stream())
                .map(EStructuralFeature::getName)
                .forEach(known::add);
        assertThat(matches(expressions(), "(?:\\.|^feature:)(\\w++)(?!\\()").map(match -> match.group(1)))
                .isNotEmpty()
                .isSubsetOf(known);
    }

    @Test
    void everyServiceExistsWithItsArgumentsAndIsUsed() throws Exception {
        Set<String> offered = new HashSet<>(SERVICES_OF_AQL);
        for (String name : values("qualifiedClassName")) {
            Class<?> services = Class.forName(name).getConstructor().getDeclaringClass();
            for (Method method : services.getDeclaredMethods()) {
                if (Modifier.isPublic(method.getModifiers())) {
                    offered.add(method.getName() + "/" + (method.getParameterCount() - 1));
                }
            }
        }
        assertThat(matches(expressions(), "\\.(\\w+)\\(([^()]*)\\)")
                        .map(call -> call.group(1) + "/"
                                + (call.group(2).isEmpty() ? 0 : call.group(2).split(",").length)))
                .hasSameElementsAs(offered);
    }

    @Test
    void everyReferenceWithinTheFileLeadsSomewhere() throws Exception {
        List<String> paths = matches(values.stream(), "(?<!\\S)//@\\S+")
                .map(MatchResult::group)
                .distinct()
                .toList();
        assertThat(paths).isNotEmpty();
        for (String path : paths) {
            assertThat(at(path)).as(path).hasSize(1);
        }
    }

    @Test
    void everyIconExists() {
        assertThat(values.stream().filter(value -> value.endsWith(".svg")))
                .isNotEmpty()
                .allSatisfy(
                        icon -> assertThat(BUNDLES.resolve(icon.substring(1))).isRegularFile());
    }

    /** Without a tool of its own, Sirius would delete an element from the tree and not from the text. */
    @Test
    void everyMappingSaysHowItIsDeleted() throws Exception {
        assertThat(XPathFactory.newInstance()
                        .newXPath()
                        .evaluate(
                                "//*[@semanticCandidatesExpression][not(@deletionDescription or delete)]/@name",
                                description))
                .isEmpty();
    }

    @Test
    void everyClassOfThePluginExists() throws Exception {
        List<Class<?>> classes = new ArrayList<>();
        for (Node attribute : attributes(parse("plugin.xml")).toList()) {
            if (Set.of("class", "filter").contains(attribute.getNodeName())) {
                classes.add(Class.forName(
                        attribute.getNodeValue(), false, getClass().getClassLoader()));
            }
        }
        assertThat(classes).contains(ModelPackage.class);
    }

    /** The elements of the {@code .odesign} that an address of EMF leads to. */
    static List<Node> at(String address) throws Exception {
        String steps = address.substring(1).replace("@", "").replace("[", "[@").replace("%20", " ");
        String query = "/*"
                + Pattern.compile("\\.(\\d+)")
                        .matcher(steps)
                        .replaceAll(index -> "[" + (Integer.parseInt(index.group(1)) + 1) + "]");
        NodeList found = (NodeList) XPathFactory.newInstance()
                .newXPath()
                .evaluate(query, parse("description/refluo.odesign"), XPathConstants.NODESET);
        return IntStream.range(0, found.getLength()).mapToObj(found::item).toList();
    }

    private static Document parse(String file) throws Exception {
        return DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(BUNDLES.resolve("org.refluo.design").resolve(file).toFile());
    }

    private static Stream<Node> attributes(Document document) {
        NodeList elements = document.getElementsByTagName("*");
        return IntStream.range(0, elements.getLength()).boxed().flatMap(element -> {
            NamedNodeMap attributes = elements.item(element).getAttributes();
            return IntStream.range(0, attributes.getLength()).mapToObj(attributes::item);
        });
    }

    private static List<String> values(String attribute) {
        return attributes(description)
                .filter(node -> node.getNodeName().equals(attribute))
                .map(Node::getNodeValue)
                .toList();
    }

    private static Stream<String> expressions() {
        return values.stream().filter(value -> value.startsWith("aql:") || value.startsWith("feature:"));
    }

    private static Stream<MatchResult> matches(Stream<String> texts, String pattern) {
        return texts.flatMap(text -> Pattern.compile(pattern).matcher(text).results());
    }
}
