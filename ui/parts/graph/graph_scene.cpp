#include "ui/parts/graph/graph_scene.h"

#include "core/model/order/edges.h"

#include <algorithm>

namespace rw {

GraphScene::GraphScene(Shell& shell, QObject* parent) : QObject(parent), shell_(shell) {
    connect(&shell.document(), &Document::changed, this, &GraphScene::followEdit);
    connect(&shell.document(), &Document::replaced, this, [this] {
        arrangement_.forget();
        nodes_.clear();
        edges_.clear();
        current_ = none;
        rebuild();
    });
    connect(&arrangement_, &Arrangement::improved, this, &GraphScene::rebuild);
    connect(&shell.shownRoute(), &ShownRoute::changed, this, [this] {
        followRoute();
        emit restyled();
    });
    connect(&shell.selection(), &Selection::changed, this, [this](const QObject* origin) {
        if (origin != this) {
            followSelection();
        }
    });
    rebuild();
}

void GraphScene::rebuild() {
    built_ = shell_.document().snapshot();
    diagram_ = Diagram(*built_, arrangement_.update(built_, aspect_));
    diagram_.showFaults(shell_.document().findings());
    if (showsRedundant_) {
        diagram_.showRedundant(redundantEdges(*built_));
    }
    followRoute();
    emit rebuilt();
}

void GraphScene::followEdit(const Project& before) {
    // Renaming keeps every place in the lists, and so the selection.
    if (before.operations.size() != project().operations.size()) {
        built_ = shell_.document().snapshot();
        nodes_ = nodesOf(shell_.selection().operations());
        current_ = nodes_.empty() ? none : nodes_.back();
    }
    if (before.precedence.size() != project().precedence.size()) {
        edges_.clear();
    }
    rebuild();
}

void GraphScene::followRoute() {
    const ShownRoute& shown = shell_.shownRoute();
    diagram_.showRoute(*built_, shown.get() ? shown.get()->steps : Steps(), shown.outOfDate());
}

void GraphScene::followSelection() {
    nodes_ = nodesOf(shell_.selection().operations());
    edges_.clear();
    current_ = nodes_.empty() ? current_ : nodes_.back();
    // Another view may hear of an edit, and select, before this one is rebuilt.
    if (built_->operations.size() == project().operations.size()) {
        emit selectionChanged();
        emit selectedElsewhere();
    }
}

std::vector<int> GraphScene::nodesOf(const std::vector<std::string>& ids) const {
    const IdIndex operations(built_->operations);
    std::vector<bool> seen(built_->operations.size());
    std::vector<int> nodes;
    for (const std::string& id : ids) {
        if (const int node = operations[id]; node != none && !seen[node]) {
            seen[node] = true;
            nodes.push_back(node);
        }
    }
    return nodes;
}

void GraphScene::preview(Points positions) {
    diagram_.moveTo(std::move(positions));
}

void GraphScene::showRedundant(bool shown) {
    showsRedundant_ = shown;
    diagram_.showRedundant(shown ? redundantEdges(project()) : std::vector<int>());
    emit restyled();
}

std::vector<std::string> GraphScene::selectedIds() const {
    std::vector<std::string> ids(nodes_.size());
    std::ranges::transform(nodes_, ids.begin(), [this](int node) { return project().operations[node].id; });
    return ids;
}

void GraphScene::select(std::vector<int> nodes, std::vector<int> edges) {
    nodes_ = std::move(nodes);
    edges_ = std::move(edges);
    current_ = nodes_.empty() ? current_ : nodes_.back();
    shell_.selection().select(selectedIds(), this);
    emit selectionChanged();
}

void GraphScene::selectIds(const std::vector<std::string>& ids) {
    select(nodesOf(ids));
}

} // namespace rw
