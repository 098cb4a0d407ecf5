/** The list of methods, and the run of one on an instance, beside its yardstick. */
@NullMarked
package org.achci.method;

import org.jspecify.annotations.NullMarked;
