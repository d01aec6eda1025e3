#include "ui/parts/report/card_graph.h"

#include "core/layout/placement.h"
#include "ui/kit/diagram/graph_picture.h"

namespace rw {

FigurePainter cardGraph(const Routing& routing) {
    constexpr double widthToHeight = 2.4;
    const Project& project = routing.project();
    Diagram diagram(project, completePositions(project, knownPositions(project.operations, project.layout),
                                               {widthToHeight}));
    diagram.showRoute(project, routing.steps());
    return [picture = std::make_shared<const GraphPicture>(std::move(diagram))](QPainter& painter,
                                                                                const QRectF& target) {
        // A small graph keeps the size that it has on a screen, where the card is so many pixels wide.
        constexpr double pixelsAcross = cardWidth / 25.4 * 96;
        QRectF area({}, (picture->size() * target.width() / pixelsAcross).boundedTo(target.size()));
        area.moveCenter(target.center());
        picture->paint(painter, area);
    };
}

} // namespace rw
