/**
 * Reads tables of points, orders or costs from texts and workbooks, and writes CSV.
 * {@link org.achci.format.table.Table} is the place to start.
 *
 * <p>A <i>shape</i> is what a table holds. A <i>title</i> is any lines above the table, a <i>header</i> is its row of
 * <i>headings</i>, and a column's <i>role</i> is what it is used for. An <i>order</i> is a pickup and a delivery in one
 * row, whereas a <i>stop</i> has a row of its own.
 */
@NullMarked
package org.achci.format.table;

import org.jspecify.annotations.NullMarked;
