/** What is in a picture, apart from colours, size and zoom. */
@NullMarked
package org.achci.figure.scene;

import org.jspecify.annotations.NullMarked;
