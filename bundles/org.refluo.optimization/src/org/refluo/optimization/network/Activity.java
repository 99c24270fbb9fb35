package org.refluo.optimization.network;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.value.Uncertain;

/** What a node does with one material. A statement that lists several materials becomes one activity for each. */
public sealed interface Activity {
    /** Of a recipe, the first. */
    Material material();

    /** What one unit of it handles: one unit of its material, unless it is a recipe. */
    default List<Ingredient> ingredients() {
        return List.of(new Ingredient(material(), null));
    }

    /** Its material, or those of a recipe, such as {@code wood + nail}. */
    default String name() {
        return ingredients().stream().map(one -> one.material().name()).collect(Collectors.joining(" + "));
    }

    /** The outputs of a process, or the returns of a sink. */
    default List<Yield> yields() {
        return List.of();
    }

    /** The mass that one unit of it takes. */
    default Uncertain massTaken(int site, int period) {
        return ingredients().stream()
                .filter(input -> !input.material().counted())
                .map(input -> input.at(site, period))
                .reduce(Uncertain.ZERO, Uncertain::plus);
    }

    /** The mass that one unit of it yields, the rest aside. */
    default Uncertain massYielded(int site, int period) {
        Uncertain sum = Uncertain.ZERO;
        for (Yield output : yields()) {
            SiteValue share = output.share();
            if (share != null && !output.material().counted()) {
                sum = sum.plus(share.at(site, period));
            }
        }
        return sum;
    }

    /** The same statement with each of its values replaced. */
    Activity mapValues(ValueMapper<SiteValue> mapper);

    /** Per unit handled, or for a store per unit left at the end of a period. */
    @Nullable
    SiteValue cost();

    @Nullable
    SiteValue max();

    default @Nullable SiteValue min() {
        return null;
    }

    Origin origin();

    /** The word that begins the statement. */
    String keyword();

    /** Whether it draws its material from what the site receives. */
    default boolean takesIn() {
        return !(this instanceof Supply || this instanceof Offer);
    }

    /** The materials that it draws from what the site receives. */
    default List<Material> inputs() {
        return takesIn() ? ingredients().stream().map(Ingredient::material).toList() : List.of();
    }

    /** Whether its material goes on, unchanged, to be shipped. */
    default boolean shipsItsMaterial() {
        return !takesIn() || this instanceof Pass;
    }

    /** The materials that it gives the site to ship. */
    default List<Material> outputs() {
        return shipsItsMaterial()
                ? List.of(material())
                : yields().stream().map(Yield::material).distinct().toList();
    }

    private static @Nullable SiteValue mapCost(Activity activity, ValueMapper<SiteValue> mapper) {
        return mapper.mapIfGiven(ValueLabel.datum("the cost of " + quoted(activity)), activity.cost());
    }

    private static @Nullable SiteValue mapMin(Activity activity, ValueMapper<SiteValue> mapper) {
        return mapper.mapIfGiven(ValueLabel.limit("the min of " + quoted(activity)), activity.min());
    }

    private static @Nullable SiteValue mapMax(Activity activity, ValueMapper<SiteValue> mapper) {
        return mapper.mapIfGiven(ValueLabel.limit("the max of " + quoted(activity)), activity.max());
    }

    private static List<Yield> mapYields(Activity activity, ValueMapper<SiteValue> mapper) {
        return activity.yields().stream()
                .map(output -> output.mapValues(activity.name(), mapper))
                .toList();
    }

    private static String quoted(Activity activity) {
        return "'" + activity.keyword() + " " + activity.name() + "'";
    }

    /** All of the amount must leave the source. */
    record Supply(
            Material material, SiteValue amount, @Nullable SiteValue cost, Origin origin) implements Activity {
        @Override
        public @Nullable SiteValue max() {
            return null;
        }

        @Override
        public String keyword() {
            return "supplies";
        }

        @Override
        public Activity mapValues(ValueMapper<SiteValue> mapper) {
            SiteValue cost = mapCost(this, mapper);
            return new Supply(material, mapper.map(ValueLabel.datum("the supply of " + name()), amount), cost, origin);
        }
    }

    /** The plan chooses how much leaves the source. */
    record Offer(
            Material material,
            @Nullable SiteValue min,
            @Nullable SiteValue max,
            @Nullable SiteValue cost,
            Origin origin)
            implements Activity {
        @Override
        public String keyword() {
            return "offers";
        }

        @Override
        public Activity mapValues(ValueMapper<SiteValue> mapper) {
            return new Offer(material, mapMin(this, mapper), mapMax(this, mapper), mapCost(this, mapper), origin);
        }
    }

    /** The material goes on unchanged. */
    record Pass(
            Material material,
            @Nullable SiteValue max,
            @Nullable SiteValue cost,
            Origin origin) implements Activity {
        @Override
        public String keyword() {
            return "passes";
        }

        @Override
        public Activity mapValues(ValueMapper<SiteValue> mapper) {
            return new Pass(material, mapMax(this, mapper), mapCost(this, mapper), origin);
        }
    }

    /**
     * Materials become others. Several processes for one material are alternatives.
     *
     * @param ingredients one without an amount, or those of a recipe; no material twice
     * @param max like the cost and the yields, for units of the process
     * @param unbalanced whether it may put out more or less mass than it takes
     */
    record Process(
            List<Ingredient> ingredients,
            @Nullable SiteValue max,
            @Nullable SiteValue cost,
            List<Yield> yields,
            boolean unbalanced,
            Origin origin)
            implements Activity {

        /** A balanced process of one material. */
        public Process(
                Material material,
                @Nullable SiteValue max,
                @Nullable SiteValue cost,
                List<Yield> yields,
                Origin origin) {
            this(List.of(new Ingredient(material, null)), max, cost, yields, false, origin);
        }

        @Override
        public Material material() {
            return ingredients.get(0).material();
        }

        @Override
        public String keyword() {
            return "process";
        }

        @Override
        public Activity mapValues(ValueMapper<SiteValue> mapper) {
            List<Ingredient> recipe = ingredients.stream()
                    .map(one -> new Ingredient(
                            one.material(),
                            mapper.mapIfGiven(
                                    ValueLabel.datum(
                                            "the amount of " + one.material().name() + " in " + quoted(this)),
                                    one.amount())))
                    .toList();
            return new Process(
                    recipe, mapMax(this, mapper), mapCost(this, mapper), mapYields(this, mapper), unbalanced, origin);
        }

        /** Whether it is measured in units of its own, rather than in its one material. */
        public boolean isRecipe() {
            return ingredients.get(0).amount() != null;
        }

        /** The output that takes what the others leave, if one does. */
        public @Nullable Material rest() {
            return yields.stream()
                    .filter(Yield::isRest)
                    .map(Yield::material)
                    .findFirst()
                    .orElse(null);
        }
    }

    /**
     * What is received may wait for a later period.
     *
     * @param initial read in the first period
     * @param last the {@code final} stock, read in the last period
     */
    record Store(
            Material material,
            @Nullable SiteValue initial,
            @Nullable SiteValue min,
            @Nullable SiteValue max,
            @Nullable SiteValue last,
            @Nullable SiteValue cost,
            Origin origin)
            implements Activity {
        @Override
        public String keyword() {
            return "stores";
        }

        @Override
        public Activity mapValues(ValueMapper<SiteValue> mapper) {
            SiteValue cost = mapCost(this, mapper);
            return new Store(
                    material,
                    mapper.mapIfGiven(ValueLabel.datum("the initial stock of " + name()), initial),
                    mapMin(this, mapper),
                    mapMax(this, mapper),
                    mapper.mapIfGiven(ValueLabel.datum("the final stock of " + name()), last),
                    cost,
                    origin);
        }
    }

    /**
     * The material leaves the network.
     *
     * @param yields what comes back of it, to be shipped on; none is the rest
     */
    record Accept(
            Material material,
            @Nullable SiteValue min,
            @Nullable SiteValue max,
            @Nullable SiteValue cost,
            @Nullable SiteValue price,
            List<Yield> yields,
            Origin origin)
            implements Activity {

        /** Without returns. */
        public Accept(
                Material material,
                @Nullable SiteValue min,
                @Nullable SiteValue max,
                @Nullable SiteValue cost,
                @Nullable SiteValue price,
                Origin origin) {
            this(material, min, max, cost, price, List.of(), origin);
        }

        @Override
        public String keyword() {
            return "accepts";
        }

        @Override
        public Activity mapValues(ValueMapper<SiteValue> mapper) {
            return new Accept(
                    material,
                    mapMin(this, mapper),
                    mapMax(this, mapper),
                    mapCost(this, mapper),
                    mapper.mapIfGiven(ValueLabel.datum("the price of " + name()), price),
                    mapYields(this, mapper),
                    origin);
        }
    }
}
