#pragma once

#include "ui/kit/grid/columns.h"

namespace rw {

// For tables with a row for each part of an entry: an operation's methods, an alternative's chains.
// An entry without parts still has one row.

template <class Entry, class Part>
Rows nestedRows(const std::vector<Entry>& entries, std::vector<Part> Entry::*parts) {
    Rows rows;
    for (int entry = 0; entry < std::ssize(entries); ++entry) {
        for (int part = 0; part == 0 || part < std::ssize(entries[entry].*parts); ++part) {
            rows.push_back({entry, part});
        }
    }
    return rows;
}

template <class Part>
const Part& partAt(const std::vector<Part>& parts, Row row) {
    static const Part absent;
    return row.part < std::ssize(parts) ? parts[row.part] : absent;
}

/// Makes the part that the one row of an empty entry stands for.
template <class Part>
Part& partAt(std::vector<Part>& parts, Row row) {
    return row.part < std::ssize(parts) ? parts[row.part] : parts.emplace_back();
}

/// Gives the entry one more row.
template <class Part>
Row appendPart(std::vector<Part>& parts, int entry, Part part = {}) {
    parts.resize(std::max<std::size_t>(parts.size(), 1));
    parts.push_back(std::move(part));
    return {entry, static_cast<int>(parts.size()) - 1};
}

/// The first of each entry's rows; `rows` are in ascending order.
inline Rows onePerEntry(Rows rows) {
    const auto sameEntry = [](Row a, Row b) { return a.entry == b.entry; };
    rows.erase(std::unique(rows.begin(), rows.end(), sameEntry), rows.end());
    return rows;
}

/// One row of each entry that has all its rows among `rows`.
template <class Entry, class Part>
Rows wholeEntries(const std::vector<Entry>& entries, std::vector<Part> Entry::*parts, const Rows& rows) {
    Rows whole = onePerEntry(rows);
    std::erase_if(whole, [&](Row row) {
        const auto count =
            std::ranges::lower_bound(rows, Row{row.entry + 1}) - std::ranges::lower_bound(rows, row);
        return count < std::ssize(entries[row.entry].*parts);
    });
    return whole;
}

} // namespace rw
