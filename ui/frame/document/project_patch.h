#pragma once

#include "core/model/project.h"

namespace rw {

/// The difference between two projects. Of each long list it keeps only the stretch that differs,
/// so a deep undo stack on a large part stays small.
class ProjectPatch {
public:
    ProjectPatch(Project before, Project after);

    Project applied(const Project& before) const { return patched(before, before_, after_); }
    Project reverted(const Project& after) const { return patched(after, after_, before_); }

private:
    Project patched(const Project& current, const Project& from, const Project& to) const;

    Project before_;
    Project after_;
    /// For each list, how many entries at its head are the same in both.
    std::vector<std::ptrdiff_t> heads_;
};

} // namespace rw
