package org.achci.figure.export;

import java.io.IOException;
import java.io.OutputStream;
import javax.xml.transform.TransformerConfigurationException;
import org.achci.format.text.OutputFile;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDMetadata;
import org.apache.xmlgraphics.util.QName;
import org.apache.xmlgraphics.xmp.Metadata;
import org.apache.xmlgraphics.xmp.XMPArray;
import org.apache.xmlgraphics.xmp.XMPArrayType;
import org.apache.xmlgraphics.xmp.XMPConstants;
import org.apache.xmlgraphics.xmp.XMPProperty;
import org.apache.xmlgraphics.xmp.XMPSerializer;
import org.apache.xmlgraphics.xmp.schemas.DublinCoreSchema;
import org.apache.xmlgraphics.xmp.schemas.pdf.PDFUAXMPSchema;
import org.xml.sax.SAXException;

/** What a PDF says of itself: its title, and that it is tagged according to PDF/UA-1. */
final class PdfMetadata {
    private PdfMetadata() {}

    /** PDF/UA wants the title as XMP, while Poppler and older viewers take it from the information dictionary. */
    static void addTo(PDDocument pdf, String title) throws IOException {
        String legible = Svg.withoutControls(title).strip();
        String shown = legible.isEmpty() ? "Untitled" : legible;
        pdf.getDocumentInformation().setTitle(shown);
        pdf.getDocumentInformation().setProducer(OutputFile.SIGNATURE);

        Metadata xmp = new Metadata();
        // The library's own setter writes a bare text, where XMP prescribes a list of texts by language.
        XMPArray titles = new XMPArray(XMPArrayType.ALT);
        titles.add(shown, XMPConstants.DEFAULT_LANGUAGE);
        xmp.setProperty(new XMPProperty(new QName(DublinCoreSchema.NAMESPACE, "dc:title"), titles));
        PDFUAXMPSchema.getAdapter(xmp).setPart(1);
        PDMetadata stream = new PDMetadata(pdf);
        try (OutputStream out = stream.createOutputStream()) {
            XMPSerializer.writeXMPPacket(xmp, out, true);
        } catch (TransformerConfigurationException | SAXException e) {
            throw new IOException("its metadata cannot be written as XML", e);
        }
        pdf.getDocumentCatalog().setMetadata(stream);
    }
}
