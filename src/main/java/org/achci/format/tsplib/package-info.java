/** TSPLIB and its relatives, our own format among them. */
@NullMarked
package org.achci.format.tsplib;

import org.jspecify.annotations.NullMarked;
