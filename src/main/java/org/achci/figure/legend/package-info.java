/** Paints the legend, which explains the marks that the map and the strip have drawn. */
@NullMarked
package org.achci.figure.legend;

import org.jspecify.annotations.NullMarked;
