package org.refluo.optimization.network;

import java.util.EnumMap;
import java.util.Map;
import org.refluo.optimization.network.ValueLabel.Role;

/** The values that a {@link Node} or one of its {@link Size}s can have, beside those of its activities. */
public enum NodeValue {
    /** The most throughput of an open site in a period. A node's and a size's both hold. */
    CAPACITY("the capacity", Role.LIMIT),
    /** The least throughput of an open site in a period. A node's and a size's both hold. */
    MINIMUM("the minimum", Role.LIMIT),
    OPENING_COST("the opening cost", Role.DATUM),
    FIXED_COST("the fixed cost", Role.DATUM),
    /** Of a size, for each unit of throughput. */
    UNIT_COST("the cost", Role.DATUM),
    /** Lets an open site close for good. */
    CLOSING_COST("the closing cost", Role.DATUM),
    /** The most capacity that a site may add in all. */
    EXPANSION_MAX("the max of the expansion", Role.LIMIT),
    /** For each unit of capacity, when it is added. An {@code expansion} that names no value has this one, as 0. */
    EXPANSION_COST("the cost of the expansion", Role.DATUM),
    /** For each unit of added capacity, in each period. */
    EXPANSION_UPKEEP("the upkeep of the expansion", Role.DATUM),
    /** False where a site is shut. */
    AVAILABLE("the availability", Role.CONDITION),
    /** The periods in which opening and growth may be paid for. */
    BUILDABLE("the building periods", Role.CONDITION),
    /**
     * The sites that are open before the first period, and read in the first. Of a size, those that have this size; a
     * site that only the node's condition names has the first.
     */
    EXISTING("the existing sites", Role.CONDITION),
    /** From paying for opening or growth until it takes effect; the same in every period. */
    LEAD_TIME("the lead time", Role.DELAY);

    private final ValueLabel label;

    NodeValue(String subject, Role role) {
        label = new ValueLabel(subject, role);
    }

    public ValueLabel label() {
        return label;
    }

    /** @param owner is added to each subject */
    static Map<NodeValue, SiteValue> map(
            Map<NodeValue, SiteValue> values, String owner, ValueMapper<SiteValue> mapper) {
        Map<NodeValue, SiteValue> mapped = new EnumMap<>(NodeValue.class);
        for (NodeValue key : values()) {
            SiteValue value = values.get(key);
            if (value != null) {
                mapped.put(key, mapper.map(new ValueLabel(key.label.subject() + owner, key.label.role()), value));
            }
        }
        return mapped;
    }
}
