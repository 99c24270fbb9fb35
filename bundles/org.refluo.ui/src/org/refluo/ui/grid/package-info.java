/** Tables of a model and data files as grids, on NatTable. */
@NullMarked
package org.refluo.ui.grid;

import org.jspecify.annotations.NullMarked;
