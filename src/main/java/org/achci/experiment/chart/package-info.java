/** An experiment's charts, and the files of its results. */
@NullMarked
package org.achci.experiment.chart;

import org.jspecify.annotations.NullMarked;
