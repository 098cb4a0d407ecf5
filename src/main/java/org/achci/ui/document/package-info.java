/** The instance being worked on: its history, its solution, and its file. */
@NullMarked
package org.achci.ui.document;

import org.jspecify.annotations.NullMarked;
