package org.achci.format.table;

/** How a cell's value is stored. Every cell of a text file is text, whereas a workbook also stores numbers. */
enum CellType {
    TEXT,
    NUMBER,
    /** A number that is shown as a date or a time, and is stored as a count of days. */
    DAYS
}
