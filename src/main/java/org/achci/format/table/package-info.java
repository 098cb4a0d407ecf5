/** Tables from spreadsheets: points, orders and costs. */
@NullMarked
package org.achci.format.table;

import org.jspecify.annotations.NullMarked;
