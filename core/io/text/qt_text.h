#pragma once

#include "core/model/message.h"

#include <QString>

namespace rw {

/// The core keeps text as UTF-8.
inline QString qt(std::string_view text) {
    return QString::fromUtf8(text.data(), static_cast<qsizetype>(text.size()));
}

/// In the user's language.
QString translated(const Message& message);
/// One message a line, with a count of those after the first `most`.
QString translated(const InputError& error, int most = 12);

} // namespace rw
