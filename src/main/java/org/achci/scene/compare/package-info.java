/** What Compare shows of a scene, as far as that needs no window: its two tours, their words and their charts. */
@NullMarked
package org.achci.scene.compare;

import org.jspecify.annotations.NullMarked;
