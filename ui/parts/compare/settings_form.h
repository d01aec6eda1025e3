#pragma once

#include "core/model/solver_settings.h"
#include "core/model/swarm_setting_table.h"

#include <QWidget>

class QGridLayout;
class QLabel;
class QLineEdit;

namespace rw {

/// The number in a field, with a point or a comma as its decimal mark. Throws InputError, naming the setting.
double typedNumber(const SwarmSetting& setting, const QLineEdit& field);

/// Every swarm setting, with its meaning and the paper's value where the paper gives one.
class SettingsForm : public QWidget {
    Q_OBJECT
public:
    explicit SettingsForm(QWidget* parent = nullptr);

    void setSettings(const SwarmSettings& settings);
    /// As typed. Throws InputError, naming what makes no sense.
    SwarmSettings settings() const;
    /// Hides the settings that this swarm does not read.
    void showOnly(Algorithm algorithm);

signals:
    /// The user has finished a change, and the settings make sense.
    void edited(const rw::SwarmSettings& settings);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void addRow(QGridLayout& grid, const SwarmSetting& setting);
    void restore(bool paperOnly);
    /// Shows what is wrong, and returns whether all is well.
    bool check();
    void commit();

    SwarmSettings base_;
    /// In the order of swarmSettingTable().
    QList<QLineEdit*> fields_;
    QList<std::pair<QWidget*, const SwarmSetting*>> widgets_;
    QLabel* help_;
    QLabel* refusal_;
};

} // namespace rw
