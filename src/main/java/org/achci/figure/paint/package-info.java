/** What every drawing paints with, in Java2D: colours, fonts, pens, shapes and the viewport. */
@NullMarked
package org.achci.figure.paint;

import org.jspecify.annotations.NullMarked;
