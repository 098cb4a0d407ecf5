/** What a change to an instance does to a method's tour and why, and the search for changes that matter. */
@NullMarked
package org.achci.explore;

import org.jspecify.annotations.NullMarked;
