/** What is in the picture of a step or a tour, apart from colours and size. */
@NullMarked
package org.achci.figure.scene;

import org.jspecify.annotations.NullMarked;
