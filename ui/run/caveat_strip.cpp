#include "ui/run/caveat_strip.h"

#include "core/io/qt_text.h"
#include "core/solve/caveats.h"
#include "ui/document/shown_route.h"
#include "ui/shell/icons.h"
#include "ui/shell/labels.h"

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
