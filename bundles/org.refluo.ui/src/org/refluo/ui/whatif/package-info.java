/** What follows a first optimum: keeping a site open or closed, asking why, and the runs that are kept for comparison. */
@NullMarked
package org.refluo.ui.whatif;

import org.jspecify.annotations.NullMarked;
