#pragma once

#include "core/compare/judgement.h"

#include <QTableWidget>

namespace rw {

/// Shows a ResultTable. Copy takes all of it, with its headings, for a spreadsheet or a thesis.
class ResultView : public QTableWidget {
    Q_OBJECT
public:
    explicit ResultView(const char* name);
    void setTable(const ResultTable& table);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    void copyAll();

    QString corner_;
};

} // namespace rw
