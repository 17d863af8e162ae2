package org.replication.plugin.document;

import java.awt.geom.Rectangle2D;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.multipdf.LayerUtility;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.apache.pdfbox.util.Matrix;

/** Sets blocks and pictures as a PDF, with no TeX. The same content gives the same bytes. */
public final class Pdf implements Closeable {
    private static final float TEXT = 10;
    private static final float INDENT = 18;

    private final PdfPages pages;
    private final List<PDDocument> borrowed = new ArrayList<>();

    public Pdf(String title) throws IOException {
        pages = new PdfPages(title);
    }

    public static byte[] of(Document document) {
        try (Pdf pdf = new Pdf(document.title())) {
            for (Block block : document.blocks()) {
                pdf.add(block);
            }
            return pdf.bytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Begins a page; the banner, if not empty, heads it and those after it. */
    public void turn(String banner) throws IOException {
        pages.banner(banner);
        pages.turn();
    }

    public void add(Block block) throws IOException {
        if (block instanceof Block.Heading heading) {
            pages.down(heading.level() == 1 || pages.room() >= PdfPages.HEIGHT ? 0 : 16 - 2f * heading.level());
            pages.need(70);
            pages.flow(heading.text(), 0, Math.max(TEXT, 20 - 3f * heading.level()), PdfPages.Style.BOLD);
        } else if (block instanceof Block.Paragraph paragraph) {
            pages.flow(paragraph.text(), 0, TEXT, PdfPages.Style.PLAIN);
        } else if (block instanceof Block.Notice notice) {
            pages.flow(notice.text(), 0, TEXT, PdfPages.Style.ALERT);
        } else if (block instanceof Block.Checkbox box) {
            item(box.ticked() ? "[x]" : "[  ]", box.text());
            return;
        } else if (block instanceof Block.Items items) {
            for (int i = 0; i < items.texts().size(); i++) {
                item(items.numbered() ? (i + 1) + "." : "•", items.texts().get(i));
            }
        } else if (block instanceof Block.Verbatim verbatim) {
            for (String line : verbatim.text().lines().toList()) {
                pages.flow(line, INDENT, TEXT - 1.5f, PdfPages.Style.PLAIN);
            }
        } else {
            new PdfTable(pages, (Block.Table) block).draw();
            pages.down(4);
        }
        pages.down(5);
    }

    private void item(String bullet, String text) throws IOException {
        pages.need(TEXT * 1.4f);
        pages.text(bullet, PdfPages.MARGIN, pages.y() - TEXT * 1.05f, TEXT, PdfPages.Style.PLAIN);
        pages.flow(text, INDENT, TEXT, PdfPages.Style.PLAIN);
        pages.down(2);
    }

    /** Places an image, or every page of a PDF as vectors, at the width of the text. */
    public void picture(Path file) throws IOException {
        if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".pdf")) {
            PDImageXObject image =
                    PDImageXObject.createFromByteArray(pages.document(), Files.readAllBytes(file), "image");
            float scale = fit(image.getWidth(), image.getHeight());
            pages.canvas()
                    .drawImage(image, PdfPages.MARGIN, pages.y(), image.getWidth() * scale, image.getHeight() * scale);
            return;
        }
        PDDocument source = Loader.loadPDF(Files.readAllBytes(file));
        borrowed.add(source);
        for (int number = 0; number < source.getNumberOfPages(); number++) {
            PDFormXObject form = form(source, source.getPage(number));
            Rectangle2D box = form.getBBox().transform(form.getMatrix()).getBounds2D();
            float scale = fit((float) box.getWidth(), (float) box.getHeight());
            PDPageContentStream canvas = pages.canvas();
            canvas.saveGraphicsState();
            canvas.setNonStrokingColor(0f);
            canvas.setStrokingColor(0f);
            canvas.setLineWidth(1);
            canvas.transform(new Matrix(
                    scale,
                    0,
                    0,
                    scale,
                    PdfPages.MARGIN - (float) box.getX() * scale,
                    pages.y() - (float) box.getY() * scale));
            canvas.drawForm(form);
            canvas.restoreGraphicsState();
        }
    }

    /** A drawing that is already deflated is copied as it is, which PDFBox would inflate and deflate again. */
    private PDFormXObject form(PDDocument source, PDPage page) throws IOException {
        LayerUtility layers = new LayerUtility(pages.document());
        COSStream drawing = page.getCOSObject().getCOSStream(COSName.CONTENTS);
        if (drawing == null
                || !COSName.FLATE_DECODE.equals(drawing.getFilters())
                || drawing.containsKey(COSName.DECODE_PARMS)) {
            return layers.importPageAsForm(source, page);
        }
        page.getCOSObject().removeItem(COSName.CONTENTS);
        PDFormXObject form = layers.importPageAsForm(source, page);
        try (InputStream in = drawing.createRawInputStream();
                OutputStream out = form.getCOSObject().createRawOutputStream()) {
            in.transferTo(out);
        }
        return form;
    }

    /** Makes room, moves the pen to the picture's foot, and gives its scale. */
    private float fit(float width, float height) throws IOException {
        float scale = Math.min(1.25f, PdfPages.WIDTH / width);
        pages.need(Math.min(height * scale, PdfPages.HEIGHT * 0.6f));
        scale = Math.min(scale, pages.room() / height);
        pages.down(height * scale);
        return scale;
    }

    public byte[] bytes() throws IOException {
        return pages.bytes();
    }

    @Override
    public void close() throws IOException {
        try (pages) {
            for (PDDocument source : borrowed) {
                source.close();
            }
        }
    }
}
