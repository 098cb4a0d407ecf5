/** Reads, writes and edits a lesson as Markdown. */
@NullMarked
package org.achci.lesson.file;

import org.jspecify.annotations.NullMarked;
