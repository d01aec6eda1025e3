#pragma once

#include <QDialog>

class QCheckBox;
class QDoubleSpinBox;
class QLineEdit;
class QSpinBox;

namespace rw {

class Document;

/// The seed, time limit and threads of a run. OK stores them in the project, as one step of undo.
class RunSettingsDialog : public QDialog {
    Q_OBJECT
public:
    RunSettingsDialog(Document& document, QWidget* parent);
    void accept() override;

private:
    Document& document_;
    QLineEdit* seed_;
    QCheckBox* limited_;
    QDoubleSpinBox* timeLimit_;
    QSpinBox* threads_;
};

} // namespace rw
