/** Tours as other solvers write them, and as people type them. */
@NullMarked
package org.achci.format.tour;

import org.jspecify.annotations.NullMarked;
