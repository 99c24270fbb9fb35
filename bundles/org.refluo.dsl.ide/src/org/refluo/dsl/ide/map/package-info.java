/** What the map shows of a model before any run, and the edits that are made on it. */
@NullMarked
package org.refluo.dsl.ide.map;

import org.jspecify.annotations.NullMarked;
