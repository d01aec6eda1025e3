#pragma once

class QPalette;
class QTextDocument;

namespace rw {

/// Gives a page that Qt has read from Markdown its spacing, ruled tables, shaded code and the anchors of
/// its headings. It can be called again when the palette changes.
void styleManualPage(QTextDocument& page, const QPalette& palette);
/// Shrinks the pictures that are wider than `width`.
void fitManualPictures(QTextDocument& page, int width, double pixelRatio);

} // namespace rw
