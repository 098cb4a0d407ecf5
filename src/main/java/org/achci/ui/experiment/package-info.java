/** The Experiment tab: the paper's Table 1, its histograms and its timing plot. */
@NullMarked
package org.achci.ui.experiment;

import org.jspecify.annotations.NullMarked;
