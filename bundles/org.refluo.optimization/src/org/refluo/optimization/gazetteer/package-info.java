/** The world's towns, by name and by place. No result depends on them: they fill in coordinates and label maps. */
@NullMarked
package org.refluo.optimization.gazetteer;

import org.jspecify.annotations.NullMarked;
