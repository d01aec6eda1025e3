#pragma once

#include <algorithm>
#include <vector>

namespace rw {

/// Leaves out of the items as many as it can while `holds` stays true of the rest: halves first, and single
/// ones last. If `holds` is monotone, no item of the result can be left out.
template <class Item, class Test>
std::vector<Item> minimalSubset(std::vector<Item> items, const Test& holds) {
    for (std::ptrdiff_t length = (std::ssize(items) + 1) / 2; length > 0;
         length = length == 1 ? 0 : (length + 1) / 2) {
        for (std::ptrdiff_t from = 0; from < std::ssize(items);) {
            std::vector<Item> rest = items;
            rest.erase(rest.begin() + from, rest.begin() + std::min(from + length, std::ssize(rest)));
            if (holds(rest)) {
                items = std::move(rest);
            } else {
                from += length;
            }
        }
    }
    return items;
}

} // namespace rw
