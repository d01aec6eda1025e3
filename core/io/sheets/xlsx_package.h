#pragma once

#include <QString>

#include <functional>
#include <map>
#include <optional>

namespace rw {

/// The bytes of a part of a workbook, such as "xl/workbook.xml", if it is there.
using WorkbookParts = std::function<std::optional<std::string>(const std::string& name)>;

/// The names of a workbook's parts. They are free, so only its relationships tell them (ECMA-376 part 2).
struct WorkbookPackage {
    std::string workbook;
    /// By the id of their relationship.
    std::map<QString, std::string> worksheets;
    /// Empty if there is none.
    std::string sharedStrings;
    std::string styles;
};

/// Nothing for a package of another kind, such as a text document or a binary workbook. Throws InputError.
std::optional<WorkbookPackage> findWorkbook(const WorkbookParts& parts);

} // namespace rw
