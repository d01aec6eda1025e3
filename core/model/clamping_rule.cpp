#include "core/model/clamping_rule.h"

#include "core/model/id_index.h"

#include <algorithm>

namespace rw {

const char* keyOf(ClampingRule::Kind kind) {
    constexpr std::array keys{"together", "after", "until"};
    return keys[kind];
}

bool hasClampingRules(const Setup& setup) {
    return !setup.after.empty() || !setup.until.empty();
}

bool hasClampingRules(const Project& project) {
    return !project.together.empty() ||
           std::ranges::any_of(project.setups, [](const Setup& setup) { return hasClampingRules(setup); });
}

std::vector<ClampingRule> clampingRulesOf(const Project& project) {
    std::vector<ClampingRule> rules;
    rules.reserve(project.together.size());
    for (const OperationGroup& group : project.together) {
        rules.push_back({ClampingRule::Together, group.id});
    }
    for (const Setup& setup : project.setups) {
        if (!setup.after.empty()) {
            rules.push_back({ClampingRule::After, setup.id});
        }
        if (!setup.until.empty()) {
            rules.push_back({ClampingRule::Until, setup.id});
        }
    }
    return rules;
}

const std::vector<std::string>& operationsOf(const Project& project, const ClampingRule& rule) {
    if (rule.kind == ClampingRule::Together) {
        return findById(project.together, rule.id)->operations;
    }
    const Setup& setup = *findById(project.setups, rule.id);
    return rule.kind == ClampingRule::After ? setup.after : setup.until;
}

Place placeOf(const Project& project, const ClampingRule& rule) {
    const auto rowIn = [&](const auto& entries) {
        return static_cast<int>(findById(entries, rule.id) - entries.data());
    };
    return rule.kind == ClampingRule::Together
               ? Place{Section::Groups, rowIn(project.together), "operations"}
               : Place{Section::Setups, rowIn(project.setups), keyOf(rule.kind)};
}

Message describe(const Project& project, const ClampingRule& rule) {
    constexpr std::size_t mostNamed = 12;
    Message text;
    if (rule.kind == ClampingRule::After) {
        text = Message::tr("Setup %1 can be used only after %2.");
    } else if (rule.kind == ClampingRule::Until) {
        text = operationsOf(project, rule).size() == 1
                   ? Message::tr("No clamping in setup %1 begins once %2 is done.")
                   : Message::tr("No clamping in setup %1 begins once any of %2 is done.");
    } else {
        text = findById(project.together, rule.id)->in == Stretch::Clamping
                   ? Message::tr("Group %1 keeps %2 in one clamping.")
                   : Message::tr("Group %1 keeps %2 on one machine, in one visit.");
    }
    return text.arg(rule.id).arg(joined(operationsOf(project, rule), ", ", mostNamed));
}

void removeRule(Project& project, const ClampingRule& rule) {
    if (rule.kind == ClampingRule::Together) {
        std::erase_if(project.together, [&](const OperationGroup& group) { return group.id == rule.id; });
    } else if (Setup* setup = findById(project.setups, rule.id)) {
        (rule.kind == ClampingRule::After ? setup->after : setup->until).clear();
    }
}

Project withoutClampingRules(Project project) {
    project.together.clear();
    for (Setup& setup : project.setups) {
        setup.after.clear();
        setup.until.clear();
    }
    return project;
}

} // namespace rw
