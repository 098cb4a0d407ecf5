package org.achci.format.table;

/** What stands between a table's cells. They are tried in this order, as a comma may also be a decimal mark. */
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
