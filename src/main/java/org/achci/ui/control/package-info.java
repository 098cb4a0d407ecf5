/** Small controls that several features use. */
@NullMarked
package org.achci.ui.control;

import org.jspecify.annotations.NullMarked;
