#pragma once

#include "core/io/import/text/name_index.h"

#include <optional>

namespace rw {

/// The items of a cell, parted by , ; / 、 ， ； | or line breaks. A name in `known` stays whole whatever
/// it holds. So do brackets, and in a name that is not known, sizes such as "1/4 end mill" and "Drill 6,8".
std::vector<std::string> splitList(std::string_view text, const NameIndex& known = {});
/// As splitList(), where spaces part operations too.
std::vector<std::string> splitOperationList(std::string_view text, const NameIndex& known);

/// Some sheets give the first operation the predecessor 0.
bool meansNoOperation(std::string_view text, const NameIndex& known);

/// Of "Machining centre (VMC)", as our cards print an entry.
struct Label {
    std::string name;
    std::string id;
};
std::optional<Label> splitLabel(std::string_view text);

} // namespace rw
