/** What surrounds the tabs and ties the features together: menus, toolbar, keys, messages and the status bar. */
@NullMarked
package org.achci.ui.frame;

import org.jspecify.annotations.NullMarked;
