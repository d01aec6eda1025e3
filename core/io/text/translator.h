#pragma once

#include <string>

namespace rw {

/// The Message::Translator for the user's language.
std::string translateSource(const std::string& source);

} // namespace rw
