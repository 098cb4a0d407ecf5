/** What every method's run shows of itself: its steps, its questions and its tables. */
@NullMarked
package org.achci.figure.walkthrough;

import org.jspecify.annotations.NullMarked;
