/** A lorry's ways over an OpenStreetMap extract, found with GraphHopper. */
@NullMarked
package org.refluo.roads;

import org.jspecify.annotations.NullMarked;
