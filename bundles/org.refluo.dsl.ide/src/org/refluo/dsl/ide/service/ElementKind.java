package org.refluo.dsl.ide.service;

/** What a piece of a model is; it chooses a colour or an icon. */
public enum ElementKind {
    KEYWORD,
    COMMENT,
    STRING,
    NUMBER,
    OPERATOR,
    /** A measure, a function, or a name such as {@code distance} and {@code rest}. */
    BUILT_IN,
    METHOD,
    OPTION,
    IMPORT,
    UNITS,
    PARAMETER,
    SCENARIO,
    SCALE,
    TERM,
    CRITERION,
    LOCATIONS,
    SITE,
    COLUMN,
    WEIGHTS,
    JUDGE,
    RANKING,
    MATERIAL,
    NETWORK,
    SOURCE,
    FACILITY,
    SINK,
    SIZE,
    ROUTE,
    INDICATOR,
    REQUIREMENT,
    PLAN,
    FILE,
    TEMPLATE
}
