#pragma once

#include "ui/frame/shell/shell.h"

namespace rw::test {

/// Fails the test as soon as the open work is in a state that no sequence of actions may lead to.
class Invariants : public QObject {
public:
    explicit Invariants(Shell& shell);

    /// Between two gestures.
    void check();

    /// The file's bytes without the last route, which is a result and outside the undo history.
    static std::string editedBytes(Project project);
    /// editedBytes() of the project as it was opened.
    const std::string& startingBytes() const { return startingBytes_; }

private:
    void checkFile() const;
    void checkRouteAndPrice(const PlannedRoute& route) const;
    void checkBound(const PlannedRoute& route);

    Document& document_;
    ShownRoute& shown_;
    std::string startingBytes_;
    std::shared_ptr<const Project> lastReread_;
    /// The plan of which `highestBound_` has been claimed and `leastValue_` has been reached.
    std::shared_ptr<const Project> plan_;
    double highestBound_ = 0;
    double leastValue_ = 0;
};

} // namespace rw::test
