#pragma once

#include <string>

namespace rw {

/// The words of a description that an ERP keeps as HTML, with its paragraphs parted by semicolons.
/// Text that does not begin with a paragraph stays as it is.
std::string plainTextOfHtml(const std::string& text);

} // namespace rw
