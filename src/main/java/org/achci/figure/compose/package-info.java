/** Puts maps, strips and a legend together as a figure or a slide: one drawing for the screen and every export. */
@NullMarked
package org.achci.figure.compose;

import org.jspecify.annotations.NullMarked;
