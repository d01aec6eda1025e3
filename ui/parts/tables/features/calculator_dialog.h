#pragma once

#include "core/model/project.h"
#include "core/process/cutting_time.h"

#include <QDialog>

class QComboBox;
class QDoubleSpinBox;
class QFormLayout;
class QLabel;
class QPushButton;

namespace rw {

/// Works out a cutting time from sizes and cutting data. Accepting means "give it to the operation".
class CalculatorDialog : public QDialog {
    Q_OBJECT
public:
    /// The project must outlive it. Without an operation it only calculates.
    CalculatorDialog(const Project& project, const Operation* operation, QWidget* parent);

    /// To a tenth of a second.
    double seconds() const;

private:
    QDoubleSpinBox* addNumber(const char* name, const QString& label, const QString& unit, double value,
                              int decimals = 3);
    void addFigures();
    void startFrom(const Operation& operation);
    void showProcess();
    void takeCuttingData(bool feedOnly);
    void calculate();
    QDoubleSpinBox& boxOf(double Cutting::*figure) const;
    Cutting cutting() const;

    const Project& project_;
    QFormLayout* form_;
    QComboBox* process_;
    QComboBox* material_;
    QComboBox* cut_;
    std::vector<std::pair<double Cutting::*, QDoubleSpinBox*>> figures_;
    QDoubleSpinBox* quantity_ = nullptr;
    QDoubleSpinBox* maxRpm_ = nullptr;
    QLabel* result_;
    QPushButton* use_ = nullptr;
    /// Once the user has typed a feed, a new diameter leaves it alone.
    bool ownFeed_ = false;
};

} // namespace rw
