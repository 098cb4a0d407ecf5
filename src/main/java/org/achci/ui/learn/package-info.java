/** Taking, giving and making a lesson. */
@NullMarked
package org.achci.ui.learn;

import org.jspecify.annotations.NullMarked;
