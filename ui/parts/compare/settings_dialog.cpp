#include "ui/parts/compare/settings_dialog.h"

#include "core/compare/variant.h"
#include "ui/kit/widgets/dialogs.h"
#include "ui/parts/compare/settings_form.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QVBoxLayout>

namespace rw {

SwarmSettingsDialog::SwarmSettingsDialog(QWidget* parent, const QString& title, const SwarmSettings& settings)
    : QDialog(parent), form_(new SettingsForm), check_([this] { form_->settings(); }) {
    setWindowTitle(title);
    form_->setSettings(settings);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* column = new QVBoxLayout(this);
    column->addWidget(form_);
    column->addWidget(buttons);
    resize(400, 660);
}

void SwarmSettingsDialog::accept() {
    if (attempt(this, tr("These settings cannot be used."), check_)) {
        QDialog::accept();
    }
}

std::optional<SwarmSettings> SwarmSettingsDialog::askSettings(QWidget* parent,
                                                              const SwarmSettings& settings) {
    SwarmSettingsDialog dialog(parent, tr("Swarm Settings"), settings);
    return dialog.exec() == Accepted ? std::optional(dialog.form_->settings()) : std::nullopt;
}

std::optional<std::string> SwarmSettingsDialog::askVariant(QWidget* parent, const SwarmSettings& base) {
    SwarmSettingsDialog dialog(parent, tr("Add Variant"), base);
    auto* swarm = new QComboBox;
    swarm->setObjectName(QStringLiteral("variantSwarm"));
    swarm->setAccessibleName(tr("Swarm"));
    swarm->addItems({tr("SA-PSO with other settings"), tr("PSO with other settings")});
    static_cast<QVBoxLayout*>(dialog.layout())->insertWidget(0, swarm);
    const auto algorithm = [swarm] { return swarm->currentIndex() == 0 ? Algorithm::SaPso : Algorithm::Pso; };
    connect(swarm, &QComboBox::currentIndexChanged, &dialog, [&] { dialog.form_->showOnly(algorithm()); });
    dialog.form_->showOnly(algorithm());

    std::string key;
    dialog.check_ = [&] {
        key = variantKey(algorithm(), dialog.form_->settings(), base);
        if (key == keyOf(algorithm())) {
            throw InputError(Message::tr("This swarm is in every comparison. Change at least one setting."));
        }
    };
    return dialog.exec() == Accepted ? std::optional(key) : std::nullopt;
}

} // namespace rw
