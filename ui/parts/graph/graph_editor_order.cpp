#include "core/io/text/qt_text.h"
#include "core/model/editing.h"
#include "core/model/order/chains.h"
#include "core/model/order/edges.h"
#include "core/model/precedence_graph.h"
#include "ui/kit/diagram/edge_wording.h"
#include "ui/parts/graph/graph_editor.h"

namespace rw {

void GraphEditor::connectNodes(int from, int to) {
    const Project& current = scene_.project();
    const Edge edge{current.operations[from].id, current.operations[to].id};
    if (edge.before == edge.after) {
        emit refused(tr("Both operations have the id %1. Rename one first.").arg(qt(edge.before)));
    } else if (!edgesBetween(current, edge.before, edge.after).empty()) {
        emit told(tr("The edge %1 → %2 is there already.").arg(qt(edge.before), qt(edge.after)));
    } else if (const std::vector<int> back = PrecedenceGraph(current).path(to, from); !back.empty()) {
        emit refused(EdgeWording::cycle(current, back));
    } else {
        edit(EdgeWording::addition(edge), [&](Project& project) { addEdge(project, edge); });
    }
}

void GraphEditor::connectInOrder() {
    const std::vector<int> nodes = scene_.selectedNodes();
    const std::vector<std::string> ids = scene_.selectedIds();
    PrecedenceGraph graph(scene_.project());
    for (std::size_t i = 1; i < nodes.size(); ++i) {
        if (const std::vector<int> back = graph.path(nodes[i], nodes[i - 1]); !back.empty()) {
            emit refused(EdgeWording::cycle(scene_.project(), back));
            return;
        }
        graph.addEdge(nodes[i - 1], nodes[i]);
    }
    edit(tr("Connect %1 operations").arg(ids.size()), [&](Project& project) {
        for (std::size_t i = 1; i < ids.size(); ++i) {
            addEdge(project, {ids[i - 1], ids[i]});
        }
    });
}

void GraphEditor::setRule(EdgeRule rule) {
    edit(tr("Set the rule of edges"),
         [&](Project& project) { setEdgeRule(project, scene_.selectedEdges(), EdgeRules::key(rule)); });
}

void GraphEditor::restoreWaived(int waived) {
    const Project& current = scene_.project();
    const Edge edge = current.rules.waived[waived];
    const IdIndex operations(current.operations);
    if (!operations.contains(edge.before) || !operations.contains(edge.after)) {
        edit(tr("Stop waiving an edge"), [&](Project& project) { std::erase(project.rules.waived, edge); });
    } else if (const auto back =
                   PrecedenceGraph(current).path(operations[edge.after], operations[edge.before]);
               !back.empty()) {
        emit refused(EdgeWording::cycle(current, back));
    } else {
        edit(tr("Restore edge %1 → %2").arg(qt(edge.before), qt(edge.after)),
             [&](Project& project) { restoreWaivedEdge(project, waived); });
    }
}

void GraphEditor::removeRedundant() {
    const std::size_t before = scene_.project().precedence.size();
    edit(tr("Remove redundant edges"), removeRedundantEdges);
    emit told(tr("Redundant edges removed: %1. The order that the graph asks for is the same.")
                  .arg(before - scene_.project().precedence.size()));
}

void GraphEditor::groupAsAlternative() {
    int chains = 0;
    edit(tr("Make an alternative"),
         [&](Project& project) { chains = makeAlternative(project, scene_.selectedIds()); });
    emit told(chains > 1 ? tr("The route will take exactly one of these %1 chains.").arg(chains)
                         : tr("This is one chain. For the next, right-click other operations and choose "
                              "Move to Chain."));
}

void GraphEditor::joinChain(ChainPlace place) {
    edit(tr("Move to a chain"), [&](Project& project) { moveToChain(project, scene_.selectedIds(), place); });
}

void GraphEditor::leaveChains() {
    edit(tr("Take out of the chain"),
         [&](Project& project) { removeFromChains(project, scene_.selectedIds()); });
}

void GraphEditor::renameAlternative(int alternative, const QString& name) {
    edit(tr("Rename an alternative"),
         [&](Project& project) { project.alternatives[alternative].name = name.toStdString(); });
}

void GraphEditor::pinChain(int alternative, std::optional<int> chain) {
    edit(chain ? tr("Pin a chain") : tr("Unpin a chain"),
         [&](Project& project) { project.alternatives[alternative].pin = chain; });
}

void GraphEditor::dissolveAlternative(int alternative) {
    edit(tr("Dissolve an alternative"),
         [&](Project& project) { project.alternatives.erase(project.alternatives.begin() + alternative); });
}

} // namespace rw
