#pragma once

#include "core/compare/comparison.h"

#include <QWidget>

class QListWidget;

namespace rw {

class Document;
class SettingsForm;

/// Stores the settings in the project, as one step of undo.
void storeSwarmSettings(Document& document, const SwarmSettings& settings);

/// The variants that run beside PSO and SA-PSO, above the project's swarm settings.
class SwarmPanel : public QWidget {
    Q_OBJECT
public:
    explicit SwarmPanel(Document& document);

    /// The project's settings and the ticked variants. Throws InputError for a typed setting that makes no
    /// sense.
    ComparisonPlan plan() const;

private:
    void addVariant(const Variant& variant, const QString& tip, bool ticked);
    void askForVariant();

    Document& document_;
    QListWidget* variants_;
    SettingsForm* form_;
};

} // namespace rw
