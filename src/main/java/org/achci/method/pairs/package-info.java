/** The words and pictures for each step of pair insertion. */
@NullMarked
package org.achci.method.pairs;

import org.jspecify.annotations.NullMarked;
