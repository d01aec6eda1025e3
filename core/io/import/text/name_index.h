#pragma once

#include "core/model/id_index.h"

#include <string_view>

namespace rw {

/// Finds entries as a sheet refers to them: by id, and failing that by id in another case or width, or
/// by name, if only one entry fits.
class NameIndex {
public:
    NameIndex() = default;
    template <class Entry>
    explicit NameIndex(const std::vector<Entry>& entries) {
        for (int i = 0; i < std::ssize(entries); ++i) {
            add(entries[i].id, entries[i].name, i);
        }
    }

    void add(const std::string& id, const std::string& name, int position);
    /// The entry's position, or `none`.
    int find(std::string_view text) const;
    int exactly(const std::string& id) const;

private:
    using Positions = std::unordered_map<std::string, int>;
    Positions ids_;
    Positions looseIds_;
    Positions names_;
};

} // namespace rw
