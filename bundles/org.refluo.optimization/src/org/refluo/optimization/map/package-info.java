/** What a map shows besides results: a model's locations, and the user's own layers. */
@NullMarked
package org.refluo.optimization.map;

import org.jspecify.annotations.NullMarked;
