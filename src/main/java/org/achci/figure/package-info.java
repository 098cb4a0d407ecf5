/** What a step, a tour or a chart looks like and says, for the screen and for export alike. */
@NullMarked
package org.achci.figure;

import org.jspecify.annotations.NullMarked;
