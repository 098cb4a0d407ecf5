/** The words and pictures for each step of ACHCI. */
@NullMarked
package org.achci.method.achci;

import org.jspecify.annotations.NullMarked;
