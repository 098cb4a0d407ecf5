/** What is in a picture, apart from colours, size and zoom. */
@NullMarked
package org.achci.figure.picture;

import org.jspecify.annotations.NullMarked;
