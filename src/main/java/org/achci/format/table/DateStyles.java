package org.achci.format.table;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** The cell styles of a workbook that show a number as a date or a time. */
final class DateStyles {
    /** The ids of the built-in date and time formats, which a workbook uses without defining them. */
    private static final Pattern BUILT_IN = Pattern.compile("1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8]");

    /** Literal text, colours and locales in a format code. Elapsed time, such as [h], is the one bracket that stays. */
    private static final Pattern LITERAL = Pattern.compile("(?i)\"[^\"]*+\"|[\\\\_*].|\\[(?![hms]++\\])[^\\]]*+\\]");

    private static final Pattern DATE_FIELD = Pattern.compile("(?i)[ymdhs]");

    private final Map<String, Boolean> isDateByFormatId = new HashMap<>();
    private final BitSet styles = new BitSet();

    /** Takes a start tag of styles.xml, and returns whether later tags are still needed. */
    boolean take(XMLStreamReader xml) throws XMLStreamException {
        if (xml.getLocalName().equals("numFmt")) {
            String fields =
                    LITERAL.matcher(WorkbookParts.attribute(xml, "formatCode")).replaceAll("");
            isDateByFormatId.put(
                    WorkbookParts.attribute(xml, "numFmtId"),
                    DATE_FIELD.matcher(fields).find());
        }
        if (!xml.getLocalName().equals("cellXfs")) {
            return true;
        }
        for (int style = 0; WorkbookParts.nextWithin(xml, "cellXfs"); ) {
            if (xml.getLocalName().equals("xf")) {
                String id = WorkbookParts.attribute(xml, "numFmtId");
                styles.set(
                        style++,
                        isDateByFormatId.getOrDefault(id, BUILT_IN.matcher(id).matches()));
            }
        }
        return false;
    }

    /** Returns whether a cell with this style attribute is shown as a date or a time. */
    boolean includes(String style) {
        return styles.get(style.isEmpty() ? 0 : Integer.parseInt(style));
    }
}
