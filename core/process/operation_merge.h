#pragma once

#include "core/process/planner.h"

namespace rw {

// In each merge `mine` is what the project has, `base` what deriving last wrote, and `fresh` what it would
// write now. Whatever differs from `base` is the planner's, and stays.

template <class Value>
void mergeValue(Value& mine, const Value& base, const Value& fresh) {
    if (mine == base) {
        mine = fresh;
    }
}
void mergeIds(std::vector<std::string>& mine, const std::vector<std::string>& base,
              const std::vector<std::string>& fresh);

/// Brings the name and the stage of a derived operation up to date, or fills those of a new one.
void mergeOperation(Operation& operation, const PlannedStep& planned, const Message::Translator& translate);
/// `fresh` has at least one method, and no machine twice.
void mergeMethods(Operation& operation, std::vector<Method> fresh);

/// As deriving last wrote them.
std::vector<Method> derivedMethodsOf(const Operation& operation);
/// Whether the planner has set one of the cutting times of a derived operation.
bool hasOwnTime(const Operation& operation);
/// Whether the planner has changed or pinned anything in a derived operation.
bool hasOwnWork(const Operation& operation);

} // namespace rw
