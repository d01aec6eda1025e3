#include "core/io/sheets/xlsx_reader.h"

#include "core/io/sheets/sheet_limits.h"
#include "core/io/sheets/xlsx_numbers.h"
#include "core/io/sheets/xml_part.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace rw {
namespace {

struct CellAddress {
    int row = 0;
    int column = 0;
};

CellAddress addressOf(QStringView reference) {
    int column = 0;
    qsizetype letters = 0;
    for (; letters < 3 && letters < reference.size() && reference[letters] >= u'A' &&
           reference[letters] <= u'Z';
         ++letters) {
        column = column * 26 + (reference[letters].unicode() - u'A' + 1);
    }
    const int row = reference.mid(letters).toInt();
    if (column == 0 || row <= 0) {
        throw InputError(Message::tr("the workbook is damaged: \"%1\" is not the address of a cell.")
                             .arg(reference.left(20).toString().toStdString()));
    }
    return {row - 1, column - 1};
}

/// Resolves the _x000D_ that stand for characters which XML cannot hold.
std::string unescapedXlsx(const QString& text) {
    if (!text.contains(u"_x")) {
        return text.toStdString();
    }
    QString plain;
    for (qsizetype i = 0; i < text.size(); ++i) {
        bool escape = i + 6 < text.size() && text[i] == u'_' && text[i + 1] == u'x' && text[i + 6] == u'_';
        const ushort code = escape ? QStringView(text).mid(i + 2, 4).toUShort(&escape, 16) : 0;
        plain += escape ? QChar(code) : text[i];
        i += escape ? 6 : 0;
    }
    return plain.toStdString();
}

/// The runs of a string joined, without their phonetic guides.
std::string richText(XmlPart& xml) {
    QString text;
    for (const int depth = xml.depth(); xml.nextWithin(depth);) {
        if (xml.is(u"rPh")) {
            for (const int guide = xml.depth(); xml.nextWithin(guide);) {
            }
        } else if (xml.is(u"t")) {
            text += xml.text();
        }
    }
    return unescapedXlsx(text);
}

bool isTrueInXml(const QString& value) {
    return value == u"1" || value == u"true";
}

/// Whether a workbook or a worksheet asks to be calculated when it is opened. Libraries that cannot
/// calculate do, and store 0 for each formula; a spreadsheet does not.
bool awaitsCalculation(const std::string& bytes) {
    if (bytes.find("fullCalcOnLoad") == std::string::npos) {
        return false;
    }
    for (XmlPart xml(bytes); xml.next();) {
        if ((xml.is(u"calcPr") || xml.is(u"sheetCalcPr")) && isTrueInXml(xml.attribute(u"fullCalcOnLoad"))) {
            return true;
        }
    }
    return false;
}

/// Of a row or column. Filters and collapsed groups mark theirs as hidden too.
bool isHiddenLine(const XmlPart& xml, QStringView sizeAttribute) {
    bool sized = false;
    const double size = xml.attribute(sizeAttribute).toDouble(&sized);
    return isTrueInXml(xml.attribute(u"hidden")) || (sized && size <= 0);
}

/// Ranges of rows or columns: the last of each, by its first.
class HiddenLines {
public:
    void add(int first, int last) { lastOf_[first] = std::max(lastOf_[first], last); }

    /// Sorted, and only those below `count`.
    std::vector<int> below(int count) const {
        std::vector<int> lines;
        for (const auto& [first, last] : lastOf_) {
            for (int line = std::max(first, lines.empty() ? 0 : lines.back() + 1);
                 line <= last && line < count; ++line) {
                lines.push_back(line);
            }
        }
        return lines;
    }

private:
    std::map<int, int> lastOf_;
};

class WorkbookReader {
public:
    WorkbookReader(const WorkbookParts& parts, WorkbookPackage package)
        : parts_(parts), package_(std::move(package)) {}

    std::vector<Sheet> read() {
        if (const auto strings = parts_(package_.sharedStrings)) {
            readStrings(*strings);
        }
        if (const auto styles = parts_(package_.styles)) {
            readFormats(*styles);
        }
        const std::string workbook = requiredPart(package_.workbook);
        workbookAwaitsCalculation_ = awaitsCalculation(workbook);
        const auto& worksheets = package_.worksheets;
        std::vector<Sheet> sheets;
        for (XmlPart xml(workbook); xml.next();) {
            const auto path = xml.is(u"sheet") ? worksheets.find(xml.attribute(u"id")) : worksheets.end();
            if (path == worksheets.end()) {
                continue;
            }
            if (std::ssize(sheets) == limits::workbookSheets) {
                throw InputError(Message::tr("the workbook has more than the limit of %1 sheets.")
                                     .arg(limits::workbookSheets));
            }
            Sheet& sheet = sheets.emplace_back();
            sheet.name = unescapedXlsx(xml.attribute(u"name"));
            sheet.hidden = xml.attribute(u"state").endsWith(u"idden");
            try {
                readSheet(requiredPart(path->second), sheet);
            } catch (const InputError& error) {
                throw error.at(sheet.name);
            }
        }
        return sheets;
    }

private:
    std::string requiredPart(const std::string& name) const {
        if (auto bytes = parts_(name)) {
            return std::move(*bytes);
        }
        throw InputError(Message::tr("the workbook is damaged: it lacks its part %1.").arg(name));
    }

    void readStrings(const std::string& bytes) {
        for (XmlPart xml(bytes); strings_.size() < limits::cells && xml.next();) {
            if (xml.is(u"si")) {
                strings_.push_back(richText(xml));
            }
        }
    }

    void readFormats(const std::string& bytes) {
        constexpr std::size_t mostFormats = 65'536;
        std::map<int, QString> codes;
        for (XmlPart xml(bytes); xml.next();) {
            if (xml.is(u"numFmt")) {
                codes.emplace(xml.attribute(u"numFmtId").toInt(), xml.attribute(u"formatCode"));
            } else if (xml.is(u"cellXfs")) {
                for (const int depth = xml.depth(); xml.nextWithin(depth);) {
                    if (xml.is(u"xf") && formats_.size() < mostFormats) {
                        const int id = xml.attribute(u"numFmtId").toInt();
                        formats_.push_back(&formatOfId_.try_emplace(id, id, codes[id]).first->second);
                    }
                }
            }
        }
    }

    void readSheet(const std::string& bytes, Sheet& sheet) {
        const bool zeroIsPlaceholder = workbookAwaitsCalculation_ || awaitsCalculation(bytes);
        HiddenLines hiddenRows;
        HiddenLines hiddenColumns;
        // Rows and cells may leave out their addresses.
        CellAddress at{-1, -1};
        for (XmlPart xml(bytes); xml.next();) {
            if (xml.is(u"c")) {
                const QString reference = xml.attribute(u"r");
                at = reference.isEmpty() ? CellAddress{std::max(at.row, 0), at.column + 1}
                                         : addressOf(reference);
                budget_.put(sheet, at.row, at.column, readCell(xml, zeroIsPlaceholder));
            } else if (xml.is(u"row")) {
                const int number = xml.attribute(u"r").toInt();
                at = {number > 0 ? number - 1 : std::min(at.row, limits::sheetRows) + 1, -1};
                if (isHiddenLine(xml, u"ht")) {
                    hiddenRows.add(at.row, at.row);
                }
            } else if (xml.is(u"col") && isHiddenLine(xml, u"width")) {
                hiddenColumns.add(std::max(xml.attribute(u"min").toInt(), 1) - 1,
                                  std::max(xml.attribute(u"max").toInt(), 1) - 1);
            } else if (xml.is(u"mergeCell")) {
                repeatDown(xml.attribute(u"ref"), sheet);
            }
        }
        std::size_t width = 0;
        for (const Cells& row : sheet.rows) {
            width = std::max(width, row.size());
        }
        sheet.hiddenRows = hiddenRows.below(static_cast<int>(sheet.rows.size()));
        sheet.hiddenColumns = hiddenColumns.below(static_cast<int>(width));
    }

    void repeatDown(const QString& range, Sheet& sheet) {
        const CellAddress first = addressOf(range.section(u':', 0, 0));
        const int lastRow = std::min<int>(addressOf(range.section(u':', -1)).row, std::ssize(sheet.rows) - 1);
        Cell cell = sheet.at(first.row, first.column);
        cell.continuesMerge = true;
        for (int row = first.row; !cell.empty() && row < lastRow; ++row) {
            budget_.put(sheet, row + 1, first.column, cell);
        }
    }

    Cell readCell(XmlPart& xml, bool zeroIsPlaceholder) const {
        const QString type = xml.attribute(u"t");
        const std::size_t style = xml.attribute(u"s").toUInt();
        QString value;
        std::optional<QString> formula;
        Cell cell;
        for (const int depth = xml.depth(); xml.nextWithin(depth);) {
            if (xml.is(u"v")) {
                value = xml.text();
            } else if (xml.is(u"f")) {
                formula = xml.text();
            } else if (xml.is(u"is")) {
                cell = richText(xml);
            }
        }
        // With the type "s" the value is the index of a text.
        const bool placeholder = formula && zeroIsPlaceholder && type != u"s" && type != u"b" &&
                                 (value == u"0" || value == u"0.0");
        if (!value.isEmpty() && !placeholder) {
            static const NumberFormat general;
            return storedValue(type, value, style < formats_.size() ? *formats_[style] : general);
        }
        if (placeholder || (formula && cell.empty() && type != u"str")) {
            cell = "=" + formula->toStdString();
            cell.kind = Cell::Kind::Uncalculated;
        }
        return cell;
    }

    Cell storedValue(const QString& type, const QString& value, const NumberFormat& format) const {
        if (type == u"str" || type == u"inlineStr") {
            return unescapedXlsx(value);
        }
        if (type == u"b") {
            return value == u"0" || value == u"false" ? "FALSE" : "TRUE";
        }
        if (type == u"d") {
            return isoDateCell(value);
        }
        bool isNumber = false;
        const double number = value.toDouble(&isNumber);
        if (type == u"s") {
            if (!isNumber || !(number >= 0 && number < static_cast<double>(strings_.size()))) {
                throw InputError(Message::tr("the workbook is damaged: a cell's text is missing."));
            }
            return strings_[static_cast<std::size_t>(number)];
        }
        if (isNumber && std::isfinite(number)) {
            return format.cell(number);
        }
        Cell cell(value.toStdString());
        cell.kind = type == u"e" ? Cell::Kind::Error : Cell::Kind::Text;
        return cell;
    }

    const WorkbookParts& parts_;
    WorkbookPackage package_;
    bool workbookAwaitsCalculation_ = false;
    std::vector<std::string> strings_;
    std::map<int, NumberFormat> formatOfId_;
    /// By the index of a cell's style.
    std::vector<const NumberFormat*> formats_;
    CellBudget budget_;
};

} // namespace

std::vector<Sheet> readXlsx(const WorkbookParts& parts) {
    std::optional<WorkbookPackage> package = findWorkbook(parts);
    return package ? WorkbookReader(parts, std::move(*package)).read() : std::vector<Sheet>();
}

} // namespace rw
