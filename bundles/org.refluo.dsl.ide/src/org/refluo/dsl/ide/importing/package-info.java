/** Makes a declaration, and a first study, of a spreadsheet and a user's choices. No toolkit is used. */
@NullMarked
package org.refluo.dsl.ide.importing;

import org.jspecify.annotations.NullMarked;
