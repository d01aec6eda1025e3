#pragma once

#include "core/io/report/card_page.h"
#include "core/route/routing.h"

namespace rw {

/// The part's graph with the route on it, laid out once, for the card's page of costs.
FigurePainter cardGraph(const Routing& routing);

} // namespace rw
