#pragma once

#include <nlohmann/json_fwd.hpp>

#include <string>
#include <string_view>

namespace rw {

/// Parses JSON in any Unicode encoding. Throws InputError, with the line, for broken JSON, a
/// repeated key, or nesting or size past the limits.
nlohmann::json parseJson(std::string_view bytes);

/// The layout of all our JSON: one top-level key or list entry a line, so that files diff well.
std::string jsonText(const nlohmann::ordered_json& root);

} // namespace rw
