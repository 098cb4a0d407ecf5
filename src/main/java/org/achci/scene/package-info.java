/** What the window shows, as one immutable value that needs no window. */
@NullMarked
package org.achci.scene;

import org.jspecify.annotations.NullMarked;
