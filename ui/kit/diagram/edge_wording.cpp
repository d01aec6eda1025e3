#include "ui/kit/diagram/edge_wording.h"

#include "core/io/text/qt_text.h"
#include "core/model/order/edges.h"
#include "ui/kit/diagram/edge_rules.h"

namespace rw {

QString EdgeWording::path(const Project& project, const std::vector<int>& nodes) {
    constexpr std::size_t atEachEnd = 4;
    QStringList ids;
    for (std::size_t i = 0; i < nodes.size(); ++i) {
        if (i < atEachEnd || i + atEachEnd >= nodes.size()) {
            ids.append(qt(project.operations[nodes[i]].id));
        } else if (i == atEachEnd) {
            ids.append(QStringLiteral("…"));
        }
    }
    return ids.join(QStringLiteral(" → "));
}

QString EdgeWording::cycle(const Project& project, const std::vector<int>& nodes) {
    std::vector<int> round = nodes;
    round.push_back(nodes.front());
    return tr("This edge would close a cycle: %1").arg(path(project, round));
}

QString EdgeWording::edge(const Edge& edge) {
    return edge.rule.empty() ? tr("%1 before %2").arg(qt(edge.before), qt(edge.after))
                             : tr("%1 before %2 (%3)")
                                   .arg(qt(edge.before), qt(edge.after), EdgeRules::titleOfKey(edge.rule));
}

QString EdgeWording::removal(const Project& project, const std::vector<int>& edges) {
    if (edges.size() != 1) {
        return tr("Remove %1 edges").arg(edges.size());
    }
    const Edge& only = project.precedence[edges.front()];
    return (isDerived(project, only) ? tr("Waive edge %1 → %2") : tr("Remove edge %1 → %2"))
        .arg(qt(only.before), qt(only.after));
}

QString EdgeWording::addition(const Edge& edge) {
    return tr("Add edge %1 → %2").arg(qt(edge.before), qt(edge.after));
}

} // namespace rw
