#include "ui/parts/compare/swarm_panel.h"

#include "core/io/text/qt_text.h"
#include "ui/frame/document/document.h"
#include "ui/kit/widgets/dialogs.h"
#include "ui/kit/widgets/labels.h"
#include "ui/parts/compare/settings_dialog.h"
#include "ui/parts/compare/settings_form.h"

#include <QBoxLayout>
#include <QListWidget>
#include <QPushButton>

namespace rw {

void storeSwarmSettings(Document& document, const SwarmSettings& settings) {
    document.edit(SwarmPanel::tr("Change swarm settings"),
                  [&](Project& project) { project.solver.swarm = settings; });
}

SwarmPanel::SwarmPanel(Document& document)
    : document_(document), variants_(new QListWidget), form_(new SettingsForm) {
    auto* heading = new QLabel(tr("Also &compare"));
    embolden(*heading);
    heading->setBuddy(variants_);
    variants_->setObjectName(QStringLiteral("variants"));
    variants_->setAccessibleName(tr("Swarms to compare as well"));
    variants_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    const QStringList tips{tr("PSO with the paper's inertia that grows with distance, and no annealing"),
                           tr("PSO with the paper's annealing test and redraws, and fixed inertia"),
                           tr("PSO with w = 0.729 and c1 = c2 = 1.494")};
    for (int i = 0; i < tips.size(); ++i) {
        addVariant(variantOf(presetVariants[i], {}), tips[i], false);
    }
    variants_->setFixedHeight(4 * variants_->sizeHintForRow(0) + 6);

    auto* add = new QPushButton(tr("Add…"));
    add->setToolTip(tr("Add PSO or SA-PSO with any settings"));
    connect(add, &QPushButton::clicked, this, &SwarmPanel::askForVariant);
    auto* remove = new QPushButton(tr("Remove"));
    remove->setToolTip(tr("Remove the selected variant, if you added it"));
    remove->setEnabled(false);
    connect(remove, &QPushButton::clicked, this, [this] { delete variants_->currentItem(); });
    connect(variants_, &QListWidget::currentRowChanged, remove,
            [remove](int row) { remove->setEnabled(row >= std::ssize(presetVariants)); });

    auto* top = new QHBoxLayout;
    top->addWidget(heading, 1);
    top->addWidget(add);
    top->addWidget(remove);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(4, 4, 6, 0);
    column->addLayout(top);
    column->addWidget(variants_);
    column->addWidget(form_, 1);

    const auto load = [this] { form_->setSettings(document_.project().solver.swarm); };
    load();
    connect(&document, &Document::replaced, this, load);
    connect(&document, &Document::changed, this, [this, load](const Project& before) {
        if (before.solver.swarm != document_.project().solver.swarm) {
            load();
        }
    });
    connect(form_, &SettingsForm::edited, this,
            [this](const SwarmSettings& settings) { storeSwarmSettings(document_, settings); });
}

void SwarmPanel::addVariant(const Variant& variant, const QString& tip, bool ticked) {
    auto* item = new QListWidgetItem(translated(variant.name), variants_);
    item->setData(Qt::UserRole, qt(variant.key));
    item->setToolTip(plainToolTip(tip));
    item->setCheckState(ticked ? Qt::Checked : Qt::Unchecked);
    variants_->scrollToItem(item);
}

void SwarmPanel::askForVariant() {
    if (const auto key = SwarmSettingsDialog::askVariant(this, document_.project().solver.swarm)) {
        attempt(this, tr("The variant was not added."),
                [&] { addVariant(variantOf(*key, document_.project().solver.swarm), qt(*key), true); });
    }
}

ComparisonPlan SwarmPanel::plan() const {
    ComparisonPlan wanted{document_.project().solver};
    wanted.settings.swarm = form_->settings();
    for (int row = 0; row < variants_->count(); ++row) {
        if (const QListWidgetItem* item = variants_->item(row); item->checkState() == Qt::Checked) {
            wanted.moreVariants.push_back(item->data(Qt::UserRole).toString().toStdString());
        }
    }
    return wanted;
}

} // namespace rw
