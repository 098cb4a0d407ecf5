/** The step controller: play, pause, speed, back and scrub. */
@NullMarked
package org.achci.ui.player;

import org.jspecify.annotations.NullMarked;
