#include "ui/parts/report/export_actions.h"

#include "core/io/files/files.h"
#include "core/io/import/tables_workbook.h"
#include "core/io/report/route_export.h"
#include "core/io/text/qt_text.h"
#include "ui/frame/shell/shell.h"
#include "ui/kit/widgets/actions.h"
#include "ui/kit/widgets/dialogs.h"
#include "ui/parts/report/card_dialog.h"

#include <QCoreApplication>
#include <QDir>
#include <QMenu>

namespace rw {
namespace {

class ExportActions {
    Q_DECLARE_TR_FUNCTIONS(rw::ExportActions)
public:
    explicit ExportActions(Shell& shell) : shell_(&shell) {}

    void install() const {
        const auto card = [self = *this] { self.showCard(); };
        QAction* print = add(Shell::Menu::Print, "printCard", tr("&Print Process Card…"),
                             tr("Preview, print or save the process card of the shown route"), card, "print",
                             QKeySequence::Print);
        print->setIconText(tr("Card"));
        shell_->addToolBarAction(print);
        add(Shell::Menu::Export, "exportCard", tr("Process &Card (PDF, XLSX)…"),
            tr("Preview the process card and save it as PDF or XLSX"), card);
        addRows("exportSteps", tr("Route &Steps (CSV)…"),
                tr("One row for each step, with its times and cost"), RouteExport::StepList, tr("steps"));
        addRows("exportPlan", tr("&Plan (JSON)…"),
                tr("The operations with their workholding, sizes and cutting data, for other programs"),
                RouteExport::Plan, tr("plan"));
        addRows("exportErpNext", tr("&ERPNext Routing…"), tr("Rows for ERPNext's import of a routing"),
                RouteExport::ErpNext, QStringLiteral("erpnext"));
        addRows("exportOdoo", tr("&Odoo Operations…"), tr("Rows for Odoo's import of operations"),
                RouteExport::Odoo, QStringLiteral("odoo"));
        add(Shell::Menu::Export, "exportTables", tr("All &Tables (XLSX)…"),
            tr("The whole project as one workbook, to edit in a spreadsheet and import again"),
            [self = *this] { self.saveTables(); });
    }

private:
    QAction* add(Shell::Menu menu, const char* name, const QString& text, const QString& tip,
                 const std::function<void()>& command, const char* icon = nullptr,
                 const QKeySequence& key = {}) const {
        QAction* action = makeAction(&shell_->widget(), name, text, icon, key, tip);
        QObject::connect(action, &QAction::triggered, action, command);
        shell_->menu(menu).addAction(action);
        return action;
    }

    void addRows(const char* name, const QString& text, const QString& tip, RouteExport what,
                 const QString& stem) const {
        add(Shell::Menu::Export, name, text, tip, [self = *this, what, stem] { self.saveRows(what, stem); });
    }

    /// The shown route with the part's present figures, unless it cannot or should not go out.
    std::optional<Routing> routingToExport() const {
        commitPendingEdit();
        QWidget* window = &shell_->widget();
        const PlannedRoute* shown = shell_->shownRoute().get();
        if (!shown) {
            showError(window, tr("There is no route yet."), tr("Press F5 to find one."));
            return {};
        }
        // The project's copy of an outdated route has followed the ids that were changed since.
        const Steps steps =
            shell_->shownRoute().outOfDate() ? shell_->document().project().lastRoute : shown->steps;
        std::optional<Routing> routing;
        if (!attempt(window,
                     tr("This route cannot be used for the part as it is now. Press F5 for a new one."),
                     [&] { routing.emplace(shell_->document().snapshot(), steps); })) {
            return {};
        }
        if (shell_->shownRoute().outOfDate() &&
            !confirm(
                window, tr("The route is out of date."),
                tr("It was made for other data than the part has now. It is still feasible and will show "
                   "the present times and costs, but F5 may find a better one."),
                tr("Use This Route"))) {
            return {};
        }
        if (shell_->shownRoute().previewing() &&
            !confirm(window, tr("This is not the part's route."),
                     tr("The route in sight, \"%1\", is only a preview, and is not saved with the part.")
                         .arg(shell_->shownRoute().get()->title),
                     tr("Use the Preview"))) {
            return {};
        }
        return routing;
    }

    void showCard() const {
        if (std::optional<Routing> routing = routingToExport()) {
            CardDialog(shell_->document(), std::move(*routing), shell_->shownRoute().get()->title,
                       &shell_->widget())
                .exec();
        }
    }

    void saveRows(RouteExport what, const QString& stem) const {
        const std::optional<Routing> routing = routingToExport();
        if (!routing) {
            return;
        }
        QWidget* window = &shell_->widget();
        const QString path = askSavePath(
            window, tr("Export the Route"),
            suggestedFileName(shell_->document(), stem + u'.' + suffixesOf(what).front()),
            what == RouteExport::Plan ? QStringList{tr("Plan file (*.json)")}
                                      : QStringList{tr("CSV (*.csv)"), tr("Excel workbook (*.xlsx)")});
        std::vector<Message> warnings;
        if (path.isEmpty() || !attempt(window, tr("The route was not exported."), [&] {
                warnings = exportRoute(*routing, what, path, preferredLanguage(routing->project()));
            })) {
            return;
        }
        shell_->showStatus(tr("Saved %1").arg(QDir::toNativeSeparators(path)));
        QStringList lines;
        for (const std::vector<Message>& messages : {warnings, instructionsFor(*routing, what)}) {
            for (const Message& message : messages) {
                lines << translated(message);
            }
        }
        if (!warnings.empty()) {
            showError(window, tr("The file was saved, but is not complete."), lines.join(u'\n'));
        } else if (!lines.isEmpty()) {
            showNotice(window, tr("The file was saved. Before you import it:"), lines.join(u'\n'));
        }
    }

    void saveTables() const {
        commitPendingEdit();
        QWidget* window = &shell_->widget();
        const QString path =
            askSavePath(window, tr("Export All Tables"),
                        suggestedFileName(shell_->document(), tr("tables") + QStringLiteral(".xlsx")),
                        {tr("Excel workbook (*.xlsx)")});
        if (!path.isEmpty() && attempt(window, tr("The tables were not exported."), [&] {
                writeFile(path, tablesWorkbook(shell_->document().project()));
            })) {
            shell_->showStatus(tr("Saved %1").arg(QDir::toNativeSeparators(path)));
        }
    }

    Shell* shell_;
};

} // namespace

void installExports(Shell& shell) {
    ExportActions(shell).install();
}

} // namespace rw
