/** How two solutions differ, and what each source costs. It reads results, and solves nothing. */
@NullMarked
package org.refluo.optimization.plan.comparison;

import org.jspecify.annotations.NullMarked;
