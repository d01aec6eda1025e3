#pragma once

#include "ui/parts/tables/turned/section_table.h"

#include <QDialog>

class QBoxLayout;
class QCheckBox;
class QLabel;
class QLineEdit;

namespace rw {

class GridView;
class OutlineView;

/// Edits a turned part as sections from left to right, beside its outline.
class TurnedPartDialog : public QDialog {
    Q_OBJECT
public:
    TurnedPartDialog(const Project& project, QWidget* parent);
    ~TurnedPartDialog() override;

    /// Throws InputError.
    void applyTo(Project& project) const;

    void accept() override;
    void reject() override;

private:
    GridView* addSections(QBoxLayout& layout, SectionTable& table, const QString& title, int stretch);
    QLayout* makeOptions(const Project& project);
    /// Throws InputError for a roughness that is no number.
    TurnedPart part() const;
    void refresh();
    void markCurrent(bool inBore);
    void showNote(const QString& text, bool wrong);

    TurnedPart opened_;
    double sawAllowance_;
    QString keptNote_;
    SectionTable outside_;
    SectionTable bore_;
    /// The outside's, and the bore's.
    std::array<GridView*, 2> views_{};
    std::array<QLineEdit*, 2> endRoughness_{};
    QCheckBox* centres_;
    QCheckBox* bar_;
    OutlineView* outline_;
    QLabel* note_;
};

} // namespace rw
