#include "ui/parts/plan/run/caveat_strip.h"

#include "core/io/text/qt_text.h"
#include "core/route/caveats.h"
#include "ui/frame/document/shown_route.h"
#include "ui/kit/widgets/icons.h"
#include "ui/kit/widgets/labels.h"

#include <QHBoxLayout>

namespace rw {

CaveatStrip::CaveatStrip(const ShownRoute& shown) : shown_(shown), label_(sentenceLabel("caveats")) {
    auto* icon = new QLabel;
    icon->setPixmap(themedIcon("warning").pixmap(16));
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(6, 0, 2, 3);
    row->addWidget(icon);
    row->addWidget(label_, 1);
    connect(&shown, &ShownRoute::changed, this, &CaveatStrip::refresh);
    hide();
}

void CaveatStrip::refresh() {
    const PlannedRoute* route = shown_.outOfDate() ? nullptr : shown_.get();
    label_->setText(route ? translated(describeCaveats(caveatsOf(*route->project, route->steps)))
                          : QString());
    setVisible(!label_->text().isEmpty());
}

} // namespace rw
