/** Local search that improves a finished tour. It is this project's addition, and not part of the paper. */
@NullMarked
package org.achci.solve.improve;

import org.jspecify.annotations.NullMarked;
