/** The editor that shows a model's declarations as forms and grids. */
@NullMarked
package org.refluo.ui.declarations;

import org.jspecify.annotations.NullMarked;
