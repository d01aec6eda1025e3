#pragma once

#include "core/solve/solver.h"
#include "tests/app/window/window_fixture.h"
#include "tests/support/parts.h"

#include <QDirIterator>
#include <QTimer>

namespace rw::test {

/// The window with a part on which the swarms make one poor guess each, and Auto proves the best route.
class PlannersRoute : public WindowTest {
protected:
    static Project guessedPart() {
        Project part = paperPart();
        part.solver.swarm.particles = 1;
        part.solver.swarm.iterations = 0;
        part.solver.swarm.tieWindow = 0;
        part.solver.timeLimit = 1000;
        return part;
    }

    static Project plannedPart() {
        Project part = guessedPart();
        const Problem problem(part);
        part.lastRoute = problem.steps(solve(problem, Algorithm::Auto, part.solver).route);
        return part;
    }

    void runWith(const char* action) {
        trigger(action);
        awaitEndOfRun();
    }
    void change(const std::function<void(Project&)>& edit) {
        window->document().edit(QStringLiteral("Edit"), edit);
    }
    void save() { press(Qt::Key_S, Qt::ControlModifier); }

    /// The copy for recovery, or nothing.
    QString autosaved() const {
        QDirIterator copies(pathOf("data"), {QStringLiteral("*.rwp")}, QDir::Files,
                            QDirIterator::Subdirectories);
        return copies.hasNext() ? copies.next() : QString();
    }

    /// Ends the window without a word, as soon as an autosave that is due has been written.
    void crash() {
        if (auto& delay = child<QTimer>(*window, "autosaveDelay"); delay.isActive()) {
            delay.start(0);
            EXPECT_TRUE(eventually([&] { return !delay.isActive(); }));
        }
        restart();
    }
};

} // namespace rw::test
