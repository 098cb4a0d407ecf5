/**
 * Reads and writes instances and tours. {@link org.achci.format.Inputs} and {@link org.achci.format.Outputs} are the
 * entry points.
 */
@NullMarked
package org.achci.format;

import org.jspecify.annotations.NullMarked;
