/** Work off the JavaFX thread, with progress and cancelling, and the messages that come of it. */
@NullMarked
package org.achci.ui.work;

import org.jspecify.annotations.NullMarked;
