/** Data files and the tables of a model as rows and columns, whose edits are edits of the text. No toolkit is used. */
@NullMarked
package org.refluo.dsl.ide.grid;

import org.jspecify.annotations.NullMarked;
