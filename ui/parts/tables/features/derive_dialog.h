#pragma once

#include "core/process/derive.h"

#include <QDialog>

namespace rw {

/// Shows what deriving would change, and what stands in its way. Accepting means "apply".
class DeriveDialog : public QDialog {
    Q_OBJECT
public:
    /// The result of exec() when the user asks to see it again with the standard tools added.
    static constexpr int withTools = 2;

    /// `lackingTools` is how many standard tools would help. With any, it offers to add them.
    DeriveDialog(const Project& before, const Derived& result, std::size_t lackingTools, QWidget* parent);

    /// The place of the problem that the user left the dialog to go to.
    const std::optional<Place>& wantedPlace() const { return wantedPlace_; }

private:
    QWidget* makeProblemList(const Findings& findings);

    std::optional<Place> wantedPlace_;
};

} // namespace rw
