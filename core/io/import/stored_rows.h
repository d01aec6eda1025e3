#pragma once

#include "core/io/import/import.h"

namespace rw {

/// The first entries that an item gives, as the project is to hold them, under a row of headings in the
/// program's language. It has no rows if the item gives nothing.
Sheet storedRows(const ImportResult& result, const ImportItem& item, int index);

} // namespace rw
