#include "core/model/clamping_rule.h"
#include "core/model/validation_parts.h"

#include <algorithm>

namespace rw {
namespace {

void checkNamedOperations(Validation& check, const std::vector<std::string>& ids, const Place& place,
                          const Message& owner) {
    for (const std::string& id : ids) {
        if (!check.index.operations().contains(id)) {
            check.error(place, Message::tr("%1 names the unknown operation %2.").arg(owner).arg(id));
        }
    }
}

} // namespace

void checkClampingRules(Validation& validation) {
    const Project& project = validation.project;
    validation.ids(project.together, IdIndex(project.together), Section::Groups, Message::tr("group"));
    if (project.together.size() > limits::groups) {
        validation.error({Section::Groups}, Message::tr("The part has %1 groups; the limit is %2.")
                                                .arg(project.together.size())
                                                .arg(limits::groups));
    }
    for (int i = 0; i < std::ssize(project.together); ++i) {
        const OperationGroup& group = project.together[i];
        const Place place{Section::Groups, i, "operations"};
        checkNamedOperations(validation, group.operations, place, Message::tr("Group %1").arg(group.id));
        if (std::ranges::adjacent_find(group.operations, std::not_equal_to()) == group.operations.end()) {
            validation.warning(
                place, Message::tr("Group %1 has fewer than two operations, so it keeps nothing together.")
                           .arg(group.id));
        }
    }
    for (int i = 0; i < std::ssize(project.setups); ++i) {
        const Setup& setup = project.setups[i];
        if (hasClampingRules(setup)) {
            const Message owner = Message::tr("Setup %1").arg(setup.id);
            checkNamedOperations(validation, setup.after, {Section::Setups, i, "after"}, owner);
            checkNamedOperations(validation, setup.until, {Section::Setups, i, "until"}, owner);
        }
    }
}

} // namespace rw
