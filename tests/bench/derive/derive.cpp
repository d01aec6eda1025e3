// Times deriving on random parts, and fails if 300 features take a second.

#include "core/process/derive.h"
#include "core/io/files/knowledge_file.h"
#include "tests/support/feature_parts.h"

#include <algorithm>
#include <chrono>
#include <cstdio>

int main() {
    using Clock = std::chrono::steady_clock;
    constexpr int parts = 5;
    bool met = true;
    std::printf("The most over %d random parts\nfeatures  operations   edges  first (ms)  again (ms)\n",
                parts);
    for (const int features : {30, 100, 300, 1000}) {
        double first = 0;
        double again = 0;
        std::size_t operations = 0;
        std::size_t edges = 0;
        for (int seed = 1; seed <= parts; ++seed) {
            rw::Project part = rw::test::randomFeaturePart(seed, features);
            for (double* slowest : {&first, &again}) {
                const auto start = Clock::now();
                rw::Derived result = rw::derive(part, rw::bundledKnowledge());
                *slowest = std::max(*slowest,
                                    std::chrono::duration<double, std::milli>(Clock::now() - start).count());
                met = met && !rw::hasErrors(result.findings);
                part = std::move(result.project);
            }
            operations = std::max(operations, part.operations.size());
            edges = std::max(edges, part.precedence.size());
        }
        std::printf("%8d  %10zu  %6zu  %10.1f  %10.1f\n", features, operations, edges, first, again);
        met = met && (features > 300 || std::max(first, again) < 1000);
    }
    return met ? 0 : 1;
}
