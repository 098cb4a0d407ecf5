/** What outlasts the window: the scene at which it was left, and a copy of unsaved edits. */
@NullMarked
package org.achci.ui.session;

import org.jspecify.annotations.NullMarked;
