#include "core/sheets/xlsx_reader.h"

#include "core/sheets/sheet_limits.h"
#include "core/sheets/xlsx_numbers.h"
#include "core/sheets/xml_part.h"

#include <QDir>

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

class WorkbookReader {
public:
    explicit WorkbookReader(const WorkbookParts& parts) : parts_(parts) {}

    std::vector<Sheet> read() {
        readRelations();
        const std::string workbook = requiredPart("xl/workbook.xml");
        std::vector<Sheet> sheets;
        for (XmlPart xml(workbook); xml.next();) {
            const auto path = xml.is(u"sheet") ? worksheets_.find(xml.attribute(u"id")) : worksheets_.end();
            if (path == worksheets_.end()) {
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

    void readRelations() {
        const std::string relations = requiredPart("xl/_rels/workbook.xml.rels");
        std::map<QString, std::string> pathOfType;
        for (XmlPart xml(relations); xml.next();) {
            const QString target = xml.attribute(u"Target");
            const QString type = xml.attribute(u"Type").section(u'/', -1);
            const std::string path =
                QDir::cleanPath(target.startsWith(u'/') ? target.mid(1) : QStringLiteral("xl/") + target)
                    .toStdString();
            (type == u"worksheet" ? worksheets_[xml.attribute(u"Id")] : pathOfType[type]) = path;
        }
        if (const auto strings = parts_(pathOfType[QStringLiteral("sharedStrings")])) {
            readStrings(*strings);
        }
        if (const auto styles = parts_(pathOfType[QStringLiteral("styles")])) {
            readFormats(*styles);
        }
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
                        formats_.emplace_back(id, codes[id]);
                    }
                }
            }
        }
    }

    void readSheet(const std::string& bytes, Sheet& sheet) {
        // Rows and cells may leave out their addresses.
        CellAddress at{-1, -1};
        for (XmlPart xml(bytes); xml.next();) {
            if (xml.is(u"c")) {
                const QString reference = xml.attribute(u"r");
                at = reference.isEmpty() ? CellAddress{std::max(at.row, 0), at.column + 1}
                                         : addressOf(reference);
                budget_.put(sheet, at.row, at.column, readCell(xml));
            } else if (xml.is(u"row")) {
                const int number = xml.attribute(u"r").toInt();
                at = {number > 0 ? number - 1 : std::min(at.row, limits::sheetRows) + 1, -1};
            } else if (xml.is(u"mergeCell")) {
                repeatDown(xml.attribute(u"ref"), sheet);
            }
        }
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

    Cell readCell(XmlPart& xml) const {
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
        if (!value.isEmpty()) {
            return storedValue(type, value, style < formats_.size() ? formats_[style] : NumberFormat());
        }
        if (formula && cell.empty() && type != u"str") {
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
    std::map<QString, std::string> worksheets_;
    std::vector<std::string> strings_;
    std::vector<NumberFormat> formats_;
    CellBudget budget_;
};

} // namespace

std::vector<Sheet> readXlsx(const WorkbookParts& parts) {
    return WorkbookReader(parts).read();
}

} // namespace rw
