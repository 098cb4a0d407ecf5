/** The window. Each feature is a sub-package with a view, and a view model that is tested without one. */
@NullMarked
package org.achci.ui;

import org.jspecify.annotations.NullMarked;
