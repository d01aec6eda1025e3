#include "ui/parts/plan/route/step_drag.h"

#include "core/io/text/qt_text.h"
#include "ui/kit/widgets/appearance.h"
#include "ui/parts/plan/route/route_text.h"

#include <QPainter>
#include <QTableView>

#include <algorithm>

namespace rw {

StepDrag::StepDrag(const QTableView& table, PlannedRoute route, const std::vector<int>& moving)
    : table_(table), route_(std::move(route)), move_(*route_.project, route_.steps, moving) {}

int StepDrag::gapTop(int gap) const {
    return table_.rowViewportPosition(0) + gap * table_.rowHeight(0);
}

bool StepDrag::allows(int gap) const {
    const auto [known, isNew] = allowed_.try_emplace(gap);
    if (isNew) {
        known->second = move_.allows(gap);
    }
    return known->second;
}

void StepDrag::hover(int y) {
    const int inSight = std::clamp(y, 0, table_.viewport()->height());
    const int height = table_.rowHeight(0);
    const int gap =
        std::clamp((inSight - gapTop(0) + height / 2) / height, 0, static_cast<int>(route_.steps.size()));
    if (gap != std::exchange(gap_, gap)) {
        note_ = move_.allows(gap) ? RouteText::change(route_.price.total,
                                                      priceRoute(*route_.project, move_.movedTo(gap)).total)
                                  : translated(move_.obstacle(gap));
    }
    table_.viewport()->update();
}

void StepDrag::paint() const {
    const QPalette& colours = table_.palette();
    const QRect view = table_.viewport()->rect();
    QPainter painter(table_.viewport());

    // Allowed gaps get a line, and the rows beyond them fade, so that it does not rest on colour.
    const QColor lit = seriesColour(2, colours);
    QColor veil = colours.color(QPalette::Base);
    veil.setAlpha(150);
    painter.fillRect(QRect(view.topLeft(), QPoint(view.right(), std::max(-1, gapTop(move_.firstGap())))),
                     veil);
    painter.fillRect(view.adjusted(0, std::clamp(gapTop(move_.lastGap()), 0, view.height()), 0, 0), veil);
    painter.setPen(QPen(lit, 2));
    for (int gap = move_.firstGap(); gap <= move_.lastGap(); ++gap) {
        if (gapTop(gap) >= view.top() - 1 && gapTop(gap) <= view.bottom() + 1 && allows(gap)) {
            painter.drawLine(view.left(), gapTop(gap), view.right(), gapTop(gap));
        }
    }

    const bool allowed = allows(gap_);
    const QColor ink = allowed ? colours.color(QPalette::Text) : errorColour(colours);
    const int y = gapTop(gap_);
    painter.setPen(QPen(ink, 4, allowed ? Qt::SolidLine : Qt::DotLine, Qt::FlatCap));
    painter.drawLine(view.left(), y, view.right(), y);

    constexpr int flags = Qt::AlignRight | Qt::TextWordWrap;
    QRect text = painter.boundingRect(view.adjusted(40, 0, -14, 0), flags, note_);
    text.moveTop(y + text.height() + 14 < view.height() ? y + 10 : y - 10 - text.height());
    painter.setPen(ink);
    painter.setBrush(colours.base());
    painter.drawRect(text.adjusted(-6, -3, 6, 3));
    painter.drawText(text, flags, note_);
}

} // namespace rw
