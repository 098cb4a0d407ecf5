/** What the methods share that insert a node at each step. */
@NullMarked
package org.achci.method.insertion;

import org.jspecify.annotations.NullMarked;
