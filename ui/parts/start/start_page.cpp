#include "ui/parts/start/start_page.h"

#include "core/io/text/qt_text.h"
#include "ui/frame/shell/known_files.h"
#include "ui/frame/shell/shell.h"
#include "ui/kit/widgets/actions.h"
#include "ui/parts/start/start_button.h"

#include <QCoreApplication>
#include <QDir>
#include <QGridLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QMenu>
#include <QScrollArea>

namespace rw {
namespace {

QLabel* startLabel(const QString& text, double scale) {
    auto* label = new QLabel(text);
    QFont font = label->font();
    font.setPointSizeF(QFontInfo(font).pointSizeF() * scale);
    label->setFont(font);
    label->setIndent(10);
    label->setWordWrap(true);
    return label;
}

class StartPage : public QScrollArea {
    Q_DECLARE_TR_FUNCTIONS(rw::StartPage)
public:
    explicit StartPage(Shell& shell) : QScrollArea(&shell.widget()), shell_(shell) {
        setObjectName(QStringLiteral("startPage"));
        setAccessibleName(tr("Start page"));
        setFrameShape(QFrame::NoFrame);
        setBackgroundRole(QPalette::Base);
        setWidgetResizable(true);
        setAlignment(Qt::AlignHCenter);
        setFocusPolicy(Qt::NoFocus);
        hide();
    }

    static QAction* makeOpener(QObject* parent) {
        return makeAction(parent, "showStartPage", tr("&Start Page"), nullptr, Qt::ALT | Qt::Key_Home,
                          tr("Examples, recent files and ways to begin a part"));
    }

    void open() {
        commitPendingEdit();
        shell_.cover(this);
        fill();
    }

protected:
    void keyPressEvent(QKeyEvent* event) override {
        if (event->key() == Qt::Key_Escape) {
            shell_.cover(nullptr);
        } else {
            QScrollArea::keyPressEvent(event);
        }
    }

private:
    // Anew each time, as the recent files and the open part change.
    void fill() {
        if (QWidget* old = takeWidget()) {
            old->deleteLater();
        }
        auto* sheet = new QWidget;
        sheet->setMaximumWidth(fontMetrics().height() * 100);
        auto* grid = new QGridLayout(sheet);
        grid->setContentsMargins(36, 32, 36, 16);
        grid->setHorizontalSpacing(20);
        grid->addWidget(startLabel(QStringLiteral("Routewright"), 2.4), 0, 0, 1, 3);
        grid->addWidget(
            startLabel(tr("Finds the best order, machines, tools and setups for machining a part."), 1.1), 1,
            0, 1, 3);
        grid->setRowMinimumHeight(2, 24);
        const auto column = [&](int index, const QString& heading, int stretch) -> QVBoxLayout& {
            auto* list = new QVBoxLayout;
            list->setSpacing(2);
            grid->addWidget(startLabel(heading, 1.4), 3, index);
            grid->addLayout(list, 4, index, Qt::AlignTop);
            grid->setColumnStretch(index, stretch);
            return *list;
        };
        listBeginnings(column(0, tr("Begin"), 4));
        listExamples(column(1, tr("Examples"), 5));
        listRecent(column(2, tr("Recent files"), 3));
        grid->setRowStretch(5, 1);
        setWidget(sheet);
        sheet->setAutoFillBackground(false);
        sheet->findChild<QAbstractButton*>()->setFocus();
    }

    StartButton* offer(QVBoxLayout& list, const char* icon, const QString& title, const QString& line,
                       const std::function<void()>& command) {
        auto* button = new StartButton(icon, title, line);
        list.addWidget(button);
        // Queued, because a command may rebuild the page.
        connect(button, &QAbstractButton::clicked, this, command, Qt::QueuedConnection);
        return button;
    }

    void listBeginnings(QVBoxLayout& list) {
        const auto command = [&](const char* name, const char* icon, const QString& title,
                                 const QString& line) {
            if (auto* action = shell_.widget().findChild<QAction*>(QLatin1String(name))) {
                offer(list, icon, title, line, [action] { action->trigger(); });
            }
        };
        if (const Project& part = shell_.document().project(); part != Project()) {
            offer(list, "back", tr("Back to the open part"), qt(part.name).simplified(),
                  [this] { shell_.cover(nullptr); });
        }
        command("newPart", "new", tr("New part"), tr("Draw its operations, or list its features"));
        if (auto* shops = shell_.widget().findChild<QMenu*>(QStringLiteral("newFromShop"))) {
            const int row = list.count();
            offer(list, "shop", tr("New part in a shop"), tr("With machines, tools and rates filled in"),
                  [shops, &list, row] {
                      const QWidget* button = list.itemAt(row)->widget();
                      shops->popup(button->mapToGlobal(button->rect().bottomLeft()));
                  });
        }
        command("importSheets", "sheet", tr("Import sheets"), tr("A routing or tables, from XLSX or CSV"));
        command("open", "open", tr("Open a project"), tr("Or drop a file on this window"));
        command("tutorial", "manual", tr("Tutorial"), tr("From a part to its card in ten minutes"));
    }

    static QString lineOn(const Example& example) {
        const QHash<QString, QString> lines{
            {QStringLiteral("paper-part"), tr("%1 operations, drawn as a graph. The one to try first")},
            {QStringLiteral("reducer-housing"), tr("%1 operations, hard enough to compare the swarms on")},
            {QStringLiteral("flanged-sleeve"), tr("%1 operations, with rules on how the part is clamped")},
            {QStringLiteral("bracket"), tr("%1 operations, derived from a milled part's features")},
            {QStringLiteral("stepped-shaft"), tr("%1 operations: turning, heat treatment and grinding")},
            {QStringLiteral("gearbox-housing"), tr("%1 operations on a casting, cut from six sides")}};
        return lines.value(QFileInfo(example.path).baseName(), tr("%1 operations")).arg(example.operations);
    }

    void listExamples(QVBoxLayout& list) {
        for (const Example& example : bundledExamples()) {
            offer(list, "part", example.name, lineOn(example),
                  [this, path = example.path] { shell_.openFile(path); });
        }
    }

    void listRecent(QVBoxLayout& list) {
        for (const QString& path : recentFiles()) {
            const QFileInfo file(path);
            offer(list, "open", file.fileName(), QDir::toNativeSeparators(file.path()), [this, path] {
                // A file that is gone has left the list.
                if (!shell_.openFile(path)) {
                    fill();
                }
            });
        }
        if (list.isEmpty()) {
            list.addSpacing(10);
            list.addWidget(startLabel(tr("Projects that you open or save are listed here."), 1));
        }
    }

    Shell& shell_;
};

} // namespace

void installStartPage(Shell& shell) {
    auto* page = new StartPage(shell);
    QAction* action = StartPage::makeOpener(&shell.widget());
    QObject::connect(action, &QAction::triggered, page, &StartPage::open);
    QMenu& view = shell.menu(Shell::Menu::View);
    view.insertAction(view.actions().value(0), action);
}

bool showsStartPage(Shell& shell) {
    return shell.widget().findChild<QWidget*>(QStringLiteral("startPage"))->isVisible();
}

void showStartPage(Shell& shell) {
    shell.widget().findChild<QAction*>(QStringLiteral("showStartPage"))->trigger();
}

} // namespace rw
