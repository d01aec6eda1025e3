#pragma once

#include "core/io/report/card_page.h"

#include <string>

namespace rw {

/// A workbook with one sheet that prints as the card's pages. Throws InputError.
std::string cardXlsx(const Card& card);

} // namespace rw
