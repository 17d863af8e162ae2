package org.replication.plugin.document;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSString;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.jspecify.annotations.Nullable;
import org.replication.plugin.files.Sha256;

/** A4 pages that fill from the top, each new one beginning when the last is full. Lengths are in points. */
final class PdfPages implements Closeable {
    static final float MARGIN = 56;
    static final float WIDTH = PDRectangle.A4.getWidth() - 2 * MARGIN;
    static final float HEIGHT = PDRectangle.A4.getHeight() - 2 * MARGIN;

    enum Style {
        PLAIN,
        BOLD,
        ALERT
    }

    private final PDDocument document = new PDDocument();
    private final Lettering lettering = new Lettering(document);
    private @Nullable PDPageContentStream page;
    private String banner = "";
    private float y;

    PdfPages(String title) throws IOException {
        document.getDocumentInformation().setTitle(title);
        // Left to itself, PDFBox would derive the file's identifier from the time.
        COSString identifier = new COSString(Sha256.of(title).substring(0, 16));
        document.getDocument().setDocumentID(new COSArray(List.of(identifier, identifier)));
    }

    PDDocument document() {
        return document;
    }

    Lettering lettering() {
        return lettering;
    }

    /** What to print at the head of every page from the next on. */
    void banner(String text) {
        banner = text;
    }

    /** The height of the pen on the page. */
    float y() {
        return y;
    }

    /** How much of the page is left. */
    float room() {
        return page == null ? 0 : y - MARGIN;
    }

    void down(float points) {
        y -= points;
    }

    /** Turns the page if so much does not fit; true if it did. */
    boolean need(float height) throws IOException {
        if (page != null && (height <= room() || room() >= HEIGHT)) {
            return false;
        }
        turn();
        return true;
    }

    void turn() throws IOException {
        endPage();
        PDPage sheet = new PDPage(PDRectangle.A4);
        document.addPage(sheet);
        page = new PDPageContentStream(document, sheet);
        y = MARGIN + HEIGHT;
        text(Integer.toString(document.getNumberOfPages()), MARGIN + WIDTH / 2, MARGIN - 26, 8, Style.PLAIN);
        text(lettering.lines(banner, 9, WIDTH).get(0), MARGIN, y + 16, 9, Style.ALERT);
    }

    PDPageContentStream canvas() {
        return Objects.requireNonNull(page);
    }

    void text(String printable, float x, float baseline, float size, Style style) throws IOException {
        if (printable.isEmpty()) {
            return;
        }
        PDPageContentStream canvas = canvas();
        float red = style == Style.ALERT ? 0.64f : 0.1f;
        canvas.setNonStrokingColor(red, 0.1f, 0.1f);
        canvas.setStrokingColor(red, 0.1f, 0.1f);
        canvas.setLineWidth(size / 30);
        canvas.beginText();
        canvas.setFont(lettering.font(), size);
        // The font has one weight; an outline gives a second.
        canvas.setRenderingMode(style == Style.PLAIN ? RenderingMode.FILL : RenderingMode.FILL_STROKE);
        canvas.newLineAtOffset(x, baseline);
        canvas.showText(printable);
        canvas.setRenderingMode(RenderingMode.FILL);
        canvas.endText();
    }

    void flow(String text, float indent, float size, Style style) throws IOException {
        for (String line : lettering.lines(text, size, WIDTH - indent)) {
            need(size * 1.4f);
            down(size * 1.4f);
            text(line, MARGIN + indent, y + size * 0.35f, size, style);
        }
    }

    void rule(float from, float to, float thickness) throws IOException {
        PDPageContentStream canvas = canvas();
        float grey = thickness < 0.3f ? 0.75f : 0.1f;
        canvas.setStrokingColor(grey, grey, grey);
        canvas.setLineWidth(thickness);
        canvas.moveTo(from, y);
        canvas.lineTo(to, y);
        canvas.stroke();
    }

    byte[] bytes() throws IOException {
        endPage();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        document.save(out);
        return out.toByteArray();
    }

    private void endPage() throws IOException {
        if (page != null) {
            page.close();
            page = null;
        }
    }

    @Override
    public void close() throws IOException {
        try (document) {
            endPage();
        }
    }
}
