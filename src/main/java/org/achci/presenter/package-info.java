/** Turns a scene into what it shows, for the window and for every export. */
@NullMarked
package org.achci.presenter;

import org.jspecify.annotations.NullMarked;
