#include "core/io/text/qt_text.h"
#include "core/model/clamping_rule.h"
#include "core/model/editing.h"
#include "core/model/input_limits.h"
#include "core/model/order/groups.h"
#include "ui/parts/graph/graph_editor.h"

namespace rw {

void GraphEditor::keepTogether(Stretch in) {
    if (scene_.project().together.size() >= limits::groups) {
        emit refused(tr("A part can have at most %1 groups.").arg(limits::groups));
        return;
    }
    std::string id;
    edit(in == Stretch::Clamping ? tr("Keep in one clamping") : tr("Keep on one machine"),
         [&](Project& project) { id = makeGroup(project, scene_.selectedIds(), in); });
    emit told(translated(describe(scene_.project(), {ClampingRule::Together, id})));
}

void GraphEditor::leaveGroups() {
    edit(tr("Take out of groups"),
         [&](Project& project) { removeFromGroups(project, scene_.selectedIds()); });
}

void GraphEditor::switchOff(bool off) {
    edit(off ? tr("Switch operations off") : tr("Switch operations on"), [&](Project& project) {
        for (const int node : scene_.selectedNodes()) {
            project.operations[node].skip = off;
        }
    });
    if (off) {
        emit told(tr("No route will hold what is switched off. Its edges stay, and still order the others."));
    }
}

} // namespace rw
