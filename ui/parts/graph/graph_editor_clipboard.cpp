#include "core/io/files/project_file.h"
#include "core/io/text/qt_text.h"
#include "core/model/order/fragment.h"
#include "ui/parts/graph/graph_editor.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QMimeData>

#include <algorithm>

namespace rw {
namespace {

constexpr QLatin1String fragmentType("application/x-routewright-operations");

/// Moves `added` as a whole to `corner`, and on down until it covers none of `taken`.
void shiftClear(Points& added, Point corner, const Points& taken) {
    const auto [left, right] = std::ranges::minmax(added, {}, &Point::x);
    const auto [top, bottom] = std::ranges::minmax(added, {}, &Point::y);
    Points below = taken;
    std::ranges::sort(below, {}, &Point::y);
    for (const Point node : below) {
        if (node.x + nodeWidth > corner.x && node.x < corner.x + right.x - left.x + nodeWidth &&
            node.y + rowPitch > corner.y && node.y < corner.y + bottom.y - top.y + nodeHeight) {
            corner.y = node.y + rowPitch;
        }
    }
    for (Point& node : added) {
        node = {node.x - left.x + corner.x, node.y - top.y + corner.y};
    }
}

Project selectedFragment(const GraphScene& scene) {
    std::vector<int> nodes = scene.selectedNodes();
    std::ranges::sort(nodes);
    Project fragment = fragmentOf(scene.project(), nodes);
    const Points positions = scene.diagram().positions();
    for (const int node : nodes) {
        fragment.layout.push_back(
            {scene.project().operations[node].id, positions[node].x, positions[node].y});
    }
    return fragment;
}

} // namespace

void GraphEditor::copy() const {
    const Project fragment = selectedFragment(scene_);
    QStringList lines;
    for (const Operation& operation : fragment.operations) {
        lines.append(qt(operation.id).simplified() + u'\t' + qt(operation.name).simplified());
    }
    auto* data = new QMimeData;
    data->setData(fragmentType, QByteArray::fromStdString(projectText(fragment)));
    data->setText(lines.join(u'\n'));
    QGuiApplication::clipboard()->setMimeData(data);
}

void GraphEditor::paste(std::optional<Point> position) {
    const QMimeData* data = QGuiApplication::clipboard()->mimeData();
    if (!data || !data->hasFormat(fragmentType)) {
        emit told(tr("Nothing to paste: copy operations in the graph first."));
        return;
    }
    try {
        insert(parseProject(data->data(fragmentType).toStdString()), position);
    } catch (const InputError& error) {
        emit refused(translated(error, 1));
    }
}

void GraphEditor::duplicate() {
    insert(selectedFragment(scene_), {});
}

void GraphEditor::insert(const Project& fragment, std::optional<Point> position) {
    if (fragment.operations.empty() || !hasRoomFor(fragment.operations.size())) {
        return;
    }
    Points positions = scene_.diagram().positions();
    Points added = completePositions(fragment, knownPositions(fragment.operations, fragment.layout));
    const Point own{std::ranges::min(added, {}, &Point::x).x, std::ranges::min(added, {}, &Point::y).y};
    shiftClear(added, position.value_or(own), positions);
    positions.insert(positions.end(), added.begin(), added.end());
    std::vector<std::string> ids;
    edit(added.size() == 1 ? tr("Paste an operation") : tr("Paste %1 operations").arg(added.size()),
         [&](Project& project) {
             ids = pasteFragment(project, fragment);
             storePositions(project, positions);
         });
    scene_.selectIds(ids);
}

} // namespace rw
