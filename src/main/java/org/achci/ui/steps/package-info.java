/** The Steps tab: ACHCI one step at a time, with why, and what if. */
@NullMarked
package org.achci.ui.steps;

import org.jspecify.annotations.NullMarked;
