#pragma once

#include "core/model/project.h"

#include <QScrollArea>

namespace rw {

/// A field for each entry of the card's head and foot.
class CardHeaderForm : public QScrollArea {
    Q_OBJECT
public:
    CardHeaderForm(const Project& project, QWidget* parent);

    const CardHeader& header() const { return header_; }

signals:
    void edited();

private:
    CardHeader header_;
};

} // namespace rw
