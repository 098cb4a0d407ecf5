/** Suites of instances, their results, and the published table to set beside them. */
@NullMarked
package org.achci.experiment;

import org.jspecify.annotations.NullMarked;
