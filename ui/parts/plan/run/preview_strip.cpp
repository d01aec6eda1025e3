#include "ui/parts/plan/run/preview_strip.h"

#include "core/io/text/qt_text.h"
#include "core/route/saving.h"
#include "ui/kit/widgets/actions.h"
#include "ui/kit/widgets/labels.h"
#include "ui/parts/plan/route/route_change.h"

#include <QAction>
#include <QHBoxLayout>
#include <QToolButton>

namespace rw {

PreviewStrip::PreviewStrip(Shell& shell) : shell_(shell), label_(sentenceLabel("previewNote")) {
    setObjectName(QStringLiteral("previewStrip"));
    setFrameShape(QFrame::StyledPanel);
    setBackgroundRole(QPalette::ToolTipBase);
    setAutoFillBackground(true);
    QAction* use = makeAction(this, "useRoute", tr("&Use This Route"), nullptr, {},
                              tr("Make the previewed route the part's own. Undo takes it back."));
    QAction* back = makeAction(this, "endPreview", tr("En&d Preview"), nullptr, Qt::CTRL | Qt::Key_5,
                               tr("Show the part's own route again"));
    connect(use, &QAction::triggered, this, &PreviewStrip::adopt);
    connect(back, &QAction::triggered, &shell.shownRoute(), &ShownRoute::endPreview);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(6, 2, 2, 2);
    row->addWidget(label_, 1);
    for (QAction* action : {use, back}) {
        addAction(action);
        auto* button = new QToolButton;
        button->setDefaultAction(action);
        row->addWidget(button);
    }
    connect(&shell.shownRoute(), &ShownRoute::changed, this, &PreviewStrip::refresh);
    refresh();
}

void PreviewStrip::adopt() {
    const PlannedRoute route = *shell_.shownRoute().get();
    changeRoute(shell_, {tr("Use Another Route"), route.title, route.steps});
}

void PreviewStrip::refresh() {
    const ShownRoute& shown = shell_.shownRoute();
    for (QAction* action : actions()) {
        action->setEnabled(shown.previewing());
    }
    if (shown.previewing()) {
        const PlannedRoute* own = shown.own();
        const QString title = shown.get()->title.simplified();
        label_->setText(own ? tr("Preview of \"%1\". The part keeps and saves \"%2\", at %3.")
                                  .arg(title, own->title.simplified(),
                                       translated(amountOf(own->value(), own->project->objective)))
                            : tr("Preview of \"%1\". It is not saved with the part.").arg(title));
    }
    setVisible(shown.previewing());
}

} // namespace rw
