package org.trackrecord.web.pages;

import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FontStyle;
import com.openhtmltopdf.outputdevice.helper.ExternalResourceControlPriority;
import com.openhtmltopdf.pdfboxout.PDFontSupplier;
import com.openhtmltopdf.pdfboxout.PdfBoxRenderer;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.util.XRLog;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.core.Response;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDDocumentInformation;
import org.apache.pdfbox.pdmodel.font.FontMappers;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.jsoup.Jsoup;
import org.jsoup.helper.W3CDom;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;
import org.trackrecord.web.drawing.PdfDrawings;

/** Makes a tagged PDF/UA-1 and PDF/A-2a of a template that extends {@code document.html}. The same content always gives the same bytes. */
public final class Pdf {
    public static final String MEDIA_TYPE = "application/pdf";

    private static final String FONTS = "net/sf/jasperreports/fonts/dejavu/";

    static {
        XRLog.setLoggingEnabled(false);
        FontMappers.set(new NoSystemFonts());
    }

    public static byte[] of(TemplateInstance document) {
        return render(document.render());
    }

    /** The file name goes into a header, so it must be made of ids and years alone. */
    public static Response download(byte[] pdf, String fileName) {
        return Response.ok(pdf, MEDIA_TYPE)
                .header("Content-Disposition", "inline; filename=\"" + fileName + "\"")
                .build();
    }

    /** One at a time: a layout holds its whole document in memory. */
    private static synchronized byte[] render(String html) {
        try (PDDocument pdf = laidOut(html)) {
            pdf.setDocumentId((long) html.hashCode());
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            pdf.save(out);
            return out.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The layout is let go before the file is written, since each takes much of the heap. */
    private static PDDocument laidOut(String html) throws IOException {
        PDDocument document = new PDDocument() {
            /** The renderer would stamp the time on it, and copy that into the metadata. */
            @Override
            public void setDocumentInformation(PDDocumentInformation information) {
                information.setCreationDate(null);
                super.setDocumentInformation(information);
            }
        };
        PdfRendererBuilder builder = new PdfRendererBuilder();
        builder.withW3cDocument(parse(html), null)
                .usePDDocument(document)
                .usePageSupplier((pdf, width, height, number, shadow) -> ArtifactProperties.addPage(pdf, width, height))
                .withProducer("TrackRecord")
                .usePdfUaAccessibility(true)
                .usePdfAConformance(PdfRendererBuilder.PdfAConformance.PDFA_2_A)
                .useColorProfile(ICC_Profile.getInstance(ColorSpace.CS_sRGB).getData())
                .useObjectDrawerFactory(PdfDrawings.factory())
                .useFont(font(document, "DejaVuSans.ttf"), "DejaVu Sans", 400, FontStyle.NORMAL, true)
                .useFont(font(document, "DejaVuSans-Bold.ttf"), "DejaVu Sans", 700, FontStyle.NORMAL, true)
                .useExternalResourceAccessControl(
                        (uri, type) -> false, ExternalResourceControlPriority.RUN_BEFORE_RESOLVING_URI);
        try (PdfBoxRenderer renderer = builder.buildPdfRenderer()) {
            return renderer.createPDFKeepOpen();
        }
    }

    /** Unlike a browser, the renderer makes room for the space at the end of a block that a formatted template has. */
    private static org.w3c.dom.Document parse(String html) {
        Document page = Jsoup.parse(html);
        PdfDrawings.prepare(page);
        for (Element block : page.select("p, li, td, th, div").not(".text")) {
            if (block.lastChild() instanceof TextNode end) {
                end.text(end.getWholeText().stripTrailing());
            }
        }
        // A copy drops each node's link to its source, which would keep both trees through the layout.
        return (org.w3c.dom.Document) new W3CDom().fromJsoup(page).cloneNode(true);
    }

    private static PDFontSupplier font(PDDocument document, String file) {
        try {
            return new PDFontSupplier(PDType0Font.load(document, parsedFont(file), true));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Without ligatures, which would keep a search from finding "figures". */
    static TrueTypeFont parsedFont(String file) {
        try (InputStream bytes = Objects.requireNonNull(
                Thread.currentThread().getContextClassLoader().getResourceAsStream(FONTS + file))) {
            TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(bytes));
            font.setEnableGsub(false);
            return font;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
