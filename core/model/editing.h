#pragma once

#include "core/model/id_index.h"
#include "core/model/project.h"

namespace rw {

// Edits that must follow an id through the whole project.

/// `prefix` with the lowest number from `first` up that no entry has as its id.
template <class Entry>
std::string freeId(const std::vector<Entry>& entries, const std::string& prefix, int first = 1) {
    const IdIndex taken(entries);
    while (taken.contains(prefix + std::to_string(first))) {
        ++first;
    }
    return prefix + std::to_string(first);
}

void renameOperation(Project& project, const std::string& from, const std::string& to);
/// Also removes their edges and their places in chains and clamping rules. Kept routes stay as they are, and
/// say why they fail.
void removeOperations(Project& project, const std::vector<std::string>& ids);
/// `operation` is one of the project's. Steps name a method by its position, so those of later methods move
/// up, and those of this one go to another that offers their machine, tool and setup, if there is one.
void removeMethod(Project& project, Operation& operation, int method);
/// After methods were replaced: each step goes to a method that offers its resources, if there is one.
void refitSteps(Project& project);
/// Chains and alternatives that are left empty go too.
void removeFromChains(Project& project, const std::vector<std::string>& ids);
/// A group that is left with fewer than two operations goes too.
void removeFromGroups(Project& project, const std::vector<std::string>& ids);

void renameFeature(Project& project, const std::string& from, const std::string& to);
/// Also removes references to them. Their operations stay until the next deriving.
void removeFeatures(Project& project, const std::vector<std::string>& ids);

void renameResource(Project& project, ResourceKind kind, const std::string& from, const std::string& to);
/// Ids of the operations that list the resource or are pinned to it.
std::vector<std::string> usersOf(const Project& project, ResourceKind kind, const std::string& id);
/// Also removes it from methods, times, pins and pair costs. A method that loses its last tool or
/// setup goes too, if the operation has another: an empty list would make it a method that needs none.
void removeResource(Project& project, ResourceKind kind, const std::string& id);

} // namespace rw
