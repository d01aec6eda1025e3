#include "ui/parts/plan/whatif/saving_strip.h"

#include "core/io/text/qt_text.h"
#include "core/route/saving.h"
#include "ui/frame/shell/shell.h"
#include "ui/kit/widgets/labels.h"

#include <QHBoxLayout>
#include <QToolButton>

namespace rw {

SavingStrip::SavingStrip(Shell& shell, QWidget* details)
    : shell_(shell), label_(sentenceLabel("savingInUse")) {
    QFont bold = label_->font();
    bold.setBold(true);
    label_->setFont(bold);
    auto* button = new QToolButton;
    button->setText(tr("Details"));
    button->setToolTip(tr("See the two routes side by side"));
    connect(button, &QToolButton::clicked, this, [&shell, details] { shell.showPage(details); });
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(6, 0, 2, 3);
    row->addWidget(label_, 1);
    row->addWidget(button);
    connect(&shell.shownRoute(), &ShownRoute::changed, this, &SavingStrip::refresh);
    connect(&shell.document(), &Document::changed, this, &SavingStrip::refresh);
    hide();
}

QString SavingStrip::sentence() const {
    const Project& project = shell_.document().project();
    const PlannedRoute* shown = shell_.shownRoute().get();
    return shown && !shell_.shownRoute().outOfDate()
               ? translated(savingOnRouteInUse(project, shown->price.total))
               : QString();
}

void SavingStrip::refresh() {
    label_->setText(sentence());
    setVisible(!label_->text().isEmpty());
}

} // namespace rw
