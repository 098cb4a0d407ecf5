/** One class per algorithm. ACHCI returns a trace, and never draws or waits. */
@NullMarked
package org.achci.solve;

import org.jspecify.annotations.NullMarked;
