#include "core/io/sheets/xlsx_package.h"

#include "core/io/sheets/xml_part.h"
#include "core/io/text/qt_text.h"

#include <QDir>

#include <vector>

namespace rw {
namespace {

struct Relationship {
    QString id;
    /// The last word of its address, which is the same in strict and in transitional workbooks.
    QString type;
    std::string part;
};

/// Those of the package itself if `source` is empty.
std::vector<Relationship> relationshipsOf(const WorkbookParts& parts, const std::string& source) {
    const std::size_t name = source.rfind('/') + 1;
    const std::string folder = source.substr(0, name);
    const std::optional<std::string> bytes = parts(folder + "_rels/" + source.substr(name) + ".rels");
    std::vector<Relationship> all;
    if (!bytes) {
        return all;
    }
    for (XmlPart xml(*bytes); xml.next();) {
        const QString target = xml.attribute(u"Target").replace(u'\\', u'/');
        if (!target.isEmpty()) {
            const QString path = target.startsWith(u'/') ? target.mid(1) : qt(folder) + target;
            all.push_back({xml.attribute(u"Id"), xml.attribute(u"Type").section(u'/', -1),
                           QDir::cleanPath(path).toStdString()});
        }
    }
    return all;
}

} // namespace

std::optional<WorkbookPackage> findWorkbook(const WorkbookParts& parts) {
    WorkbookPackage package{"xl/workbook.xml"};
    for (const Relationship& relationship : relationshipsOf(parts, {})) {
        if (relationship.type == u"officeDocument") {
            package.workbook = relationship.part;
        }
    }
    for (const Relationship& relationship : relationshipsOf(parts, package.workbook)) {
        if (relationship.type == u"worksheet") {
            package.worksheets[relationship.id] = relationship.part;
        } else if (relationship.type == u"sharedStrings") {
            package.sharedStrings = relationship.part;
        } else if (relationship.type == u"styles") {
            package.styles = relationship.part;
        }
    }
    if (package.worksheets.empty() || package.workbook.ends_with(".bin")) {
        return std::nullopt;
    }
    return package;
}

} // namespace rw
