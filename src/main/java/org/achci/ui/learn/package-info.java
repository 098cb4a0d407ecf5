/** The lessons. */
@NullMarked
package org.achci.ui.learn;

import org.jspecify.annotations.NullMarked;
