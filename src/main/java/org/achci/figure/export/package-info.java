/** Drawings as files: PNG, SVG, PDF, numbered frames, animated GIF and a web page. None needs a display. */
@NullMarked
package org.achci.figure.export;

import org.jspecify.annotations.NullMarked;
