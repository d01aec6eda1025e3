#pragma once

#include <algorithm>
#include <atomic>
#include <future>
#include <vector>

namespace rw {

/// Calls `work` for 0 up to `count`, begun in that order, on up to `threads` threads, this one among them.
/// It returns when all have ended, and passes on an exception of any.
template <class Work>
void inParallel(int count, int threads, const Work& work) {
    std::atomic<int> taken = 0;
    const auto drain = [&] {
        for (int index = taken++; index < count; index = taken++) {
            work(index);
        }
    };
    std::vector<std::future<void>> others(std::max(1, std::min(threads, count)) - 1);
    for (std::future<void>& other : others) {
        other = std::async(std::launch::async, drain);
    }
    drain();
    for (std::future<void>& other : others) {
        other.get();
    }
}

} // namespace rw
