/** What every method's run can tell of itself: its steps, its questions, its tables and its chart. */
@NullMarked
package org.achci.figure.walkthrough;

import org.jspecify.annotations.NullMarked;
