/** Forms over the properties of a model's elements. A value that is entered becomes an edit of the text. */
@NullMarked
package org.refluo.ui.form;

import org.jspecify.annotations.NullMarked;
