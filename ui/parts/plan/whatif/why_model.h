#pragma once

#include "core/whatif/explanation.h"

#include <QAbstractTableModel>

namespace rw {

/// Questions about the best route with their answers, a row each.
class WhyModel : public QAbstractTableModel {
    Q_OBJECT
public:
    enum Column { Asked, Value, Verdict, Proof, ColumnCount };

    using QAbstractTableModel::QAbstractTableModel;

    void setAnswers(std::shared_ptr<const Project> project, Explanations answers);
    const Explanations& answers() const { return answers_; }

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    QString text(const Explanation& entry, int column) const;

    std::shared_ptr<const Project> project_;
    Explanations answers_;
};

} // namespace rw
