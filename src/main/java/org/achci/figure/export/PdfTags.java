package org.achci.figure.export;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.achci.figure.paint.DocumentStructure;
import org.achci.figure.text.Sentence;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSInteger;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSString;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDDocumentCatalog;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.documentinterchange.logicalstructure.PDMarkInfo;
import org.apache.pdfbox.pdmodel.interactive.viewerpreferences.PDViewerPreferences;

/**
 * The structure tree of one PDF, from which a screen reader gets the headings, paragraphs, tables and figures in
 * reading order. Each element owns some numbered stretches of a page's content, and a second tree leads back from
 * those numbers to the elements.
 */
final class PdfTags {
    private static final COSName SCOPE = COSName.getPDFName("Scope");

    private final COSDictionary root = new COSDictionary();
    private final COSDictionary document = element("Document", root);
    private final COSArray ownersByPage = new COSArray();
    private final Deque<COSDictionary> open = new ArrayDeque<>(List.of(document));

    /** The words drawn since a part last began or ended. */
    private final StringBuilder words = new StringBuilder();

    private final List<COSDictionary> leaves = new ArrayList<>();
    private COSDictionary page = new COSDictionary();
    private COSArray owners = new COSArray();

    void startPage(PDPage next) {
        int number = ownersByPage.size() / 2;
        page = next.getCOSObject();
        owners = new COSArray();
        next.setStructParents(number);
        page.setName(COSName.getPDFName("Tabs"), "S");
        ownersByPage.add(COSInteger.get(number));
        ownersByPage.add(owners);
    }

    void begin(DrawOperation.Begin part) {
        COSDictionary element = element(tag(part.kind()), open.element());
        element.setItem(COSName.PG, page);
        if (part.kind() == DocumentStructure.Kind.FIGURE) {
            element.setItem(COSName.ALT, new COSString(part.description().get()));
        }
        if (part.kind() == DocumentStructure.Kind.COLUMN_HEADER || part.kind() == DocumentStructure.Kind.ROW_HEADER) {
            COSDictionary attributes = new COSDictionary();
            attributes.setDirect(true);
            attributes.setName(COSName.O, "Table");
            attributes.setName(SCOPE, part.kind() == DocumentStructure.Kind.ROW_HEADER ? "Row" : "Column");
            element.setItem(COSName.A, attributes);
        }
        open.push(element);
        words.setLength(0);
    }

    void note(String drawn) {
        drawn.codePoints().filter(letter -> !Sentence.isDirectionMark(letter)).forEach(words::appendCodePoint);
    }

    void end() {
        COSDictionary element = open.pop();
        // The page has right-to-left text in the order of its glyphs, so a screen reader gets it again as it is read.
        if (!element.containsKey(COSName.ALT) && Sentence.hasRightToLeft(words.toString())) {
            element.setItem(COSName.ACTUAL_TEXT, new COSString(words.toString()));
        }
        words.setLength(0);
        // An empty cell keeps its place in its row, but an empty paragraph would only be noise.
        if (kids(element).size() == 0 && "P".equals(element.getNameAsString(COSName.S))) {
            kids(open.element()).remove(element);
        } else if (kids(element).toList().stream().allMatch(COSInteger.class::isInstance)) {
            leaves.add(element);
        }
    }

    /** The elements that have no others inside them, such as paragraphs and cells. */
    List<COSDictionary> leaves() {
        return leaves;
    }

    /** Returns the operator that starts a stretch of content in the innermost part, or of decoration outside any part. */
    String startContent() {
        if (open.size() == 1) {
            return "/Artifact BMC";
        }
        COSDictionary owner = open.element();
        int number = owners.size();
        owners.add(owner);
        kids(owner).add(COSInteger.get(number));
        return "/" + owner.getNameAsString(COSName.S) + " <</MCID " + number + ">> BDC";
    }

    /** Adds the tags to a document, after its last page. */
    void addTo(PDDocument pdf) {
        COSDictionary parentTree = new COSDictionary();
        parentTree.setItem(COSName.NUMS, ownersByPage);
        root.setName(COSName.TYPE, "StructTreeRoot");
        root.setItem(COSName.PARENT_TREE, parentTree);
        root.setInt(COSName.PARENT_TREE_NEXT_KEY, ownersByPage.size() / 2);

        PDMarkInfo marked = new PDMarkInfo();
        marked.setMarked(true);
        PDViewerPreferences viewer = new PDViewerPreferences(new COSDictionary());
        viewer.setDisplayDocTitle(true);
        PDDocumentCatalog catalog = pdf.getDocumentCatalog();
        catalog.getCOSObject().setItem(COSName.STRUCT_TREE_ROOT, root);
        catalog.setMarkInfo(marked);
        catalog.setViewerPreferences(viewer);
        catalog.setLanguage("en");
    }

    private static COSDictionary element(String tag, COSDictionary parent) {
        COSDictionary element = new COSDictionary();
        element.setName(COSName.TYPE, "StructElem");
        element.setName(COSName.S, tag);
        element.setItem(COSName.P, parent);
        kids(parent).add(element);
        return element;
    }

    private static COSArray kids(COSDictionary element) {
        if (!element.containsKey(COSName.K)) {
            element.setItem(COSName.K, new COSArray());
        }
        return element.getCOSArray(COSName.K);
    }

    private static String tag(DocumentStructure.Kind kind) {
        return switch (kind) {
            case TITLE -> "H1";
            case HEADING -> "H2";
            case PARAGRAPH -> "P";
            case LIST -> "L";
            case ITEM -> "LI";
            case ITEM_MARKER -> "Lbl";
            case ITEM_BODY -> "LBody";
            case FIGURE -> "Figure";
            case TABLE -> "Table";
            case ROW -> "TR";
            case COLUMN_HEADER, ROW_HEADER -> "TH";
            case CELL -> "TD";
        };
    }
}
