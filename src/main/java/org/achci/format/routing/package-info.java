/** The plain-text layouts of public routing benchmarks. */
@NullMarked
package org.achci.format.routing;

import org.jspecify.annotations.NullMarked;
