#include "core/io/import/text/name_index.h"

#include "core/io/import/text/words.h"

#include <algorithm>

namespace rw {
namespace {

/// A spreadsheet drops the zeros of 010 in one column and keeps them in another, and a script writes 10.0.
std::string looseName(std::string_view text) {
    std::string loose = plainLower(text);
    if (loose.ends_with(".0") && isAllDigits(std::string_view(loose).substr(0, loose.size() - 2))) {
        loose.resize(loose.size() - 2);
    }
    if (isAllDigits(loose)) {
        loose.erase(0, std::min(loose.find_first_not_of('0'), loose.size() - 1));
    }
    return loose;
}

} // namespace

void NameIndex::add(const std::string& id, const std::string& name, int position) {
    const auto addIfAlone = [&](Positions& positions, const std::string& text) {
        if (const auto [entry, added] = positions.emplace(looseName(text), position); !added) {
            entry->second = entry->second == position ? position : none;
        }
    };
    ids_.emplace(id, position);
    addIfAlone(looseIds_, id);
    if (!name.empty()) {
        addIfAlone(names_, name);
    }
}

int NameIndex::exactly(const std::string& id) const {
    const auto found = ids_.find(id);
    return found == ids_.end() ? none : found->second;
}

int NameIndex::find(std::string_view text) const {
    if (const int position = exactly(std::string(text)); position != none) {
        return position;
    }
    const std::string loose = looseName(text);
    for (const Positions* positions : {&looseIds_, &names_}) {
        if (const auto found = positions->find(loose); found != positions->end()) {
            return found->second;
        }
    }
    return none;
}

} // namespace rw
