/** Sentences that know which nodes they name, and the words that a learner needs. */
@NullMarked
package org.achci.figure.text;

import org.jspecify.annotations.NullMarked;
