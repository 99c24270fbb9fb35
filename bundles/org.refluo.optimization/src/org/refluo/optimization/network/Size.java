package org.refluo.optimization.network;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.diagnostic.Origin;

/**
 * One of the sizes in which a node's sites can be built.
 *
 * @param values any of capacity, minimum, opening cost, fixed cost, unit cost and existing
 */
public record Size(String name, Map<NodeValue, SiteValue> values, Origin origin) {

    public @Nullable SiteValue value(NodeValue key) {
        return values.get(key);
    }

    Size mapValues(ValueMapper<SiteValue> mapper) {
        return new Size(name, NodeValue.map(values, " of size " + name, mapper), origin);
    }
}
