#pragma once

#include "ui/parts/plan/whatif/question.h"

class QTreeWidget;
class QTreeWidgetItem;

namespace rw {

/// Tick machines, tools and setups to see the best route without them.
class SwitchOffQuestion : public QuestionPanel {
    Q_OBJECT
public:
    explicit SwitchOffQuestion(Shell& shell);

    /// Asks this alone. It need not be about a resource.
    void tryEdit(const TrialEdit& edit);
    void present() override;
    void followRoute() override;

protected:
    void forget() override;
    void ask() override;

private:
    void fillList();
    void addChoice(QTreeWidgetItem& parent, const TrialEdit& edit, const QString& text);
    void readTicks();

    QTreeWidget* list_;
    /// What each tick box of the list stands for.
    TrialEdits choices_;
    TrialEdits ticked_;
    std::optional<quint64> listedRevision_;
    std::optional<Proposal> proposal_;
};

} // namespace rw
