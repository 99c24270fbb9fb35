/** Tests of the forms and the grids. */
@NullMarked
package org.refluo.ui.tests.forms;

import org.jspecify.annotations.NullMarked;
