#pragma once

#include "core/io/report/shop_words.h"

namespace rw {

/// The route as a plan file: its visits, clampings and steps with their sizes and cutting data, as JSON.
std::string planText(const Routing& routing, CardLanguage language);

} // namespace rw
