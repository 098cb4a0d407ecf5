/** The charts, in JFreeChart and the colours of a look. */
@NullMarked
package org.achci.figure.chart;

import org.jspecify.annotations.NullMarked;
