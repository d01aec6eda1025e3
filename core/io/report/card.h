#pragma once

#include "core/io/report/card_page.h"
#include "core/io/report/shop_words.h"

namespace rw {

/// Lays the process card out on A4 landscape pages. With `graph`, a last page has the costs and what
/// it draws. Needs a QGuiApplication. Throws InputError if the header leaves no room for the steps.
Card layOutCard(const Routing& routing, CardLanguage language, FigurePainter graph = {});

} // namespace rw
