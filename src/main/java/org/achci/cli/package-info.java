/** The command line, with one small class per command. */
@NullMarked
package org.achci.cli;

import org.jspecify.annotations.NullMarked;
