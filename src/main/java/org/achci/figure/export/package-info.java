/** Drawings as files: PNG, SVG, numbered frames and animated GIF. None needs a display. */
@NullMarked
package org.achci.figure.export;

import org.jspecify.annotations.NullMarked;
