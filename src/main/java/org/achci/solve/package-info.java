/**
 * The algorithms that build tours. They return immutable records of what they did, and never draw or wait.
 *
 * <p>A <i>subtour</i>, or <i>ring</i>, is the closed tour through the nodes that have been inserted so far. A node
 * outside it is <i>ready</i> when all its parents are inside. Its <i>valid segment</i> is the part of the subtour from
 * its latest parent back to the depot, where it may be inserted. For a node k between i and j, <i>via</i> is C(i,k) +
 * C(k,j), the <i>detour</i> is via − C(i,j), and the <i>ratio</i> is via / C(i,j).
 *
 * <p>A solver is cancelled by an exception from its {@link org.achci.solve.Progress}, which reaches the caller
 * unchanged.
 */
@NullMarked
package org.achci.solve;

import org.jspecify.annotations.NullMarked;
