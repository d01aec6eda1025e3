#pragma once

#include "core/model/finding.h"

#include <QObject>

namespace rw {

/// The operations that are selected, shared by all views.
class Selection : public QObject {
    Q_OBJECT
public:
    using QObject::QObject;

    const std::vector<std::string>& operations() const { return operations_; }
    /// `origin` is the view that made the selection, so that it can ignore the echo.
    void select(std::vector<std::string> operations, const QObject* origin = nullptr) {
        if (operations != operations_) {
            operations_ = std::move(operations);
            emit changed(origin);
        }
    }
    /// Asks the view that shows this place to come forward and go to it.
    void reveal(const Place& place) { emit revealed(place); }
    /// Asks the list of problems to come forward.
    void revealProblems() { emit problemsWanted(); }

signals:
    void changed(const QObject* origin);
    void revealed(const rw::Place& place);
    void problemsWanted();

private:
    std::vector<std::string> operations_;
};

} // namespace rw
