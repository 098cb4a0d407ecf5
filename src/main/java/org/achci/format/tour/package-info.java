/** Tours as other solvers write them. */
@NullMarked
package org.achci.format.tour;

import org.jspecify.annotations.NullMarked;
