/** What a method asks on a worksheet, and the answers for the key, apart from the layout of the page. */
@NullMarked
package org.achci.figure.task;

import org.jspecify.annotations.NullMarked;
