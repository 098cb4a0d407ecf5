/** The list of methods, the choice of one, and its run on an instance. */
@NullMarked
package org.achci.method;

import org.jspecify.annotations.NullMarked;
