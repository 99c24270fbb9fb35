/**
 * The statements of nodes and routes, each described once. Validation, syntax advice, completion, hover and the
 * property sheets read these descriptions, and {@code StatementsTest} holds them against the grammar.
 */
@NullMarked
package org.refluo.dsl.statement;

import org.jspecify.annotations.NullMarked;
