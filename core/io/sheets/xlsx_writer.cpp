#include "core/io/sheets/xlsx_writer.h"

#include "core/io/files/files.h"
#include "core/io/text/qt_text.h"

#include <QRegularExpression>
#include <QTemporaryDir>
#include <xlsxwriter.h>

#include <algorithm>
#include <clocale>
#include <cmath>

namespace rw {
namespace {

/// libxlsxwriter prints numbers with printf, which would write the user's decimal comma into the XML.
class PlainNumbersOnThisThread {
public:
    PlainNumbersOnThisThread() = default;
    PlainNumbersOnThisThread(const PlainNumbersOnThisThread&) = delete;
    PlainNumbersOnThisThread& operator=(const PlainNumbersOnThisThread&) = delete;
    ~PlainNumbersOnThisThread() {
        uselocale(before_);
        freelocale(plain_);
    }

private:
    locale_t plain_ = newlocale(LC_ALL_MASK, "C", nullptr);
    locale_t before_ = uselocale(plain_);
};

void requireWritten(lxw_error error) {
    if (error != LXW_NO_ERROR) {
        throw InputError(Message::tr("the workbook cannot be written: %1").arg(lxw_strerror(error)));
    }
}

/// In a workbook _x0041_ stands for "A", so such text needs its underscore escaped. The library
/// escapes control characters, but for the null and the carriage return.
std::string escapedForXlsx(const std::string& text) {
    std::string escaped;
    for (std::size_t i = 0; i < text.size(); ++i) {
        if (text[i] == '_' && i + 6 < text.size() && text[i + 1] == 'x' && text[i + 6] == '_') {
            escaped += "_x005F_";
        } else if (text[i] == '\0' || text[i] == '\r') {
            escaped += text[i] == '\0' ? "_x0000_" : "_x000D_";
        } else {
            escaped += text[i];
        }
    }
    return escaped;
}

/// In the widths of a digit; a Chinese character takes two.
double shownWidth(const Cell& cell) {
    double width = 0;
    for (const unsigned char byte : cell.text) {
        width += byte >= 0xE3 ? 2 : (byte & 0xC0) == 0x80 ? 0 : 1.1;
    }
    return cell.kind == Cell::Kind::Number ? std::min(width, 11.0) : width;
}

void writePlainTable(lxw_worksheet* out, const Sheet& sheet, lxw_format* heading, lxw_format* text) {
    std::vector<double> widths;
    for (int row = 0; row < std::ssize(sheet.rows); ++row) {
        widths.resize(std::max(widths.size(), sheet.rows[row].size()));
        for (int column = 0; column < std::ssize(sheet.rows[row]); ++column) {
            const Cell& cell = sheet.rows[row][column];
            // With the text format, +Z stays text even after the user edits the cell.
            const bool isText = cell.kind == Cell::Kind::Text && !cell.empty();
            writeXlsxCell(out, row, column, cell, row == 0 ? heading : isText ? text : nullptr);
            widths[column] = std::max(widths[column], shownWidth(cell));
        }
    }
    for (int column = 0; column < std::ssize(widths); ++column) {
        worksheet_set_column(out, column, column, std::clamp(widths[column] + 2, 8.0, 60.0), nullptr);
    }
    worksheet_freeze_panes(out, 1, 0);
}

} // namespace

std::string xlsxBytes(const std::vector<Sheet>& sheets) {
    return buildXlsx([&](lxw_workbook* workbook) {
        lxw_format* heading = workbook_add_format(workbook);
        format_set_bold(heading);
        format_set_bottom(heading, LXW_BORDER_THIN);
        lxw_format* text = workbook_add_format(workbook);
        constexpr int builtInTextFormat = 49;
        format_set_num_format_index(text, builtInTextFormat);
        for (const Sheet& sheet : sheets) {
            writePlainTable(addXlsxSheet(workbook, sheet.name), sheet, heading, text);
        }
    });
}

std::string buildXlsx(const std::function<void(lxw_workbook*)>& fill) {
    const QTemporaryDir folder;
    const QString path = folder.filePath(QStringLiteral("workbook.xlsx"));
    const PlainNumbersOnThisThread plainNumbers;
    lxw_workbook* workbook = folder.isValid() ? workbook_new(path.toLocal8Bit().constData()) : nullptr;
    requireWritten(workbook ? LXW_NO_ERROR : LXW_ERROR_CREATING_TMPFILE);
    // The date of the ZIP's entries. With that of today, the same cells would not give the same file.
    constexpr time_t startOf1980 = 315'532'800;
    lxw_doc_properties properties{};
    properties.created = startOf1980;
    workbook_set_properties(workbook, &properties);
    try {
        fill(workbook);
    } catch (...) {
        lxw_workbook_free(workbook);
        throw;
    }
    requireWritten(workbook_close(workbook));
    return readFile(path);
}

lxw_worksheet* addXlsxSheet(lxw_workbook* workbook, const std::string& name) {
    static const QRegularExpression forbidden(QStringLiteral(R"([\[\]:*?/\\'\x00-\x1f])"));
    const QByteArray allowed = qt(name).replace(forbidden, QStringLiteral(" ")).trimmed().left(31).toUtf8();
    const bool usable =
        !allowed.isEmpty() && workbook_validate_sheet_name(workbook, allowed.constData()) == LXW_NO_ERROR;
    lxw_worksheet* sheet = workbook_add_worksheet(workbook, usable ? allowed.constData() : nullptr);
    requireWritten(sheet ? LXW_NO_ERROR : LXW_ERROR_SHEETNAME_ALREADY_USED);
    return sheet;
}

void writeXlsxCell(lxw_worksheet* sheet, int row, int column, const Cell& cell, lxw_format* format) {
    if (cell.kind == Cell::Kind::Number && std::isfinite(cell.number)) {
        requireWritten(worksheet_write_number(sheet, row, column, cell.number, format));
    } else {
        requireWritten(worksheet_write_string(sheet, row, column, escapedForXlsx(cell.text).c_str(), format));
    }
}

} // namespace rw
