/** Shares the height of the window between the editors and the views under them. */
@NullMarked
package org.refluo.ui.layout;

import org.jspecify.annotations.NullMarked;
