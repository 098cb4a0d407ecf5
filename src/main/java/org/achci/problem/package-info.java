/** Instances, precedence, metrics, tours and layouts: immutable, and valid once built. */
@NullMarked
package org.achci.problem;

import org.jspecify.annotations.NullMarked;
