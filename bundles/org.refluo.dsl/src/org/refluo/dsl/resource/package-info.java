/** The language as Xtext's services, for tools that load models through EMF. Each hands its work to Refluo's own. */
@NullMarked
package org.refluo.dsl.resource;

import org.jspecify.annotations.NullMarked;
