/** What the window remembers, and how it looks. */
@NullMarked
package org.achci.ui.settings;

import org.jspecify.annotations.NullMarked;
