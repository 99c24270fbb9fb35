/** The manual inside the workbench. It is drawn with plain text widgets, since a desktop may have no browser to embed. */
@NullMarked
package org.refluo.ui.help;

import org.jspecify.annotations.NullMarked;
