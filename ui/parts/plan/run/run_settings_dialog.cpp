#include "ui/parts/plan/run/run_settings_dialog.h"

#include "core/solve/solver.h"
#include "ui/frame/document/document.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QRegularExpressionValidator>
#include <QSpinBox>

namespace rw {
namespace {

/// Takes a point or a comma as the decimal mark, whatever the locale.
class SecondsBox : public QDoubleSpinBox {
public:
    QValidator::State validate(QString& text, int& position) const override {
        text.replace(u',', u'.').replace(u'.', locale().decimalPoint());
        return QDoubleSpinBox::validate(text, position);
    }
};

} // namespace

RunSettingsDialog::RunSettingsDialog(Document& document, QWidget* parent)
    : QDialog(parent), document_(document), seed_(new QLineEdit), limited_(new QCheckBox(tr("&Time limit:"))),
      timeLimit_(new SecondsBox), threads_(new QSpinBox) {
    setWindowTitle(tr("Run Settings"));
    const SolverSettings& settings = document.project().solver;

    seed_->setObjectName(QStringLiteral("seed"));
    seed_->setValidator(
        new QRegularExpressionValidator(QRegularExpression(QStringLiteral("[0-9]{0,20}")), this));
    seed_->setText(QString::number(settings.seed));
    seed_->setToolTip(tr("A whole number. With the same seed, a swarm finds the same route again."));

    limited_->setObjectName(QStringLiteral("limitTime"));
    limited_->setChecked(settings.timeLimit.has_value());
    timeLimit_->setObjectName(QStringLiteral("timeLimit"));
    timeLimit_->setAccessibleName(tr("Time limit in seconds"));
    timeLimit_->setRange(0, 1e7);
    timeLimit_->setSuffix(tr(" s"));
    timeLimit_->setValue(settings.timeLimit.value_or(10));
    timeLimit_->setEnabled(limited_->isChecked());
    connect(limited_, &QCheckBox::toggled, timeLimit_, &QWidget::setEnabled);

    threads_->setObjectName(QStringLiteral("threads"));
    threads_->setRange(0, 256);
    threads_->setSpecialValueText(tr("All cores (%1)").arg(threadCount(0)));
    threads_->setValue(settings.threads);

    auto* note =
        new QLabel(tr("Without a time limit, Auto searches for a few seconds and the swarms run all their "
                      "iterations. Auto always stops at a proof. The settings are saved with the project."));
    note->setWordWrap(true);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(seed_, &QLineEdit::textChanged, this, [buttons](const QString& text) {
        bool fits = false;
        text.toULongLong(&fits);
        buttons->button(QDialogButtonBox::Ok)->setEnabled(fits);
    });

    auto* form = new QFormLayout(this);
    form->addRow(tr("&Seed:"), seed_);
    form->addRow(limited_, timeLimit_);
    form->addRow(tr("T&hreads:"), threads_);
    form->addRow(note);
    form->addRow(buttons);
    setMinimumWidth(380);
}

void RunSettingsDialog::accept() {
    timeLimit_->interpretText();
    threads_->interpretText();
    document_.edit(tr("Change run settings"), [this](Project& project) {
        project.solver.seed = seed_->text().toULongLong();
        project.solver.timeLimit = limited_->isChecked() ? std::optional(timeLimit_->value()) : std::nullopt;
        project.solver.threads = threads_->value();
    });
    QDialog::accept();
}

} // namespace rw
