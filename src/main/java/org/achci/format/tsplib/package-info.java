/** TSPLIB and the formats derived from it, which include this program's own. */
@NullMarked
package org.achci.format.tsplib;

import org.jspecify.annotations.NullMarked;
