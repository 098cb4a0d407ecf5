/** What the methods share that start from the depot alone, and insert a node at each step. */
@NullMarked
package org.achci.method.insertion;

import org.jspecify.annotations.NullMarked;
