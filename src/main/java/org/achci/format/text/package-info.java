/**
 * What all formats share: decoding bytes, reading lines and numbers, reporting errors, and writing files atomically.
 */
@NullMarked
package org.achci.format.text;

import org.jspecify.annotations.NullMarked;
