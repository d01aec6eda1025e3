#include "core/model/project.h"

#include "core/model/problem_identity.h"
#include "core/model/resources.h"

#include <algorithm>

namespace rw {
namespace {

template <class Entry>
bool sameIds(const std::vector<Entry>& a, const std::vector<Entry>& b) {
    return std::ranges::equal(a, b, {}, &Entry::id, &Entry::id);
}

bool sameCandidates(const Operation& a, const Operation& b) {
    return std::ranges::equal(a.methods, b.methods, [](const Method& one, const Method& other) {
        return std::ranges::all_of(resourceKinds, [&](ResourceKind kind) {
            return candidatesOf(one, kind) == candidatesOf(other, kind);
        });
    });
}

} // namespace

// Steps name things by id, and a Route by position, so here both must agree as well.
bool samePlan(const Project& a, const Project& b) {
    return sameIds(a.machines, b.machines) && sameIds(a.tools, b.tools) && sameIds(a.setups, b.setups) &&
           sameIds(a.operations, b.operations) && sameIds(a.alternatives, b.alternatives) &&
           sameIds(a.together, b.together) &&
           std::ranges::equal(a.operations, b.operations, sameCandidates) &&
           ProblemIdentity(a) == ProblemIdentity(b);
}

} // namespace rw
