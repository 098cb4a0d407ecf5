/** How a picture is painted, in Java2D: one drawing for the screen and every export. */
@NullMarked
package org.achci.figure.paint;

import org.jspecify.annotations.NullMarked;
