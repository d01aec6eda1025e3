#pragma once

#include "core/model/swarm_settings.h"

#include <QDialog>

#include <functional>
#include <optional>

namespace rw {

class SettingsForm;

/// Asks for swarm settings, and closes with OK only when they make sense.
class SwarmSettingsDialog : public QDialog {
    Q_OBJECT
public:
    static std::optional<SwarmSettings> askSettings(QWidget* parent, const SwarmSettings& settings);
    /// The key of a swarm with settings other than `base`.
    static std::optional<std::string> askVariant(QWidget* parent, const SwarmSettings& base);

    void accept() override;

private:
    SwarmSettingsDialog(QWidget* parent, const QString& title, const SwarmSettings& settings);

    SettingsForm* form_;
    /// Throws InputError for what OK must refuse.
    std::function<void()> check_;
};

} // namespace rw
