/** The Explore tab: what a change did and why, where else a node could go, and which shapes suit the method. */
@NullMarked
package org.achci.ui.explore;

import org.jspecify.annotations.NullMarked;
