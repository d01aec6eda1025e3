#pragma once

#include <QDialog>

namespace rw {

/// The version, the credits and the text of the licence.
class AboutDialog : public QDialog {
    Q_OBJECT
public:
    explicit AboutDialog(QWidget* parent);
};

} // namespace rw
