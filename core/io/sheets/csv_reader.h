#pragma once

#include "core/io/sheets/sheet.h"
#include "core/io/sheets/text_decoding.h"

namespace rw {

/// Reads UTF-8 whose cells are parted by commas, semicolons, tabs or bars. Cells come as text, without
/// the guards that keep them from being formulas. Throws InputError.
Sheet readCsv(std::string_view text, const IsFamiliar& familiar = {});

} // namespace rw
