#pragma once

#include "core/process/derive.h"

#include <QDialog>

namespace rw {

/// Shows what deriving would change, and what stands in its way. Accepting means "apply".
class DeriveDialog : public QDialog {
    Q_OBJECT
public:
    DeriveDialog(const Project& before, const Derived& result, QWidget* parent);

    /// The place of the problem that the user left the dialog to go to.
    const std::optional<Place>& wantedPlace() const { return wantedPlace_; }

private:
    QWidget* makeProblemList(const Findings& findings);

    std::optional<Place> wantedPlace_;
};

} // namespace rw
