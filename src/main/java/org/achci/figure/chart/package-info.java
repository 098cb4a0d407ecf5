/** The charts, in JFreeChart and in the colours of a theme. */
@NullMarked
package org.achci.figure.chart;

import org.jspecify.annotations.NullMarked;
