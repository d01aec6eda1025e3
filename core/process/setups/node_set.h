#pragma once

#include <cstdint>
#include <span>
#include <vector>

namespace rw {

/// A set of operations, by their positions in the project.
class NodeSet {
public:
    explicit NodeSet(int size = 0) : words_((size + 63) / 64) {}

    bool contains(int node) const { return ((words_[node / 64] >> (node % 64)) & 1) != 0; }
    void insert(int node) { words_[node / 64] |= std::uint64_t{1} << (node % 64); }
    void erase(int node) { words_[node / 64] &= ~(std::uint64_t{1} << (node % 64)); }
    void merge(std::span<const std::uint64_t> words) {
        for (std::size_t i = 0; i < words_.size(); ++i) {
            words_[i] |= words[i];
        }
    }
    bool within(const NodeSet& other) const {
        for (std::size_t i = 0; i < words_.size(); ++i) {
            if ((words_[i] & ~other.words_[i]) != 0) {
                return false;
            }
        }
        return true;
    }
    std::span<const std::uint64_t> words() const { return words_; }

private:
    std::vector<std::uint64_t> words_;
};

} // namespace rw
