/** Bytes, text, lines and numbers, as every format needs them, and writing a file safely. */
@NullMarked
package org.achci.format.text;

import org.jspecify.annotations.NullMarked;
