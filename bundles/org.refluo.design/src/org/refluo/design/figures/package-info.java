/** What an {@code .odesign} file has no words for: margins in the boxes, and room for the labels of arrows. */
@NullMarked
package org.refluo.design.figures;

import org.jspecify.annotations.NullMarked;
