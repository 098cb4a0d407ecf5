/** Paints a picture as a map, one layer over another, with its labels and its close-up. */
@NullMarked
package org.achci.figure.map;

import org.jspecify.annotations.NullMarked;
