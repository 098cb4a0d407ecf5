/** What a step says: the timeline of a run, its sentences, and the verdicts. */
@NullMarked
package org.achci.figure.story;

import org.jspecify.annotations.NullMarked;
