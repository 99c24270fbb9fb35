/** Keeps runs on disk, each with the text of its model. */
@NullMarked
package org.refluo.report.history;

import org.jspecify.annotations.NullMarked;
