// Times deriving on random parts, and fails if 300 features take 100 ms.

#include "core/process/derive.h"
#include "core/io/files/knowledge_file.h"
#include "tests/support/drawn_parts.h"
#include "tests/support/feature_parts.h"

#include <algorithm>
#include <chrono>
#include <cstdio>

namespace {

constexpr int parts = 5;

/// Returns whether the parts derive, and in time.
bool timeParts(const char* kind, rw::Project (*makePart)(std::uint64_t, int), int features) {
    using Clock = std::chrono::steady_clock;
    double first = 0;
    double again = 0;
    std::size_t operations = 0;
    std::size_t edges = 0;
    bool derived = true;
    for (int seed = 1; seed <= parts; ++seed) {
        rw::Project part =
            rw::derive(makePart(seed, features), rw::bundledKnowledge(), {}, {.addTools = true}).project;
        rw::Project fresh = makePart(seed, features);
        fresh.tools = part.tools;
        for (const auto& [project, slowest] : {std::pair(&fresh, &first), std::pair(&part, &again)}) {
            const auto start = Clock::now();
            const rw::Derived result = rw::derive(*project, rw::bundledKnowledge());
            *slowest =
                std::max(*slowest, std::chrono::duration<double, std::milli>(Clock::now() - start).count());
            derived = derived && !rw::hasErrors(result.findings);
        }
        operations = std::max(operations, part.operations.size());
        edges = std::max(edges, part.precedence.size());
    }
    std::printf("%-13s %8d  %10zu  %6zu  %10.1f  %10.1f\n", kind, features, operations, edges, first, again);
    return derived && (features > 300 || std::max(first, again) < 100);
}

} // namespace

int main() {
    std::printf(
        "The most over %d random parts\nkind          features  operations   edges  first (ms)  again (ms)\n",
        parts);
    bool met = true;
    for (const int features : {30, 100, 300, 1000}) {
        met = timeParts("named setups", rw::test::randomFeaturePart, features) && met;
        met = timeParts("drawn block", rw::test::randomBlock, features) && met;
        met = timeParts("drawn shaft", rw::test::randomTurnedPart, features) && met;
    }
    return met ? 0 : 1;
}
