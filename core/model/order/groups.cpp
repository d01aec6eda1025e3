#include "core/model/order/groups.h"

#include "core/model/editing.h"

#include <algorithm>

namespace rw {

std::string makeGroup(Project& project, const std::vector<std::string>& operations, Stretch in) {
    auto group = std::ranges::find_if(project.together, [&](const OperationGroup& one) {
        return std::ranges::is_permutation(one.operations, operations);
    });
    if (group == project.together.end()) {
        group =
            project.together.insert(group, {.id = freeId(project.together, "G"), .operations = operations});
    }
    group->in = in;
    return group->id;
}

} // namespace rw
