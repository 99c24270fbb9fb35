/** Results as their JSON holds them, and what changes from one to another. */
@NullMarked
package org.refluo.report.compare;

import org.jspecify.annotations.NullMarked;
