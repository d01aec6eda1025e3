#pragma once

#include "core/io/report/card_form.h"

namespace rw {

/// The visits, their totals and the notes on tolerances, as pages of rows that each fill `room` mm.
/// Throws InputError if a machine's texts cannot fit a page.
std::vector<CardRows> bodyPages(const Routing& routing, const CardForm& form, double room);

/// The costs above a box for the graph, which fill `room` mm.
CardRows summaryPage(const Routing& routing, const CardForm& form, double room);

} // namespace rw
