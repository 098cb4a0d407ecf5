package org.achci.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.achci.format.text.Numbers;
import org.achci.format.text.SafeFile;

/** Writes the least that is an .xlsx workbook. */
public final class Workbooks {
    private static final String OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    private Workbooks() {}

    /** A sheet from rows that a slash ends, and cells that a comma does. */
    public static SafeFile.Body<Writer> sheet(String rows) {
        return out -> {
            String[] lines = rows.split("/", -1);
            for (int row = 1; row <= lines.length; row++) {
                out.write("<row r='" + row + "'>");
                char column = 'A';
                for (String cell : lines[row - 1].split(",", -1)) {
                    String start = "<c r='" + column++ + row + "'";
                    out.write(
                            cell.isEmpty()
                                    ? ""
                                    : start
                                            + (Numbers.isNumber(cell)
                                                    ? "><v>" + cell + "</v></c>"
                                                    : " t='inlineStr'><is><t>" + cell + "</t></is></c>"));
                }
                out.write("</row>");
            }
        };
    }

    public static byte[] of(List<SafeFile.Body<Writer>> sheets) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(1);
            Function<String, String> each = text -> IntStream.rangeClosed(1, sheets.size())
                    .mapToObj(n -> text.replace("%", Integer.toString(n)))
                    .collect(joining());
            part(
                    zip,
                    "[Content_Types].xml",
                    out -> out.write(
                            "<Types><Override PartName='/xl/workbook.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml'/></Types>"));
            part(
                    zip,
                    "xl/workbook.xml",
                    out -> out.write("<workbook xmlns:r='" + OFFICE + "'><sheets>"
                            + each.apply("<sheet name='S%' sheetId='%' r:id='r%'/>") + "</sheets></workbook>"));
            part(
                    zip,
                    "xl/_rels/workbook.xml.rels",
                    out -> out.write(
                            "<Relationships>" + each.apply("<Relationship Id='r%' Target='worksheets/sheet%.xml'/>")
                                    + "</Relationships>"));
            for (int n = 1; n <= sheets.size(); n++) {
                SafeFile.Body<Writer> rows = sheets.get(n - 1);
                part(zip, "xl/worksheets/sheet" + n + ".xml", out -> {
                    out.write("<worksheet><sheetData>");
                    rows.writeTo(out);
                    out.write("</sheetData></worksheet>");
                });
            }
        }
        return bytes.toByteArray();
    }

    private static void part(ZipOutputStream zip, String name, SafeFile.Body<Writer> body) throws IOException {
        zip.putNextEntry(new ZipEntry(name));
        Writer out = new OutputStreamWriter(zip, UTF_8) {
            /** Passes by the stream's encoder, which is slow for hundreds of megabytes. */
            @Override
            public void write(String text) throws IOException {
                flush();
                zip.write(text.getBytes(UTF_8));
            }
        };
        body.writeTo(out);
        out.flush();
    }
}
