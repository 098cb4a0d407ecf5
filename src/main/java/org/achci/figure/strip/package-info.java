/** Paints a picture as the order strip: the walk as a straight line, with its scores and loads. */
@NullMarked
package org.achci.figure.strip;

import org.jspecify.annotations.NullMarked;
