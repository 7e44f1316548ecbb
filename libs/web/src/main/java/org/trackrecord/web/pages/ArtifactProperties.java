package org.trackrecord.web.pages;

import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDRectangle;

/**
 * Has all the borders and backgrounds of a page share one entry, which tells a screen reader to pass over them. The renderer
 * asks for an entry for every box, even one with nothing to paint. In a long table they would be most of the file and of the heap.
 */
final class ArtifactProperties extends COSDictionary {
    private ArtifactProperties() {
        COSDictionary layout = new COSDictionary();
        layout.setName(COSName.TYPE, "Layout");
        setItem(COSName.BACKGROUND, layout);
    }

    static PDPage addPage(PDDocument document, float width, float height) {
        PDPage page = new PDPage(new PDRectangle(width, height));
        page.setResources(new PDResources());
        page.getResources().getCOSObject().setItem(COSName.PROPERTIES, new ArtifactProperties());
        document.addPage(page);
        return page;
    }

    @Override
    public boolean containsValue(Object value) {
        return isBackground(value) || super.containsValue(value);
    }

    @Override
    public COSName getKeyForValue(Object value) {
        return isBackground(value) ? COSName.BACKGROUND : super.getKeyForValue(value);
    }

    private static boolean isBackground(Object value) {
        return value instanceof COSDictionary entry && COSName.BACKGROUND.equals(entry.getCOSName(COSName.TYPE));
    }
}
