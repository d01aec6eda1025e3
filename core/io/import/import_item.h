#pragma once

#include "core/io/import/libraries/tool_library.h"
#include "core/io/import/sheet_layout.h"

#include <QStringList>

#include <memory>

namespace rw {

/// One sheet or one tool library, read from its file. It is cheap to copy.
struct ImportItem {
    QString path;
    /// The file's name, and for a workbook the sheet's.
    Message title;
    /// One of these two is set, unless there is a failure.
    std::shared_ptr<const Sheet> sheet;
    std::shared_ptr<const ToolLibrary> library;
    SheetLayout layout;
    /// The code page that had to be inferred, if any.
    std::string inferredEncoding;
    bool skipped = false;
    /// Why the file could not be read, for a caller that shows such a file among the others.
    Message failure;
};
using ImportItems = std::vector<ImportItem>;

/// Lower case, without the dot.
QStringList sheetSuffixes();
QStringList toolLibrarySuffixes();

/// The sheets of a file that hold anything, or its tool library. A hidden sheet is marked as skipped,
/// and so is one of no known kind beside one that is known. Throws InputError, naming the file.
ImportItems readImportFile(const QString& path, const std::string& codePage = {},
                           const LayoutHints& hints = {});
/// The same for bytes that are in memory; `path` gives the name and the suffix.
ImportItems readImportBytes(std::string_view bytes, const QString& path, const std::string& codePage = {},
                            const LayoutHints& hints = {});

} // namespace rw
