/** Exercises to work by hand, and their answer keys, as pages to print. */
@NullMarked
package org.achci.worksheet;

import org.jspecify.annotations.NullMarked;
