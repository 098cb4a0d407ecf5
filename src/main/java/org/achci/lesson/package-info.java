/** A lesson as a value: its scenes, their words and their goals. */
@NullMarked
package org.achci.lesson;

import org.jspecify.annotations.NullMarked;
