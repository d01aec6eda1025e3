#pragma once

#include "core/model/id_index.h"
#include "core/solve/random.h"

#include <algorithm>

namespace rw {

/// Numbers bit sets of one length from zero, in the order in which they come. Storage in pages makes it
/// several times smaller than a standard hash map, and free to destroy when a run is stopped.
class SetIndex {
public:
    explicit SetIndex(int words) : words_(words), slots_(16, none) {}

    int size() const { return size_; }
    /// Valid until the next add().
    const std::uint64_t* operator[](int number) const {
        return pages_[number / pageSize].data() + number % pageSize * words_;
    }
    std::size_t bytes() const { return size_ * words_ * sizeof(std::uint64_t) + slots_.size() * sizeof(int); }

    /// The set's number, or `none`.
    int find(const std::uint64_t* set) const { return slots_[slotOf(set)]; }
    /// The set's number; the highest so far if it is new.
    int add(const std::uint64_t* set) {
        if (2 * size_ >= std::ssize(slots_)) {
            slots_.assign(2 * slots_.size(), none);
            for (int number = 0; number < size_; ++number) {
                slots_[slotOf((*this)[number])] = number;
            }
        }
        int& slot = slots_[slotOf(set)];
        if (slot == none) {
            slot = size_++;
            pages_.resize(slot / pageSize + 1);
            pages_.back().insert(pages_.back().end(), set, set + words_);
        }
        return slot;
    }

private:
    static constexpr int pageSize = 4096;

    bool holdsAt(int number, const std::uint64_t* set) const {
        std::uint64_t difference = 0;
        for (std::size_t word = 0; word < words_; ++word) {
            difference |= (*this)[number][word] ^ set[word];
        }
        return difference == 0;
    }
    std::size_t slotOf(const std::uint64_t* set) const {
        std::uint64_t hash = 0;
        for (std::size_t word = 0; word < words_; ++word) {
            hash = Random::mix(hash ^ set[word]);
        }
        std::size_t slot = hash & (slots_.size() - 1);
        while (slots_[slot] != none && !holdsAt(slots_[slot], set)) {
            slot = (slot + 1) & (slots_.size() - 1);
        }
        return slot;
    }

    std::size_t words_;
    int size_ = 0;
    std::vector<std::vector<std::uint64_t>> pages_;
    std::vector<int> slots_;
};

} // namespace rw
