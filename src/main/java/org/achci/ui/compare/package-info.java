/** The Compare tab: any two tours side by side, over the cost-ratio histogram. */
@NullMarked
package org.achci.ui.compare;

import org.jspecify.annotations.NullMarked;
