#pragma once

#include "core/solve/tariff.h"
#include "ui/parts/plan/whatif/difference_model.h"

#include <QWidget>

class QLabel;
class QTableView;

namespace rw {

class Selection;

/// One of two routes that are compared. It may have no steps, or no price.
struct ComparedRoute {
    QString title;
    Steps steps;
    std::optional<Charge> price;

    /// Without a price if the steps name something that the project lacks.
    static ComparedRoute of(const QString& title, const Project& project, Steps steps);
};

/// Two routes side by side: the saving, what moved, and the difference in each cost term.
class ComparisonView : public QWidget {
    Q_OBJECT
public:
    explicit ComparisonView(Selection& selection);

    void compare(const ComparedRoute& before, const ComparedRoute& after, double batchSize,
                 bool fewestMoves = false);
    /// Shows a sentence in place of the routes.
    void say(const QString& sentence);

private:
    QWidget* createTerms();
    void showTerms(const std::optional<Charge>& before, const std::optional<Charge>& after);

    DifferenceModel model_;
    QLabel* message_;
    QWidget* body_;
    QLabel* saving_;
    QTableView* steps_;
    /// For each term, the cost and the time: before, after and the difference.
    std::array<std::array<QLabel*, 3>, termCount + 2> figures_{};
};

} // namespace rw
