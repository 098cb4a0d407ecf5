/** A lesson without a window: the pictures of its scenes, and slides of them. */
@NullMarked
package org.achci.lesson.export;

import org.jspecify.annotations.NullMarked;
