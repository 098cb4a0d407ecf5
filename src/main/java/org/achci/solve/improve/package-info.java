/** Local search from a finished tour. None of it is the paper's. */
@NullMarked
package org.achci.solve.improve;

import org.jspecify.annotations.NullMarked;
