#include "core/io/files/project_file.h"
#include "core/model/editing.h"
#include "core/route/stored_results.h"
#include "core/solve/price_tolerance.h"
#include "core/solve/random.h"
#include "tests/app/window/planners_route.h"
#include "ui/frame/window/project_files.h"

#include <QAction>

namespace rw::test {
namespace {

/// Works at random, and after each deed holds the window to what the planner had before it.
class NoLostWork : public PlannersRoute, public testing::WithParamInterface<int> {
protected:
    /// Whether the file lacks something, judged by its content and not by the window's word.
    bool unsaved() {
        Project onDisk = loadProject(path);
        onDisk.proof = project().proof;
        return onDisk != project();
    }

    void search() {
        const Steps had = project().lastRoute;
        const std::optional<double> price = feasibleValue(project(), had);
        trigger(random.pick(std::vector{"run", "run-pso", "run-sa-pso", "run-pso", "resolveRest"}));
        if (random.chance(0.3)) {
            trigger("stop");
        }
        awaitEndOfRun();
        if (price && project().lastRoute != had) {
            EXPECT_FALSE(noDearer(*price, feasibleValue(project(), project().lastRoute).value_or(*price)))
                << "a route that is no better replaced the planner's";
        }
    }

    void previewAndPerhapsUse() {
        const Steps had = project().lastRoute;
        press(random.pick(std::vector{Qt::Key_1, Qt::Key_2, Qt::Key_3, Qt::Key_4}), Qt::ControlModifier);
        EXPECT_EQ(project().lastRoute, had);
        if (window->shownRoute().previewing() && random.chance(0.5)) {
            const Steps wanted = shown()->steps;
            trigger("useRoute");
            trigger("undo");
            EXPECT_EQ(project().lastRoute, had);
            trigger("redo");
            EXPECT_EQ(project().lastRoute, wanted);
        }
    }

    void rename() {
        const bool wasFresh = shown() && !window->shownRoute().outOfDate();
        const Proof proof = project().proof;
        const std::string word = "N" + std::to_string(++names);
        change([&](Project& part) {
            part.operations[random.below(static_cast<int>(part.operations.size()))].name = word;
            renameOperation(part, random.pick(part.operations).id, word);
            renameResource(part, ResourceKind::Machine, random.pick(part.machines).id, word);
        });
        EXPECT_EQ(shown() && !window->shownRoute().outOfDate(), wasFresh);
        EXPECT_EQ(project().proof, proof);
    }

    void editAndPerhapsUndo() {
        const Project before = project();
        const bool wasFresh = window->shownRoute().own() && !window->shownRoute().outOfDate();
        change([&](Project& part) {
            Operation& operation = part.operations[random.below(static_cast<int>(part.operations.size()))];
            operation.methods[0].seconds += 1 + random.uniform();
            operation.pin.machine = random.chance(0.5) ? random.pick(operation.methods[0].machines) : "";
        });
        EXPECT_EQ(project().proof, Proof());
        if (wasFresh && random.chance(0.5)) {
            search();
            while (project().operations != before.operations) {
                trigger("undo");
            }
            EXPECT_TRUE(project() == before) << "undo lost the route or its proof";
        }
    }

    void saveAndReopen() {
        save();
        const Project had = project();
        restart();
        ASSERT_TRUE(window->openFile(path));
        EXPECT_TRUE(project() == had);
    }

    void crashAndRecover() {
        if (!unsaved()) {
            return;
        }
        const Project had = project();
        crash();
        ASSERT_FALSE(autosaved().isEmpty());
        answer([&] { window->files().offerRecovery(); }, "Recover");
        EXPECT_TRUE(project() == had) << "the crash lost work";
        if (random.chance(0.5)) {
            declineToReload();
        }
    }

    void declineToLeave() {
        if (unsaved()) {
            const Project had = project();
            answer([&] { trigger(random.chance(0.5) ? "newPart" : "quit"); }, "Cancel");
            EXPECT_TRUE(project() == had);
        }
    }

    void declineToReload() {
        if (!unsaved()) {
            return;
        }
        const Project had = project();
        Project other = loadProject(path);
        other.source += "x";
        saveProject(other, path);
        auto& notice = child<QWidget>(*window, "diskNotice");
        ASSERT_TRUE(eventually([&] { return notice.isVisible(); }));
        answer([&] { clickButton(notice, QStringLiteral("Reload")); }, "Cancel");
        clickButton(notice, QStringLiteral("Keep Mine"));
        EXPECT_TRUE(project() == had);
    }

    void expectTheWindowTellsTheTruth() {
        EXPECT_TRUE(window->isWindowModified() || !unsaved()) << "unsaved work has no asterisk";
        const ShownRoute& route = window->shownRoute();
        if (route.get() && !route.outOfDate()) {
            EXPECT_NEAR(feasibleValue(project(), shown()->steps).value_or(-1), shown()->value(), 1e-6);
            EXPECT_EQ(shown()->steps != project().lastRoute,
                      child<QWidget>(*window, "previewStrip").isVisible());
            EXPECT_TRUE(noDearer(shown()->lowerBound.value_or(0), shown()->value()));
        }
    }

    Random random{static_cast<std::uint64_t>(GetParam())};
    QString path = open(plannedPart());
    int names = 0;
};

TEST_P(NoLostWork, InRandomRunsEditsSavesCrashesAndReloads) {
    const std::vector<std::pair<const char*, std::function<void()>>> deeds{
        {"search", [this] { search(); }},
        {"search again", [this] { search(); }},
        {"preview", [this] { previewAndPerhapsUse(); }},
        {"rename", [this] { rename(); }},
        {"edit", [this] { editAndPerhapsUndo(); }},
        {"undo", [this] { trigger(random.chance(0.7) ? "undo" : "redo"); }},
        {"save", [this] { save(); }},
        {"reopen", [this] { saveAndReopen(); }},
        {"crash", [this] { crashAndRecover(); }},
        {"leave", [this] { declineToLeave(); }},
        {"reload", [this] { declineToReload(); }},
    };
    std::string story;
    for (int step = 0; step < 50 && !HasFailure(); ++step) {
        const auto& [name, deed] = random.pick(deeds);
        story += std::string(name) + ", ";
        SCOPED_TRACE(story);
        deed();
        expectTheWindowTellsTheTruth();
    }
}

INSTANTIATE_TEST_SUITE_P(Seeds, NoLostWork, testing::Range(1, 4));

} // namespace
} // namespace rw::test
