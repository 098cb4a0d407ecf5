/** Marks the tours that students hand in, for the check command and for Compare alike. */
@NullMarked
package org.achci.marking;

import org.jspecify.annotations.NullMarked;
