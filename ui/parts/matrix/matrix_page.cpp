#include "ui/parts/matrix/matrix_page.h"

#include "ui/frame/shell/shell.h"
#include "ui/parts/matrix/matrix_painting.h"
#include "ui/parts/matrix/matrix_view.h"

#include <QCoreApplication>
#include <QLabel>
#include <QPainter>
#include <QVBoxLayout>

namespace rw {
namespace {

class EntrySample : public QWidget {
public:
    explicit EntrySample(MatrixModel::Entry entry) : entry_(entry) {
        setFixedSize(fontMetrics().height() + 4, fontMetrics().height() + 4);
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        painter.fillRect(rect(), palette().base());
        paintMatrixEntry(painter, rect(), entry_, palette());
    }

private:
    MatrixModel::Entry entry_;
};

/// The matrix, under a line that explains the cell at hand and the marks.
class MatrixPage : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(rw::MatrixPage)
public:
    explicit MatrixPage(Shell& shell) : matrix_(new MatrixModel(shell.document(), this)), note_(new QLabel) {
        setObjectName("matrixPage");
        note_->setObjectName("matrixNote");
        note_->setTextFormat(Qt::PlainText);
        note_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        auto* view = new MatrixView(*matrix_, shell.selection());
        setFocusProxy(view);

        auto* row = new QHBoxLayout;
        row->setContentsMargins(6, 3, 6, 3);
        row->setSpacing(4);
        row->addWidget(note_, 1);
        for (const auto& [entry, text] : {std::pair(MatrixModel::Entry::Direct, tr("Edge")),
                                          std::pair(MatrixModel::Entry::Implied, tr("Implied")),
                                          std::pair(MatrixModel::Entry::Reversed, tr("Impossible"))}) {
            row->addSpacing(6);
            row->addWidget(new EntrySample(entry));
            row->addWidget(new QLabel(text));
        }
        auto* column = new QVBoxLayout(this);
        column->setContentsMargins({});
        column->setSpacing(0);
        column->addLayout(row);
        column->addWidget(view, 1);

        const auto explainCurrent = [this, view] {
            explain(view->isVisible() ? view->currentIndex() : QModelIndex());
        };
        connect(view->selectionModel(), &QItemSelectionModel::currentChanged, this, explainCurrent);
        connect(matrix_, &MatrixModel::dataChanged, this, explainCurrent);
        connect(matrix_, &MatrixModel::modelReset, this, [this] { explain({}); });
        connect(matrix_, &MatrixModel::refused, this, [this, &shell](const QString& reason) {
            note_->setText(reason);
            shell.showStatus(reason);
        });
        explain({});
    }

private:
    void explain(const QModelIndex& cell) {
        note_->setText(cell.row() != cell.column() ? matrix_->explanation(cell.row(), cell.column())
                                                   : tr("Click a cell to put its row before its column."));
    }

    MatrixModel* matrix_;
    QLabel* note_;
};

} // namespace

void installMatrix(Shell& shell) {
    shell.addPage(Shell::Area::Centre, new MatrixPage(shell), MatrixPage::tr("Matrix"));
}

} // namespace rw
