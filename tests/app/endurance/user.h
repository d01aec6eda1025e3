#pragma once

#include "app/parts/workbench.h"
#include "tests/app/endurance/input_sender.h"
#include "tests/app/endurance/invariants.h"
#include "tests/app/endurance/sandbox.h"

class QFileDialog;

namespace rw::test {

/// What the user is after, which decides how menus and dialogs are answered. Without any, at random.
struct Intent {
    /// The item to pick from the menus that open.
    QPointer<QAction> item;
    /// The file to give a file dialog.
    QString file;
    /// Whether every question is answered with yes, but for "Save your changes?".
    bool agrees = false;
    /// The text of a button to press before the dialog is left.
    QString button;
};

/// A user of the whole window who does as the dice say, and writes each gesture to the standard output.
class User {
public:
    explicit User(std::uint64_t seed);

    Random random;
    Sandbox sandbox;
    InputSender input;

    /// Not to be kept across a gesture: another language or a restart brings another window.
    MainWindow& window() { return workbench_->window(); }
    Invariants& invariants() { return *invariants_; }
    int gestures() const { return gestures_; }
    /// Starts the program, if it has not been started or has been quit.
    void startIfClosed();

    /// Makes the gesture from the event loop, answers all that it opens, and checks the invariants.
    void act(const QString& description, const std::function<void()>& gesture, const Intent& intent = {});
    /// Whether the condition came true in time.
    bool waitFor(const std::function<bool()>& condition, int milliseconds);

    /// Gives the command of this name by its shortcut or its menu. False if it is disabled.
    bool command(const char* name, Intent intent = {});
    void click(QWidget& widget, const Intent& intent = {});
    /// Clicks a menu of the bar, the one with the intent's item if it has one.
    void openMenu(const Intent& intent = {});
    /// One random gesture on something visible within `area`.
    void fiddle(QWidget& area);
    /// What a planner might type, or mistype, into a cell.
    QString someText();

private:
    /// Runs the event loop until `done`, answering each menu and dialog that opens meanwhile.
    void attend(const std::function<void()>& gesture, const std::function<bool()>& done,
                const Intent& intent);
    void answer(QWidget& opened, const Intent& intent);
    void answerMenu(QMenu& menu, const Intent& intent);
    void answerFileDialog(QFileDialog& dialog, const Intent& intent);
    void answerDialog(QWidget& dialog, Intent intent);
    void leave(QWidget& opened, const Intent& intent);

    void useMouse(QWidget& target);
    void useKeys(QWidget& target);
    QPoint somePointOn(QWidget& target);

    std::unique_ptr<Workbench> workbench_;
    std::unique_ptr<Invariants> invariants_;
    /// The menus and dialogs that are being answered, the outermost first.
    std::vector<QPointer<QWidget>> answering_;
    int gestures_ = 0;
};

/// The class and name of a widget, for the journal.
QString describe(const QObject& object);
/// Whether picking `action` is, or opens a menu on the way to, `item`.
bool leadsTo(const QAction& action, const QAction* item);

} // namespace rw::test
