#include "ui/frame/document/project_patch.h"

#include <algorithm>

namespace rw {
namespace {

template <class Visit, class... Projects>
void forEachList(const Visit& visit, Projects&... projects) {
    visit(projects.machines...);
    visit(projects.tools...);
    visit(projects.setups...);
    visit(projects.changes.pairs...);
    visit(projects.operations...);
    visit(projects.alternatives...);
    visit(projects.together...);
    visit(projects.precedence...);
    visit(projects.features...);
    visit(projects.rules.derived...);
    visit(projects.rules.derivedSetups...);
    visit(projects.rules.derivedGroups...);
    visit(projects.knowledge.chains...);
    visit(projects.knowledge.cuttingData...);
    visit(projects.knowledge.workholding...);
    visit(projects.knowledge.standardStages...);
    visit(projects.layout...);
    visit(projects.routes...);
}

} // namespace

ProjectPatch::ProjectPatch(Project before, Project after)
    : before_(std::move(before)), after_(std::move(after)) {
    forEachList(
        [this](auto& a, auto& b) {
            const auto head = std::mismatch(a.begin(), a.end(), b.begin(), b.end()).first - a.begin();
            const auto tail =
                std::mismatch(a.rbegin(), a.rend() - head, b.rbegin(), b.rend() - head).first - a.rbegin();
            heads_.push_back(head);
            a = std::decay_t<decltype(a)>(a.begin() + head, a.end() - tail);
            b = std::decay_t<decltype(b)>(b.begin() + head, b.end() - tail);
        },
        before_, after_);
    if (before_.lastRoute == after_.lastRoute) {
        before_.lastRoute = Steps();
        after_.lastRoute = Steps();
    }
}

Project ProjectPatch::patched(const Project& current, const Project& from, const Project& to) const {
    Project result = to;
    auto head = heads_.begin();
    forEachList(
        [&](auto& list, const auto& whole, const auto& replaced) {
            list.insert(list.begin(), whole.begin(), whole.begin() + *head);
            list.insert(list.end(), whole.begin() + *head + std::ssize(replaced), whole.end());
            ++head;
        },
        result, current, from);
    // A run replaces the last route outside the undo stack, and undo leaves that newer route alone.
    if (current.lastRoute != from.lastRoute) {
        result.lastRoute = current.lastRoute;
    }
    return result;
}

} // namespace rw
