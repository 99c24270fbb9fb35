/** Fills in the coordinates that locations lack, from the gazetteer, where the locations are written. */
@NullMarked
package org.refluo.dsl.ide.places;

import org.jspecify.annotations.NullMarked;
