#include "core/io/report/card_workbook.h"

#include "core/io/report/card_text.h"
#include "core/io/sheets/xlsx_writer.h"
#include "core/model/message.h"

#include <QBuffer>
#include <QImage>
#include <QPainter>
#include <xlsxwriter.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <set>

namespace rw {
namespace {

constexpr double mmPerInch = 25.4;
constexpr double pixelsPerMm = 96 / mmPerInch;
constexpr double pointsPerMm = 72 / mmPerInch;

/// The sheet has a column between each two edges of any cells, and every cell merges some of them.
class CardSheetWriter {
public:
    CardSheetWriter(lxw_workbook* workbook, const Card& card)
        : workbook_(workbook), sheet_(addXlsxSheet(workbook, card.title.toStdString())), card_(card) {
        std::set<int> edges;
        for (const CardRows& page : card.pages) {
            forEachCell(page, [&](const CardCell& cell, const QRectF& /*box*/) {
                edges.insert({cell.left, cell.right});
            });
        }
        edges_.assign(edges.begin(), edges.end());
    }

    void write() {
        setDefaultFont();
        for (int column = 0; column + 1 < std::ssize(edges_); ++column) {
            const auto pixels =
                std::lround(edges_[column + 1] * pixelsPerMm) - std::lround(edges_[column] * pixelsPerMm);
            worksheet_set_column_pixels(sheet_, column, column, pixels, nullptr);
        }
        std::vector<lxw_row_t> pageEnds;
        int row = 0;
        for (const CardRows& page : card_.pages) {
            for (const CardRow& line : page) {
                worksheet_set_row(sheet_, row, std::floor(line.height * pointsPerMm * 20) / 20, nullptr);
                for (const CardCell& cell : line.cells) {
                    writeCell(row, cell, line.height);
                }
                ++row;
            }
            pageEnds.push_back(row);
        }
        // The library's list ends with a zero.
        pageEnds.back() = 0;
        worksheet_set_h_pagebreaks(sheet_, pageEnds.data());
        setUpPrinting();
    }

private:
    int columnAt(int edge) const {
        return static_cast<int>(std::ranges::lower_bound(edges_, edge) - edges_.begin());
    }

    /// Columns are measured in digits of this font, which the library takes to be 7 pixels wide. Its own
    /// choice, Calibri, is a third wider where another font stands in for it.
    void setDefaultFont() {
        if (const QString family = chineseFontFamily(); !family.isEmpty()) {
            lxw_format* standard = STAILQ_FIRST(workbook_->formats);
            format_set_font_name(standard, family.toUtf8().constData());
            format_set_font_size(standard, 9.5);
        }
    }

    void setUpPrinting() {
        constexpr int a4 = 9;
        // Programs differ on the width of a column, and fitting the width scales the height with it.
        // The narrow margins above and below leave room for that.
        constexpr double side = cardMargin / mmPerInch;
        worksheet_set_paper(sheet_, a4);
        worksheet_set_landscape(sheet_);
        worksheet_set_margins(sheet_, side, side, side * 0.8, side * 0.5);
        worksheet_center_horizontally(sheet_);
        worksheet_fit_to_pages(sheet_, 1, 0);
        worksheet_gridlines(sheet_, LXW_HIDE_ALL_GRIDLINES);
    }

    void writeCell(int row, const CardCell& cell, double height) {
        const int first = columnAt(cell.left);
        const int last = columnAt(cell.right) - 1;
        lxw_format* format = formatOf(cell);
        if (last > first || cell.rows > 1) {
            worksheet_merge_range(sheet_, row, first, row + cell.rows - 1, last, "", format);
        }
        writeXlsxCell(sheet_, row, first, cell.number ? Cell(*cell.number) : Cell(cell.text.toStdString()),
                      format);
        if (cell.kind == CardCell::Figure) {
            insertFigure(row, first, QSizeF(cell.right - cell.left, height));
        }
    }

    void insertFigure(int row, int column, QSizeF box) {
        constexpr int inset = 8;
        constexpr int sharpness = 3;
        QImage image(((box * pixelsPerMm).toSize() - QSize(2 * inset, 2 * inset)) * sharpness,
                     QImage::Format_RGB32);
        image.fill(Qt::white);
        image.setDotsPerMeterX(qRound(1000 * pixelsPerMm));
        image.setDotsPerMeterY(qRound(1000 * pixelsPerMm));
        QPainter painter(&image);
        painter.setRenderHint(QPainter::Antialiasing);
        card_.figure(painter, image.rect());
        painter.end();
        QBuffer png;
        image.save(&png, "PNG");
        lxw_image_options options{};
        options.x_offset = options.y_offset = inset;
        options.x_scale = options.y_scale = 1.0 / sharpness;
        options.object_position = LXW_OBJECT_MOVE_AND_SIZE;
        worksheet_insert_image_buffer_opt(sheet_, row, column,
                                          reinterpret_cast<const unsigned char*>(png.data().constData()),
                                          png.data().size(), &options);
    }

    lxw_format* formatOf(const CardCell& cell) {
        const qsizetype point = cell.text.indexOf(u'.');
        const std::string numbers = !cell.number ? (cell.text.isEmpty() ? "General" : "@")
                                    : point < 0  ? "0"
                                                 : "0." + std::string(cell.text.size() - point - 1, '0');
        lxw_format*& format = formats_[{cell.kind, cell.scale, numbers}];
        if (format) {
            return format;
        }
        format = workbook_add_format(workbook_);
        if (const QString family = chineseFontFamily(); !family.isEmpty()) {
            format_set_font_name(format, family.toUtf8().constData());
        }
        format_set_font_size(format, std::floor(pointSizeOf(cell) * 2) / 2);
        format_set_num_format(format, numbers.c_str());
        format_set_border(format, LXW_BORDER_THIN);
        format_set_text_wrap(format);
        format_set_align(format, LXW_ALIGN_VERTICAL_CENTER);
        format_set_align(format, isCentred(cell) ? LXW_ALIGN_CENTER : LXW_ALIGN_LEFT);
        if (isBold(cell)) {
            format_set_bold(format);
        }
        if (isTinted(cell)) {
            format_set_bg_color(format, cardTint);
        }
        return format;
    }

    lxw_workbook* workbook_;
    lxw_worksheet* sheet_;
    const Card& card_;
    std::vector<int> edges_;
    std::map<std::tuple<CardCell::Kind, double, std::string>, lxw_format*> formats_;
};

} // namespace

std::string cardXlsx(const Card& card) {
    constexpr std::size_t mostPages = 1024;
    if (card.pages.size() > mostPages) {
        throw InputError(
            Message::tr("The card has %1 pages, and a workbook holds at most %2. Save it as PDF.")
                .arg(card.pages.size())
                .arg(mostPages));
    }
    return buildXlsx([&](lxw_workbook* workbook) { CardSheetWriter(workbook, card).write(); });
}

} // namespace rw
