package org.achci.format.table;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.achci.format.text.ByteSource;
import org.achci.format.text.Numbers;
import org.achci.problem.InputException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.FilenameUtils;

/**
 * Reads the XML files inside a workbook. Tags are matched by their local names, because strict Open XML differs from
 * the usual kind only in its namespaces.
 */
final class WorkbookParts {
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
    private static final Pattern PLAIN = Pattern.compile("0|-?[1-9]\\d*+(?:\\.\\d++(?<!0))?");

    /** A sheet's name and visibility, and the path of its XML file in the archive. */
    record Tab(String name, boolean visible, String part) {}

    /** A cell's stored value as text, and whether a formula gave that value. */
    record Cell(String text, CellType type, boolean formula) {
        boolean isFormulaAtZero() {
            return formula && text.equals("0");
        }
    }

    interface Visitor {
        /** Takes a start tag, and returns whether to go on. */
        boolean visit(XMLStreamReader xml) throws XMLStreamException;
    }

    final List<Tab> tabs = new ArrayList<>();
    private final List<String> strings = new ArrayList<>();
    private final Map<String, ZipArchiveEntry> entries = new HashMap<>();
    private final DateStyles dateStyles = new DateStyles();
    private final ZipFile zip;

    /** Whether the workbook's writer left it to the spreadsheet to calculate the formulas on opening. */
    boolean asksForRecalculation;

    WorkbookParts(ByteSource bytes) throws IOException {
        zip = WorkbookLimits.open(bytes);
        zip.stream().forEach(entry -> entries.put(key(entry.getName()), entry));
        String book = endingIn("workbook.xml");
        if (book.isEmpty()) {
            throw new InputException(
                    "this is a zip archive, but no .xlsx workbook; unpack it, or if it is a spreadsheet (.ods,"
                            + " .numbers), save it as .xlsx or CSV");
        }
        String folder = FilenameUtils.getPath(book);
        Map<String, String> targets = new HashMap<>();
        visit(folder + "_rels/" + FilenameUtils.getName(book) + ".rels", xml -> {
            String target = attribute(xml, "Target");
            targets.put(attribute(xml, "Id"), target.startsWith("/") ? target : folder + target);
            return true;
        });
        visit(book, xml -> {
            if (xml.getLocalName().equals("sheet")) {
                boolean visible = !attribute(xml, "state").matches("hidden|veryHidden");
                tabs.add(new Tab(
                        decoded(attribute(xml, "name")), visible, targets.getOrDefault(attribute(xml, "id"), "")));
            } else if (xml.getLocalName().equals("calcPr")) {
                asksForRecalculation = isTrue(attribute(xml, "fullCalcOnLoad"));
            }
            return true;
        });
        String shared = endingIn("sharedstrings.xml");
        if (!shared.isEmpty()) {
            visit(shared, xml -> !xml.getLocalName().equals("si") || strings.add(text(xml)));
        }
        String styles = endingIn("styles.xml");
        if (!styles.isEmpty()) {
            visit(styles, dateStyles::take);
        }
    }

    void visit(String part, Visitor visitor) {
        XMLInputFactory factory = new InputFactoryImpl();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try (InputStream in = zip.getInputStream(requireNonNull(entries.get(key(part))))) {
            XMLStreamReader xml = factory.createXMLStreamReader(in);
            boolean more = true;
            while (more && xml.hasNext()) {
                more = xml.next() != XMLStreamConstants.START_ELEMENT || visitor.visit(xml);
            }
        } catch (InputException e) {
            throw e;
        } catch (IOException | XMLStreamException | RuntimeException e) {
            // A damaged workbook can also cause a runtime exception, through a missing part, a bad number or a bad
            // index into the shared strings.
            throw new InputException("the workbook is damaged; save it again, or its sheet as CSV", e);
        }
    }

    /** Reads a cell. A formula gives its stored value, and a number gives all its digits, however it is displayed. */
    Cell cell(XMLStreamReader xml) throws XMLStreamException {
        String type = attribute(xml, "t");
        String style = attribute(xml, "s");
        String value = null;
        boolean formula = false;
        while (nextWithin(xml, "c")) {
            switch (xml.getLocalName()) {
                case "f" -> formula = true;
                case "v" -> value = type.equals("inlineStr") ? value : xml.getElementText();
                case "is" -> value = text(xml);
                default -> {}
            }
        }
        if (value == null || value.isEmpty()) {
            // An empty stored value is valid only for a formula whose result is text.
            boolean unknown = formula && (value == null || !type.matches("str|inlineStr"));
            return new Cell(unknown ? Row.NO_VALUE : "", CellType.TEXT, formula);
        }
        if (type.isEmpty() || type.equals("n")) {
            return new Cell(number(value), dateStyles.includes(style) ? CellType.DAYS : CellType.NUMBER, formula);
        }
        String text = switch (type) {
            case "s" -> strings.get(Integer.parseInt(value.strip()));
            case "b" -> Boolean.toString(isTrue(value));
            case "str" -> decoded(value);
            default -> value;
        };
        return new Cell(text, CellType.TEXT, formula);
    }

    /**
     * Returns a number's shortest spelling, such as 1.1 for 1.1000000000000001. Most numbers are already short and
     * plain, and skip the slow conversion.
     */
    private static String number(String value) {
        if (value.length() <= 15 && PLAIN.matcher(value).matches()) {
            return value;
        }
        double number = Double.parseDouble(value);
        return Double.isFinite(number) ? Numbers.exact(number) : value;
    }

    /** Moves to the next start tag, or returns false at the end of the named element. */
    static boolean nextWithin(XMLStreamReader xml, String element) throws XMLStreamException {
        while (xml.next() != XMLStreamConstants.START_ELEMENT) {
            if (xml.isEndElement() && xml.getLocalName().equals(element)) {
                return false;
            }
        }
        return true;
    }

    /** Returns an attribute in any namespace, which is empty if the tag lacks it. */
    static String attribute(XMLStreamReader xml, String name) {
        return requireNonNullElse(xml.getAttributeValue(null, name), "");
    }

    static boolean isTrue(String value) {
        return value.equals("1") || value.equals("true");
    }

    /** Joins the formatted runs of a text, and leaves out the pronunciation guides that Japanese workbooks add. */
    private static String text(XMLStreamReader xml) throws XMLStreamException {
        String element = xml.getLocalName();
        StringBuilder text = new StringBuilder();
        boolean guide = false;
        while (nextWithin(xml, element)) {
            guide |= xml.getLocalName().equals("rPh");
            if (!guide && xml.getLocalName().equals("t")) {
                text.append(xml.getElementText());
            }
        }
        return decoded(text.toString());
    }

    /** Replaces escapes such as _x000D_, which a workbook uses for characters that XML cannot hold. */
    private static String decoded(String text) {
        return text.contains("_x")
                ? ESCAPE.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))))
                : text;
    }

    /**
     * Returns the name of the part with this ending, or an empty string. If there are several, the one in xl/ is
     * preferred.
     */
    private String endingIn(String end) {
        return entries.keySet().stream()
                .filter(name -> name.endsWith(end))
                .min(Comparator.comparing(name -> !name.equals("xl/" + end)))
                .orElse("");
    }

    private static String key(String part) {
        return requireNonNullElse(FilenameUtils.normalize(part.replaceFirst("^/", ""), true), part)
                .toLowerCase(Locale.ROOT);
    }
}
