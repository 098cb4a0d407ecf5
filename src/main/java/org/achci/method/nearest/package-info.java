/** The words and pictures for each step of nearest neighbour. */
@NullMarked
package org.achci.method.nearest;

import org.jspecify.annotations.NullMarked;
