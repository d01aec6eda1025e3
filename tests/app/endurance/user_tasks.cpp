#include "tests/app/endurance/user_tasks.h"

#include "core/io/files/project_file.h"
#include "tests/app/endurance/user.h"
#include "tests/support/widgets/driving.h"
#include "ui/kit/grid/grid_view.h"
#include "ui/parts/plan/route/route_change.h"
#include "ui/parts/plan/session/solve_session.h"

#include <QAction>
#include <QApplication>
#include <QPushButton>
#include <QTabWidget>
#include <gtest/gtest.h>

#include <array>

namespace rw::test {
namespace {

constexpr int answerMilliseconds = 4000;

Document& documentOf(User& user) {
    return user.window().document();
}

/// Whether `doing` made the document send this signal.
template <class Signal>
bool sends(User& user, Signal signal, const std::function<void()>& doing) {
    bool sent = false;
    const QObject listener;
    QObject::connect(&documentOf(user), signal, &listener, [&] { sent = true; });
    doing();
    return sent;
}

void bringForward(User& user, QWidget& page) {
    user.act(QStringLiteral("go to ") + describe(page), [&] {
        user.window().showPage(&page);
        for (QWidget* level = &page; level; level = level->parentWidget()) {
            auto* tabs = level->parent() ? qobject_cast<QTabWidget*>(level->parent()->parent()) : nullptr;
            if (tabs && tabs->indexOf(level) >= 0) {
                tabs->setCurrentWidget(level);
            }
        }
    });
}

bool fiddleWith(User& user, const QPointer<QWidget>& area, int gestures) {
    const int before = user.gestures();
    for (; gestures > 0 && area && area->isVisible(); --gestures) {
        user.fiddle(*area);
    }
    return user.gestures() > before;
}

bool openFile(User& user, const QString& path) {
    return sends(user, &Document::opened, [&] { user.command("open", {.file = path, .agrees = true}); });
}

/// Random edits soon leave a part that cannot be planned.
void needSoundPart(User& user) {
    if (hasErrors(documentOf(user).findings())) {
        openFile(user, user.sandbox.part(user.random));
    }
}

bool needRoute(User& user) {
    needSoundPart(user);
    const auto shown = [&] { return freshRoute(user.window()) != nullptr; };
    return shown() || (user.command("run", {.agrees = true}) && user.waitFor(shown, answerMilliseconds));
}

bool fiddleAnywhere(User& user) {
    QWidgetList windows{&user.window()};
    for (QWidget* widget : user.window().findChildren<QWidget*>()) {
        if (widget->isWindow() && widget->isVisible() && widget->windowType() != Qt::ToolTip) {
            windows << widget;
        }
    }
    const QPointer<QWidget> window = user.random.pick(windows);
    const bool fiddled = fiddleWith(user, window, 5);
    if (window && window->parent() && user.random.chance(0.4)) {
        user.act(QStringLiteral("close ") + describe(*window), [&] { window->close(); });
    }
    return fiddled;
}

bool fiddleWithPage(User& user) {
    QWidgetList pages;
    for (const QTabWidget* tabs : user.window().findChildren<QTabWidget*>()) {
        for (int tab = 0; tab < tabs->count(); ++tab) {
            pages << tabs->widget(tab);
        }
    }
    const QPointer<QWidget> page = user.random.pick(pages);
    bringForward(user, *page);
    return fiddleWith(user, page, 8);
}

bool editIn(User& user, const char* name) {
    const QPointer<QWidget> page = &child<QWidget>(user.window(), name);
    bringForward(user, *page);
    const int before = documentOf(user).undoStack().index();
    return fiddleWith(user, page, 8) && documentOf(user).undoStack().index() > before;
}

bool editCell(User& user) {
    const QPointer<GridView> view = user.random.pick(user.window().findChildren<GridView*>());
    bringForward(user, *view);
    if (!view || view->model()->rowCount() == 0) {
        return false;
    }
    const int row = user.random.below(view->model()->rowCount());
    const QModelIndex cell = view->model()->index(row, user.random.below(view->model()->columnCount()));
    const QString text = user.someText();
    return sends(user, &Document::changed, [&] {
        user.act(QStringLiteral("enter %1 in row %2, column %3").arg(text).arg(row).arg(cell.column()), [&] {
            view->scrollTo(cell);
            user.input.click(*view->viewport(), view->visualRect(cell).center());
            user.input.type(user.window(), text);
            user.input.press(user.window(), Qt::Key_Return);
        });
    });
}

bool startRun(User& user) {
    needSoundPart(user);
    const auto running = [&] { return user.window().findChild<SolveSession*>()->running(); };
    const char* command =
        user.random.pick(std::array{"run", "run", "run-auto", "run-pso", "run-sa-pso", "keepImproving"});
    // The other tasks then meet a run under way.
    return user.command(command) && user.random.chance(0.6) &&
           user.waitFor([&] { return !running(); }, answerMilliseconds) && freshRoute(user.window());
}

bool stopRun(User& user) {
    // Most parts are planned before the second key is down.
    const bool endless = user.random.chance(0.5) && openFile(user, user.sandbox.endlessPart());
    needSoundPart(user);
    const QPointer<SolveSession> session = user.window().findChild<SolveSession*>();
    bool wasRunning = false;
    const QObject listener;
    QObject::connect(&child<QAction>(user.window(), "stop"), &QAction::triggered, &listener,
                     [&] { wasRunning = true; });
    user.act(QStringLiteral("press F5, then Shift+F5"), [&] {
        user.input.press(user.window(), Qt::Key_F5);
        user.input.press(user.window(), Qt::SHIFT | Qt::Key_F5);
    });
    EXPECT_TRUE(!wasRunning || user.waitFor([&] { return !session || !session->running(); }, 60'000))
        << "Stop does not end the run";
    if (endless) {
        openFile(user, user.sandbox.part(user.random));
    }
    return wasRunning;
}

bool stepThroughHistory(User& user, const char* command, int direction) {
    const int before = documentOf(user).undoStack().index();
    return user.command(command) && documentOf(user).undoStack().index() == before + direction;
}

bool undoAndRedoAll(User& user) {
    QUndoStack& history = documentOf(user).undoStack();
    bool any = false;
    // In one go, so that no background search adds a step meanwhile.
    user.act(QStringLiteral("undo everything, then redo it"), [&] {
        const std::string bytes = Invariants::editedBytes(documentOf(user).project());
        const int index = history.index();
        history.setIndex(0);
        EXPECT_EQ(Invariants::editedBytes(documentOf(user).project()), user.invariants().startingBytes());
        history.setIndex(index);
        EXPECT_EQ(Invariants::editedBytes(documentOf(user).project()), bytes);
        any = bytes != user.invariants().startingBytes();
    });
    return any;
}

bool importSheet(User& user) {
    const Intent intent{.file = user.sandbox.sheet(user.random), .agrees = user.random.chance(0.5)};
    const int before = documentOf(user).undoStack().index();
    return user.command("importSheets", intent) && documentOf(user).undoStack().index() > before &&
           documentOf(user).undoStack().undoText().contains(QFileInfo(intent.file).fileName());
}

bool deriveOperations(User& user) {
    if (documentOf(user).project().features.empty() || user.random.chance(0.4)) {
        openFile(user, user.sandbox.featurePart(user.random));
    }
    const std::vector<Operation> before = documentOf(user).project().operations;
    return user.command("derive", {.agrees = user.random.chance(0.6)}) &&
           documentOf(user).project().operations != before;
}

void switchSomethingOff(User& user, QAbstractItemView& list) {
    QModelIndex item;
    while (list.model()->hasChildren(item)) {
        item = list.model()->index(user.random.below(list.model()->rowCount(item)), 0, item);
    }
    user.act(QStringLiteral("switch off ") + item.data().toString(), [&] {
        list.setFocus();
        list.setCurrentIndex(item);
        user.input.press(list, Qt::Key_Space);
    });
}

bool askWhatIf(User& user) {
    if (!needRoute(user)) {
        return false;
    }
    const auto& questions = child<QTabWidget>(user.window(), "whatIfQuestions");
    const QPointer<QWidget> question =
        questions.widget(user.random.chance(0.4) ? 0 : user.random.below(questions.count()));
    const QPointer<QPushButton> accept = &child<QPushButton>(user.window(), "acceptWhatIf");
    bringForward(user, *question);
    if (auto* list =
            question ? question->findChild<QAbstractItemView*>(QStringLiteral("switchOffList")) : nullptr) {
        switchSomethingOff(user, *list);
        user.waitFor([&] { return !accept || accept->isEnabled(); }, answerMilliseconds / 4);
    }
    for (int tries = 0; tries < 4 && accept && !accept->isEnabled(); ++tries) {
        fiddleWith(user, question, 2);
        user.waitFor([&] { return !accept || accept->isEnabled(); }, 250);
    }
    if (!accept || !accept->isEnabled() || !accept->isVisible()) {
        return false;
    }
    const int before = documentOf(user).undoStack().index();
    user.click(*accept);
    return documentOf(user).undoStack().index() > before;
}

bool compareSwarms(User& user) {
    needSoundPart(user);
    user.command("compare");
    const QPointer<QWidget> window = user.window().findChild<QWidget*>(QStringLiteral("compareWindow"));
    if (!window || !window->isVisible()) {
        return false;
    }
    auto& pages = child<QTabWidget>(*window, "comparePages");
    const QPointer<QAction> save = &child<QAction>(*window, "compareSaveCsv");
    user.act(QStringLiteral("press F5 on a page of Compare"), [&] {
        pages.setCurrentIndex(user.random.below(pages.count()));
        user.input.press(*window, Qt::Key_F5);
    });
    const bool answered = user.waitFor([&] { return save && save->isEnabled(); }, answerMilliseconds / 2);
    fiddleWith(user, window, 6);
    if (window && user.random.chance(0.7)) {
        user.act(QStringLiteral("close Compare"), [&] { window->close(); });
    }
    return answered;
}

bool exportWith(User& user, const char* command, const QString& button = {}) {
    const Intent intent{.file = user.sandbox.newName(), .agrees = true, .button = button};
    return needRoute(user) && user.command(command, intent) && user.sandbox.holds(intent.file);
}

bool exportRows(User& user) {
    return exportWith(user, user.random.pick(std::array{"exportSteps", "exportErpNext", "exportOdoo"}));
}

bool exportCard(User& user) {
    // The formats have the same name in every language; "DF" is what the mnemonic leaves of one.
    return exportWith(user, "exportCard",
                      user.random.chance(0.5) ? QStringLiteral("DF") : QStringLiteral("LSX"));
}

bool saveAndReopen(User& user) {
    const bool saved = sends(user, &Document::pathChanged, [&] {
        user.command(user.random.chance(0.5) ? "save" : "saveAs",
                     {.file = user.sandbox.newName(), .agrees = true});
    });
    const std::string bytes = Invariants::editedBytes(documentOf(user).project());
    if (saved && user.random.chance(0.3) && openFile(user, documentOf(user).path())) {
        EXPECT_EQ(Invariants::editedBytes(documentOf(user).project()), bytes);
    }
    return saved;
}

bool openSomething(User& user) {
    return openFile(user, user.random.chance(0.7) ? user.sandbox.part(user.random)
                                                  : user.sandbox.anyFile(user.random));
}

bool pickFromMenu(User& user) {
    const int before = user.gestures();
    user.openMenu();
    return user.gestures() > before + 1;
}

} // namespace

const std::vector<UserTask>& allUserTasks() {
    static const std::vector<UserTask> tasks{
        {"fiddle", 4, fiddleAnywhere},
        {"page", 7, fiddleWithPage},
        {"menu", 5, pickFromMenu},
        {"edit a cell", 5, editCell},
        {"edit the graph", 3, [](User& user) { return editIn(user, "graphPage"); }},
        {"edit the route", 2, [](User& user) { return needRoute(user) && editIn(user, "routePage"); }},
        {"run", 3, startRun},
        {"stop", 1, stopRun},
        {"undo", 3, [](User& user) { return stepThroughHistory(user, "undo", -1); }},
        {"redo", 2,
         [](User& user) {
             return (documentOf(user).undoStack().canRedo() || user.command("undo")) &&
                    stepThroughHistory(user, "redo", 1);
         }},
        {"undo everything", 2, undoAndRedoAll},
        {"import", 2, importSheet},
        {"derive", 1, deriveOperations},
        {"accept a what-if", 1, askWhatIf},
        {"compare", 1, compareSwarms},
        {"export rows", 1, exportRows},
        {"export the card", 1, exportCard},
        {"open", 1, openSomething},
        {"save", 2, saveAndReopen}};
    return tasks;
}

} // namespace rw::test
