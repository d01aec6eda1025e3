#pragma once

#include "core/io/report/shop_words.h"
#include "core/io/sheets/sheet.h"

namespace rw {

// Tables for other programs. Their headings are the same in every language.

/// One row for each step, with its times in seconds and its cost.
Sheet stepRows(const Routing& routing);
/// For ERPNext's import of a Routing: a row for each visit, after one of fixed time for its preparation.
Sheet erpNextRows(const Routing& routing, CardLanguage language);
/// For Odoo's import of mrp.routing.workcenter: a row for each visit.
Sheet odooRows(const Routing& routing, CardLanguage language);

/// What the rows assume or leave out, in either system.
std::vector<Message> erpInstructions(const Routing& routing);
/// The same, and what must be entered in Odoo by hand.
std::vector<Message> odooInstructions(const Routing& routing);
/// What the user must add before an ERP takes the rows.
std::vector<Message> erpWarnings(const Routing& routing);

} // namespace rw
