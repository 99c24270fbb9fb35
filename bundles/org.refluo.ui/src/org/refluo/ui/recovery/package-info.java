/** Keeps a copy of every unsaved text on disk, and offers the copies after Refluo was killed or crashed. */
@NullMarked
package org.refluo.ui.recovery;

import org.jspecify.annotations.NullMarked;
