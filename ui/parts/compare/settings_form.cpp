#include "ui/parts/compare/settings_form.h"

#include "core/compare/variant.h"
#include "core/io/text/qt_text.h"
#include "ui/kit/widgets/appearance.h"
#include "ui/kit/widgets/dialogs.h"
#include "ui/kit/widgets/labels.h"

#include <QEvent>
#include <QGridLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QScrollArea>

namespace rw {

double typedNumber(const SwarmSetting& setting, const QLineEdit& field) {
    // Full-width digits, as a Chinese keyboard types them, become plain ones.
    QString text = field.text().normalized(QString::NormalizationForm_KC).trimmed().replace(u'。', u'.');
    // In a count, a comma may part the thousands, and "1,000" must not pass for 1.
    if (!setting.whole()) {
        text.replace(u',', u'.');
    }
    return settingNumber(setting, text.toStdString());
}

SettingsForm::SettingsForm(QWidget* parent)
    : QWidget(parent), help_(sentenceLabel("settingHelp")), refusal_(sentenceLabel("settingRefusal")) {
    auto* rows = new QWidget;
    auto* grid = new QGridLayout(rows);
    grid->setContentsMargins(6, 4, 6, 4);
    grid->setVerticalSpacing(3);
    const QStringList groups{tr("Both swarms"), tr("PSO"), tr("SA-PSO")};
    std::optional<SwarmSetting::Scope> scope;
    for (const SwarmSetting& setting : swarmSettingTable()) {
        if (std::exchange(scope, setting.scope) != setting.scope) {
            auto* heading = new QLabel(groups[static_cast<int>(setting.scope)]);
            embolden(*heading);
            grid->addWidget(heading, grid->rowCount(), 0, 1, 3);
            widgets_.emplaceBack(heading, &setting);
        }
        addRow(*grid, setting);
    }
    grid->setRowStretch(grid->rowCount(), 1);
    auto* scroll = new QScrollArea;
    scroll->setWidget(rows);
    scroll->setWidgetResizable(true);
    scroll->setFocusPolicy(Qt::NoFocus);
    scroll->setMinimumWidth(rows->minimumSizeHint().width() + 20);

    help_->setText(
        tr("Click a setting to see what it does. Those not marked “paper” are lost from the paper, "
           "or not in it, and have our defaults."));
    help_->setAlignment(Qt::AlignTop);
    help_->setMinimumHeight(4 * fontMetrics().lineSpacing());
    auto* buttons = new QHBoxLayout;
    for (const bool paperOnly : {true, false}) {
        auto* button = new QPushButton(paperOnly ? tr("&Paper's Values") : tr("All &Defaults"));
        button->setToolTip(paperOnly ? tr("Restore the settings that the paper gives, and leave the others")
                                     : tr("Restore the paper's values, and our defaults for the rest"));
        button->setAutoDefault(false);
        connect(button, &QPushButton::clicked, this, [this, paperOnly] { restore(paperOnly); });
        buttons->addWidget(button);
    }
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addWidget(scroll, 1);
    column->addWidget(refusal_);
    column->addWidget(help_);
    column->addLayout(buttons);
    setSettings({});
}

void SettingsForm::addRow(QGridLayout& grid, const SwarmSetting& setting) {
    const bool fromPaper = setting.source == SwarmSetting::Source::Paper;
    const QString fallback = shownNumber(setting.fallback, 6);
    const QString meaning = (fromPaper ? tr("%1 The paper's value is %2.") : tr("%1 Our default is %2."))
                                .arg(translated(setting.help), fallback);
    auto* name = new QLabel(translated(setting.name));
    auto* field = new QLineEdit;
    field->setObjectName(QLatin1String(setting.key));
    field->setAccessibleName(name->text());
    field->setAccessibleDescription(meaning);
    field->setAlignment(Qt::AlignRight);
    field->setFixedWidth(fontMetrics().horizontalAdvance(u'0') * 9);
    field->installEventFilter(this);
    connect(field, &QLineEdit::editingFinished, this, &SettingsForm::commit);
    fields_ << field;

    const int row = grid.rowCount();
    int column = 0;
    for (QWidget* widget : std::initializer_list<QWidget*>{
             name, field, new QLabel(fromPaper ? tr("paper: %1").arg(fallback) : QString())}) {
        widget->setToolTip(plainToolTip(meaning));
        grid.addWidget(widget, row, column++);
        widgets_.emplaceBack(widget, &setting);
    }
}

void SettingsForm::setSettings(const SwarmSettings& settings) {
    base_ = settings;
    for (int i = 0; i < fields_.size(); ++i) {
        const QString text = qt(swarmSettingTable()[i].text(settings)).replace(u'.', locale().decimalPoint());
        if (fields_[i]->text() != text) {
            fields_[i]->setText(text);
        }
    }
    check();
}

SwarmSettings SettingsForm::settings() const {
    SwarmSettings typed = base_;
    for (int i = 0; i < fields_.size(); ++i) {
        const SwarmSetting& setting = swarmSettingTable()[i];
        if (!fields_[i]->isHidden()) {
            setting.set(typed, typedNumber(setting, *fields_[i]));
        }
    }
    checkSwarmSettings(typed);
    return typed;
}

void SettingsForm::showOnly(Algorithm algorithm) {
    for (const auto& [widget, setting] : std::as_const(widgets_)) {
        widget->setVisible(readsSetting(algorithm, *setting));
    }
    check();
}

void SettingsForm::restore(bool paperOnly) {
    for (int i = 0; i < fields_.size(); ++i) {
        const SwarmSetting& setting = swarmSettingTable()[i];
        if (!paperOnly || setting.source == SwarmSetting::Source::Paper) {
            fields_[i]->setText(qt(setting.text({})).replace(u'.', locale().decimalPoint()));
        }
    }
    commit();
}

bool SettingsForm::check() {
    try {
        settings();
        refusal_->clear();
    } catch (const InputError& error) {
        QPalette colours;
        colours.setColor(QPalette::WindowText, errorColour(palette()));
        refusal_->setPalette(colours);
        refusal_->setText(translated(error, 1));
    }
    refusal_->setHidden(refusal_->text().isEmpty());
    return refusal_->text().isEmpty();
}

void SettingsForm::commit() {
    if (check()) {
        emit edited(settings());
    }
}

bool SettingsForm::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::FocusIn) {
        help_->setText(static_cast<QWidget*>(watched)->accessibleDescription());
    }
    return QWidget::eventFilter(watched, event);
}

} // namespace rw
