#pragma once

#include <QIcon>

namespace rw {

/// resources/icons/NAME.svg, with its `currentColor` drawn in the text colour of the current theme.
QIcon themedIcon(const char* name);

} // namespace rw
