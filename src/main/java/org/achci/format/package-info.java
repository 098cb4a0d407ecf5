/** One reader or writer per file format. */
@NullMarked
package org.achci.format;

import org.jspecify.annotations.NullMarked;
