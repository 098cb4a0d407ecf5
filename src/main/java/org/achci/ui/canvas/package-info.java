/** The canvas: drawing, zoom and pan, and editing an instance by hand. */
@NullMarked
package org.achci.ui.canvas;

import org.jspecify.annotations.NullMarked;
