#pragma once

#include "core/io/import/table_kind.h"

namespace rw {

/// A field that a heading may stand for.
struct HeadingMatch {
    const Field* field = nullptr;
    /// Lower is likelier.
    int rank = 0;
    /// Whether the heading says little about the kind of table.
    bool weak = false;
    const Unit* unit = nullptr;
};

/// Among the fields of every kind of table.
std::vector<HeadingMatch> matchHeading(std::string_view heading);
/// The unit that a heading ends in, such as "Zeit [min]", whatever its name; or null.
const Unit* headingUnit(std::string_view heading, Quantity quantity);

} // namespace rw
