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
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDDocumentCatalog;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.documentinterchange.logicalstructure.PDMarkInfo;
import org.apache.pdfbox.pdmodel.documentinterchange.logicalstructure.PDStructureElement;
import org.apache.pdfbox.pdmodel.documentinterchange.logicalstructure.PDStructureNode;
import org.apache.pdfbox.pdmodel.documentinterchange.logicalstructure.PDStructureTreeRoot;
import org.apache.pdfbox.pdmodel.documentinterchange.taggedpdf.PDTableAttributeObject;
import org.apache.pdfbox.pdmodel.interactive.viewerpreferences.PDViewerPreferences;

/**
 * The structure tree of one PDF, from which a screen reader gets the headings, paragraphs, tables and figures in
 * reading order. Each element owns some numbered stretches of a page's content, and a second tree leads back from
 * those numbers to the elements.
 */
final class PdfTags {
    private final PDStructureTreeRoot root = new PDStructureTreeRoot();
    private final PDStructureElement document = element("Document", root);
    private final COSArray ownersByPage = new COSArray();
    private final Deque<PDStructureElement> open = new ArrayDeque<>(List.of(document));

    /** The words drawn since a part last began or ended. */
    private final StringBuilder words = new StringBuilder();

    private final List<COSDictionary> leaves = new ArrayList<>();
    private PDPage page = new PDPage();
    private COSArray owners = new COSArray();

    void startPage(PDPage next) {
        int number = ownersByPage.size() / 2;
        page = next;
        owners = new COSArray();
        page.setStructParents(number);
        page.getCOSObject().setName(COSName.getPDFName("Tabs"), "S");
        ownersByPage.add(COSInteger.get(number));
        ownersByPage.add(owners);
    }

    void begin(DrawOperation.Begin part) {
        PDStructureElement element = element(tag(part.kind()), open.element());
        element.setPage(page);
        if (part.kind() == DocumentStructure.Kind.FIGURE) {
            element.setAlternateDescription(part.description().get());
        } else if (element.getStructureType().equals("TH")) {
            PDTableAttributeObject attributes = new PDTableAttributeObject();
            attributes.getCOSObject().setDirect(true);
            attributes.setScope(part.kind() == DocumentStructure.Kind.ROW_HEADER ? "Row" : "Column");
            element.addAttribute(attributes);
        }
        open.push(element);
        words.setLength(0);
    }

    void note(String drawn) {
        drawn.codePoints().filter(letter -> !Sentence.isDirectionMark(letter)).forEach(words::appendCodePoint);
    }

    void end() {
        PDStructureElement element = open.pop();
        // The page has right-to-left text in the order of its glyphs, so a screen reader gets it again as it is read.
        if (element.getAlternateDescription() == null && Sentence.hasRightToLeft(words.toString())) {
            element.setActualText(words.toString());
        }
        words.setLength(0);
        // An empty cell keeps its place in its row, but an empty paragraph would only be noise.
        if (element.getKids().isEmpty() && element.getStructureType().equals("P")) {
            open.element().removeKid(element);
        } else if (element.getKids().stream().allMatch(Integer.class::isInstance)) {
            leaves.add(element.getCOSObject());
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
        PDStructureElement owner = open.element();
        int number = owners.size();
        owners.add(owner);
        owner.appendKid(number);
        return "/" + owner.getStructureType() + " <</MCID " + number + ">> BDC";
    }

    /** Adds the tags to a document, after its last page. */
    void addTo(PDDocument pdf) {
        COSDictionary parentTree = new COSDictionary();
        parentTree.setItem(COSName.NUMS, ownersByPage);
        root.getCOSObject().setItem(COSName.PARENT_TREE, parentTree);
        root.setParentTreeNextKey(ownersByPage.size() / 2);
        PDMarkInfo marked = new PDMarkInfo();
        marked.setMarked(true);
        PDViewerPreferences viewer = new PDViewerPreferences(new COSDictionary());
        viewer.setDisplayDocTitle(true);
        PDDocumentCatalog catalog = pdf.getDocumentCatalog();
        catalog.setStructureTreeRoot(root);
        catalog.setMarkInfo(marked);
        catalog.setViewerPreferences(viewer);
        catalog.setLanguage("en");
    }

    private static PDStructureElement element(String tag, PDStructureNode parent) {
        PDStructureElement element = new PDStructureElement(tag, parent);
        parent.appendKid(element);
        return element;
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
