#include "ui/parts/help/manual_style.h"

#include "ui/parts/help/manual.h"

#include <QImage>
#include <QPalette>
#include <QTextBlock>
#include <QTextCursor>
#include <QTextDocument>
#include <QTextTable>

#include <functional>

namespace rw {
namespace {

/// Merges into each stretch of text the format that `changeOf` returns for its present one.
void restyleFragments(QTextDocument& page,
                      const std::function<QTextCharFormat(const QTextCharFormat&)>& changeOf) {
    // Collected first, since a change splits and joins the fragments.
    QList<std::pair<QTextCursor, QTextCharFormat>> changes;
    for (QTextBlock block = page.begin(); block.isValid(); block = block.next()) {
        for (auto part = block.begin(); !part.atEnd(); ++part) {
            const QTextFragment fragment = part.fragment();
            if (const QTextCharFormat change = changeOf(fragment.charFormat()); !change.isEmpty()) {
                QTextCursor cursor(&page);
                cursor.setPosition(fragment.position());
                cursor.setPosition(fragment.position() + fragment.length(), QTextCursor::KeepAnchor);
                changes.append({cursor, change});
            }
        }
    }
    for (auto& [cursor, change] : changes) {
        cursor.mergeCharFormat(change);
    }
}

void styleManualBlock(const QTextBlock& block, const QPalette& palette) {
    QTextCursor cursor(block);
    QTextBlockFormat format = block.blockFormat();
    const auto isCode = [](const QTextBlock& other) {
        return other.isValid() && other.blockFormat().hasProperty(QTextFormat::BlockCodeLanguage);
    };
    const auto space = [&](int above, int below) {
        format.setTopMargin(above);
        format.setBottomMargin(below);
    };
    if (format.headingLevel() > 0) {
        space(format.headingLevel() == 1 ? 0 : 22, 8);
        QTextCharFormat anchor;
        anchor.setAnchor(true);
        anchor.setAnchorNames({anchorOf(block.text())});
        cursor.movePosition(QTextCursor::EndOfBlock, QTextCursor::KeepAnchor);
        cursor.mergeCharFormat(anchor);
    } else if (isCode(block)) {
        space(isCode(block.previous()) ? 0 : 8, isCode(block.next()) ? 0 : 8);
        format.setBackground(palette.window());
        format.setNonBreakableLines(false);
    } else if (cursor.currentTable()) {
        space(0, 0);
    } else {
        space(block.textList() ? 3 : 8, block.textList() ? 3 : 8);
    }
    cursor.setBlockFormat(format);
}

void styleManualTable(QTextTable& table, const QPalette& palette) {
    QTextTableFormat format = table.format();
    format.setBorder(1);
    format.setBorderCollapse(true);
    format.setBorderStyle(QTextFrameFormat::BorderStyle_Solid);
    format.setBorderBrush(palette.mid());
    format.setCellSpacing(0);
    format.setCellPadding(5);
    format.setTopMargin(6);
    format.setBottomMargin(10);
    table.setFormat(format);
    for (int column = 0; column < table.columns(); ++column) {
        QTextTableCell heading = table.cellAt(0, column);
        QTextCharFormat shaded = heading.format();
        shaded.setBackground(palette.window());
        heading.setFormat(shaded);
    }
}

} // namespace

void styleManualPage(QTextDocument& page, const QPalette& palette) {
    QTextCursor batch(&page);
    batch.beginEditBlock();
    for (QTextBlock block = page.begin(); block.isValid(); block = block.next()) {
        styleManualBlock(block, palette);
    }
    for (QTextFrame* frame : page.rootFrame()->childFrames()) {
        if (auto* table = qobject_cast<QTextTable*>(frame)) {
            styleManualTable(*table, palette);
        }
    }
    restyleFragments(page, [&](const QTextCharFormat& format) {
        QTextCharFormat change;
        if (!format.anchorHref().isEmpty()) {
            change.setForeground(palette.link());
            change.setFontUnderline(true);
        }
        return change;
    });
    batch.endEditBlock();
}

void fitManualPictures(QTextDocument& page, int width, double pixelRatio) {
    restyleFragments(page, [&](const QTextCharFormat& format) -> QTextCharFormat {
        if (!format.isImageFormat()) {
            return {};
        }
        QTextImageFormat picture = format.toImageFormat();
        const QUrl address = page.baseUrl().resolved(QUrl(picture.name()));
        const QImage image = QImage::fromData(manualFile(address));
        picture.setWidth(std::min(width, image.width()));
        // Qt would shrink it by dropping pixels, which breaks up the text in a screenshot.
        if (!image.isNull()) {
            page.addResource(
                QTextDocument::ImageResource, address,
                image.scaledToWidth(qRound(picture.width() * pixelRatio), Qt::SmoothTransformation));
        }
        return picture;
    });
}

} // namespace rw
