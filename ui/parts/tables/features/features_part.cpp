#include "ui/parts/tables/features/features_part.h"

#include "core/io/files/knowledge_file.h"
#include "core/io/text/qt_text.h"
#include "core/io/text/translator.h"
#include "core/process/plan_changes.h"
#include "ui/frame/shell/shell.h"
#include "ui/kit/grid/grid_page.h"
#include "ui/kit/widgets/actions.h"
#include "ui/kit/widgets/dialogs.h"
#include "ui/parts/tables/features/calculator_dialog.h"
#include "ui/parts/tables/features/derive_dialog.h"
#include "ui/parts/tables/features/feature_tables.h"
#include "ui/parts/tables/features/formula_page.h"
#include "ui/parts/tables/features/material_box.h"
#include "ui/parts/tables/turned/turned_part_dialog.h"

#include <QMenu>

#include <algorithm>
#include <set>

namespace rw {
namespace {

void deriveAsking(Shell& shell, GridPage& page, DeriveOptions options = {}) {
    commitPendingEdit();
    const std::shared_ptr<const Project> before = shell.document().snapshot();
    const Derived result = derive(*before, bundledKnowledge(), translateSource, options);
    if (result.project == *before && result.findings.empty() && result.notes.empty()) {
        if (before->features.empty()) {
            shell.showPage(&page);
        }
        shell.showStatus(
            before->features.empty()
                ? FeatureTables::tr("There is nothing to derive: list the part's features first.")
                : FeatureTables::tr("The operations are up to date."));
        return;
    }
    const std::size_t lackingTools =
        options.addTools || result.findings.empty()
            ? 0
            : derive(*before, bundledKnowledge(), translateSource, {.addTools = true}).addedTools.size();
    DeriveDialog dialog(*before, result, lackingTools, &shell.widget());
    const int answer = dialog.exec();
    if (answer == DeriveDialog::withTools) {
        deriveAsking(shell, page, {.addTools = true});
    } else if (answer == QDialog::Accepted) {
        // Again, because a run may have ended or the file been reloaded while the dialog was open.
        shell.document().edit(FeatureTables::tr("Derive Operations"), [options](Project& project) {
            project = derive(project, bundledKnowledge(), translateSource, options).project;
        });
        shell.showStatus(translated(summaryOf(changesBetween(*before, shell.document().project()))));
    } else if (dialog.wantedPlace()) {
        shell.selection().reveal(*dialog.wantedPlace());
    }
}

void editTurnedPart(Shell& shell, GridPage& page) {
    commitPendingEdit();
    TurnedPartDialog dialog(shell.document().project(), &shell.widget());
    if (dialog.exec() != QDialog::Accepted) {
        return;
    }
    attempt(&shell.widget(), FeatureTables::tr("Nothing was changed."), [&] {
        shell.document().edit(FeatureTables::tr("Edit Turned Part"),
                              [&](Project& project) { dialog.applyTo(project); });
        shell.showPage(&page);
        shell.showStatus(FeatureTables::tr(
            "The sections are features now. Add tolerances and other features here, then derive."));
    });
}

QAction* turnedPartAction(Shell& shell, GridPage& page) {
    QAction* action = makeAction(
        &shell.widget(), "turnedPart", FeatureTables::tr("&Turned Part…"), nullptr, Qt::CTRL | Qt::Key_T,
        FeatureTables::tr("Type a shaft or a bush section by section, from left to right"));
    action->setIconText(FeatureTables::tr("Turned Part…"));
    QObject::connect(action, &QAction::triggered, &page, [&shell, &page] { editTurnedPart(shell, page); });
    return action;
}

void calculateTime(Shell& shell) {
    commitPendingEdit();
    const std::shared_ptr<const Project> project = shell.document().snapshot();
    const std::vector<std::string>& selected = shell.selection().operations();
    const Operation* operation =
        selected.size() == 1 ? findById(project->operations, selected.front()) : nullptr;
    CalculatorDialog dialog(*project, operation, &shell.widget());
    if (dialog.exec() != QDialog::Accepted || !operation) {
        return;
    }
    shell.document().edit(FeatureTables::tr("Set Calculated Time"), [&](Project& edited) {
        if (Operation* target = findById(edited.operations, operation->id)) {
            target->methods.resize(std::max<std::size_t>(target->methods.size(), 1));
            target->methods.front().seconds = dialog.seconds();
            target->methods.front().secondsOn.clear();
        }
    });
}

/// A feature stands for all its operations.
void shareFeatureSelection(GridView& view, Selection& selection) {
    QObject::connect(&view, &GridView::cellsSelected, &selection, [&view, &selection] {
        if (view.grid().catchingUp() || !view.hasFocus()) {
            return;
        }
        const Project& project = view.grid().project();
        std::set<std::string> features;
        for (const Row row : view.selectedRows()) {
            features.insert(project.features[row.entry].id);
        }
        std::vector<std::string> operations;
        for (const Operation& operation : project.operations) {
            if (features.contains(operation.feature)) {
                operations.push_back(operation.id);
            }
        }
        selection.select(std::move(operations), &view);
    });
    QObject::connect(&selection, &Selection::changed, &view, [&view, &selection](const QObject* origin) {
        const Project& project = view.grid().project();
        if (origin == &view || view.hasFocus() || project.features.empty()) {
            return;
        }
        const IdIndex operations(project.operations);
        const IdIndex features(project.features);
        std::set<Row> rows;
        for (const std::string& id : selection.operations()) {
            if (operations.contains(id) && features.contains(project.operations[operations[id]].feature)) {
                rows.insert({features[project.operations[operations[id]].feature]});
            }
        }
        view.selectRows({rows.begin(), rows.end()});
    });
}

void addFeatureActions(Shell& shell, GridPage& page, QWidget& formulas, MaterialBox& material) {
    QAction* deriving = makeAction(
        &shell.widget(), "derive", FeatureTables::tr("&Derive Operations…"), nullptr, Qt::CTRL | Qt::Key_J,
        FeatureTables::tr("Work out operations, times and edges from the features"));
    deriving->setIconText(FeatureTables::tr("Derive…"));
    QObject::connect(deriving, &QAction::triggered, &page, [&shell, &page] { deriveAsking(shell, page); });
    page.addBarAction(deriving);

    QAction* showing =
        makeAction(&shell.widget(), "showFormulas", FeatureTables::tr("Show &Formulas"), nullptr,
                   Qt::CTRL | Qt::SHIFT | Qt::Key_J,
                   FeatureTables::tr("How the times of the selected operations are worked out"));
    QObject::connect(showing, &QAction::triggered, &formulas,
                     [&shell, &formulas] { shell.showPage(&formulas); });
    QAction* calculating =
        makeAction(&shell.widget(), "calculator", FeatureTables::tr("Cutting &Calculator…"), nullptr,
                   Qt::CTRL | Qt::SHIFT | Qt::Key_K,
                   FeatureTables::tr("Work out a cutting time, and give it to the selected operation"));
    QObject::connect(calculating, &QAction::triggered, &page, [&shell] { calculateTime(shell); });
    shell.menu(Shell::Menu::Part).addActions({deriving, showing, calculating});

    QObject::connect(&shell.selection(), &Selection::revealed, &page,
                     [&shell, &page, &material, deriving](const Place& place) {
                         if (place.section != Section::Features || place.index >= 0 ||
                             place.field == "rules") {
                             return;
                         }
                         shell.showPage(&page);
                         if (place.field == "material") {
                             material.setFocus();
                         } else if (place.field == "derive") {
                             QMetaObject::invokeMethod(deriving, &QAction::trigger, Qt::QueuedConnection);
                         }
                     });
}

} // namespace

void installFeatures(Shell& shell) {
    auto* features = new GridPage(shell, QStringLiteral("featuresPage"));
    shareFeatureSelection(features->addTable(featureTable()), shell.selection());
    features->addTable(blankTable());
    features->addTable(stageTable());
    auto* material = new MaterialBox(shell.document());
    features->addToBar(material);
    QAction* turning = turnedPartAction(shell, *features);
    features->addBarAction(turning);
    shell.addPage(Shell::Area::Tables, features, FeatureTables::tr("Features"));

    auto* process = new GridPage(shell, QStringLiteral("processPage"));
    for (const auto table :
         {ruleTable, ruleEdgeTable, chainTable, cuttingDataTable, standardStageTable, figureTable}) {
        process->addTable(table());
    }
    shell.addPage(Shell::Area::Tables, process, FeatureTables::tr("Process"));

    auto* formulas = new FormulaPage(shell);
    shell.addPage(Shell::Area::Charts, formulas, FeatureTables::tr("Formulas"));
    shell.menu(Shell::Menu::Part).addSeparator();
    shell.menu(Shell::Menu::Part).addAction(turning);
    addFeatureActions(shell, *features, *formulas, *material);
}

} // namespace rw
