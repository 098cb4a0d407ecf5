package org.achci.format.table;

/**
 * The characters that may separate a table's cells. They are tried in this order, with the comma late because it may
 * also be a decimal mark.
 */
enum Separator {
    TAB('\t'),
    SEMICOLON(';'),
    COMMA(','),
    BAR('|'),
    BLANKS(' ');

    final char character;

    Separator(char character) {
        this.character = character;
    }
}
