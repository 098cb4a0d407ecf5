/** The words and pictures for each move of tidying up. */
@NullMarked
package org.achci.method.tidy;

import org.jspecify.annotations.NullMarked;
