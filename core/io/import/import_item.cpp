#include "core/io/import/import_item.h"

#include "core/io/files/files.h"
#include "core/io/import/columns/headings.h"
#include "core/io/sheets/sheet_file.h"
#include "core/io/sheets/sheet_limits.h"

#include <QFileInfo>

#include <algorithm>
#include <utility>

namespace rw {
namespace {

ImportItems sheetItems(std::string_view bytes, const ImportItem& file, const std::string& codePage,
                       const LayoutHints& hints) {
    SheetFile read = readSheetFile(bytes, codePage, [](std::string_view text) {
        return !matchHeading(text).empty() || isFusionHeading(text);
    });
    const std::string fileName = QFileInfo(file.path).completeBaseName().toStdString();
    std::erase_if(read.sheets, [](const Sheet& sheet) { return sheet.rows.empty(); });
    if (read.sheets.empty()) {
        throw InputError(Message::tr("the file is empty."));
    }
    ImportItems items;
    for (Sheet& sheet : read.sheets) {
        ImportItem& item = items.emplace_back(file);
        if (sheet.delimiter == 0) {
            item.title = Message::tr("%1, sheet %2").arg(file.title).arg(sheet.name);
        } else {
            sheet.name = fileName;
        }
        item.inferredEncoding = read.inferredEncoding;
        if (std::optional<ToolLibrary> library = readFusionSheet(sheet)) {
            item.library = std::make_shared<const ToolLibrary>(std::move(*library));
            continue;
        }
        item.layout = recogniseLayout(sheet, hints);
        if (item.layout.fitsSeveralKinds && read.sheets.size() == 1) {
            // The only sheet is often called Sheet1, and the file's name says more.
            const std::string ownName = std::exchange(sheet.name, fileName);
            item.layout = recogniseLayout(sheet, hints);
            sheet.name = ownName;
        }
        item.sheet = std::make_shared<const Sheet>(std::move(sheet));
    }
    const bool anyKnown = std::ranges::any_of(items, [](const ImportItem& item) {
        return item.library || (item.layout.kind && !item.sheet->hidden);
    });
    for (ImportItem& item : items) {
        item.skipped = anyKnown && item.sheet &&
                       (item.sheet->hidden || (!item.layout.kind && !item.layout.fitsSeveralKinds));
    }
    return items;
}

} // namespace

QStringList sheetSuffixes() {
    return QStringLiteral("csv tsv txt xlsx xlsm xls ods").split(u' ');
}

QStringList toolLibrarySuffixes() {
    return QStringLiteral("fctl fctb json tools tbl").split(u' ');
}

ImportItems readImportFile(const QString& path, const std::string& codePage, const LayoutHints& hints) {
    return readImportBytes(readFile(path, limits::importedFileBytes), path, codePage, hints);
}

ImportItems readImportBytes(std::string_view bytes, const QString& path, const std::string& codePage,
                            const LayoutHints& hints) {
    const QFileInfo file(path);
    const QString suffix = file.suffix().toLower();
    ImportItem item{path, Message::literal(file.fileName().toStdString())};
    try {
        if (suffix == u"rwp") {
            throw InputError(Message::tr("this is a project. Open it, or import other files into it."));
        }
        refuseUnreadLibrary(bytes, suffix);
        if (!toolLibrarySuffixes().contains(suffix)) {
            return sheetItems(bytes, item, codePage, hints);
        }
        if (suffix == u"tbl") {
            const DecodedText decoded = decodeText(bytes, codePage);
            item.inferredEncoding = decoded.inferredEncoding;
            item.library = std::make_shared<const ToolLibrary>(readLinuxCncTable(decoded.text));
        } else {
            item.library =
                std::make_shared<const ToolLibrary>(readJsonToolLibrary(bytes, freeCadBitsNear(path)));
        }
        return {item};
    } catch (const InputError& error) {
        throw error.at(path.toStdString());
    }
}

} // namespace rw
