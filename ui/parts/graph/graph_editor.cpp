#include "ui/parts/graph/graph_editor.h"

#include "core/io/text/qt_text.h"
#include "core/model/editing.h"
#include "core/model/input_limits.h"
#include "core/model/order/edges.h"
#include "ui/kit/diagram/edge_wording.h"

#include <algorithm>

namespace rw {

GraphEditor::GraphEditor(GraphScene& scene, QObject* parent) : QObject(parent), scene_(scene) {
    const Document& document = scene.shell().document();
    connect(&document, &Document::changed, &layoutJob_, &JobRunner::abandon);
    connect(&document, &Document::replaced, &layoutJob_, &JobRunner::abandon);
}

void GraphEditor::edit(const QString& name, const std::function<void(Project&)>& change) {
    emit editing();
    Document& document = scene_.shell().document();
    document.edit(name, [&](Project& project) {
        storePositions(project, scene_.diagram().positions());
        const std::vector<NodePosition> shown = project.layout;
        change(project);
        // Positions alone are not worth a step if the change came to nothing.
        if (project.layout == shown) {
            project.layout = document.project().layout;
            if (project != document.project()) {
                project.layout = shown;
            }
        }
    });
}

bool GraphEditor::hasRoomFor(std::size_t operations) {
    const bool room = scene_.project().operations.size() + operations <= limits::operations;
    if (!room) {
        emit refused(tr("A part can have at most %1 operations.").arg(limits::operations));
    }
    return room;
}

int GraphEditor::addOperation(Point position, int predecessor) {
    if (!hasRoomFor(1)) {
        return none;
    }
    const int node = scene_.diagram().size();
    const std::string id = freeId(scene_.project().operations, "OP", node + 1);
    Points positions = scene_.diagram().positions();
    positions.push_back(freeSpot(positions, position));
    edit(tr("Add operation %1").arg(qt(id)), [&](Project& project) {
        project.operations.push_back({id});
        storePositions(project, positions);
        if (predecessor != none) {
            project.precedence.push_back({project.operations[predecessor].id, id});
        }
    });
    scene_.select({node});
    return node;
}

QString GraphEditor::idFault(int node, const QString& id) const {
    const std::vector<Operation>& operations = scene_.project().operations;
    if (id == qt(operations[node].id)) {
        return {};
    }
    if (id.isEmpty()) {
        return tr("An operation needs an id.");
    }
    return findById(operations, id.toStdString()) ? tr("Another operation has the id %1.").arg(id)
                                                  : QString();
}

void GraphEditor::rename(int node, const QString& id, const QString& name) {
    const std::string old = scene_.project().operations[node].id;
    edit(tr("Rename operation %1").arg(qt(old)), [&](Project& project) {
        project.operations[node].name = name.toStdString();
        // Of operations that share an id, the others keep it, and their edges with it.
        if (std::ranges::count(project.operations, old, &Operation::id) == 1) {
            renameOperation(project, old, id.toStdString());
        } else {
            project.operations[node].id = project.layout[node].operation = id.toStdString();
        }
    });
    scene_.select({node});
}

void GraphEditor::move(const Points& positions) {
    const std::vector<std::string> ids = scene_.selectedIds();
    edit(ids.size() == 1 ? tr("Move operation %1").arg(qt(ids.front()))
                         : tr("Move %1 operations").arg(ids.size()),
         [&](Project& project) { storePositions(project, positions); });
}

void GraphEditor::removeSelected() {
    const std::vector<std::string> ids = scene_.selectedIds();
    const std::vector<int> edges = scene_.selectedEdges();
    const QString name = ids.empty()       ? EdgeWording::removal(scene_.project(), edges)
                         : ids.size() == 1 ? tr("Delete operation %1").arg(qt(ids.front()))
                                           : tr("Delete %1 operations").arg(ids.size());
    const std::size_t waived = scene_.project().rules.waived.size();
    std::vector<int> nodes = scene_.selectedNodes();
    std::ranges::sort(nodes, std::greater());
    scene_.select({});
    edit(name, [&](Project& project) {
        removeEdges(project, edges);
        for (const int node : nodes) {
            project.operations.erase(project.operations.begin() + node);
            project.layout.erase(project.layout.begin() + node);
        }
        // An id that another operation shares keeps its edges.
        std::vector<std::string> gone = ids;
        std::erase_if(gone,
                      [left = IdIndex(project.operations)](const auto& id) { return left.contains(id); });
        if (!gone.empty()) {
            removeOperations(project, gone);
        }
    });
    if (scene_.project().rules.waived.size() > waived) {
        emit told(
            tr("Waived: deriving will leave this out. Edit ▸ Graph ▸ Restore Waived Edge brings it back."));
    }
}

void GraphEditor::clearPins() {
    edit(tr("Clear pins"), [&](Project& project) {
        for (const int node : scene_.selectedNodes()) {
            project.operations[node].pin = {};
        }
    });
}

void GraphEditor::arrange() {
    const auto apply = [this](const Points& positions) {
        edit(tr("Arrange the graph"), [&](Project& project) { storePositions(project, positions); });
        emit arranged();
    };
    if (scene_.diagram().size() <= Arrangement::mostAtOnce) {
        apply(layOut(scene_.project(), {scene_.aspect()}));
        return;
    }
    emit told(tr("Arranging the graph…"));
    layoutJob_.start([apply, project = scene_.shell().document().snapshot(),
                      aspect = scene_.aspect()](const std::stop_token& stop, const JobRunner::Post& post) {
        post([apply, positions = layOut(*project, {aspect, true, stop})] { apply(positions); });
    });
}

} // namespace rw
