#include "ui/parts/graph/graph_actions.h"

#include "core/io/text/qt_text.h"
#include "core/model/order/edges.h"
#include "ui/kit/diagram/graph_picture.h"
#include "ui/kit/widgets/actions.h"
#include "ui/kit/widgets/dialogs.h"

#include <QFileInfo>

#include <algorithm>
#include <numeric>

namespace rw {

GraphActions::GraphActions(GraphScene& scene, GraphEditor& editor, GraphView& view, QObject* parent)
    : QObject(parent), scene_(scene), editor_(editor), view_(view) {
    addNodeCommands();
    addClipboardCommands();
    addOrderCommands();
    addGroupCommands();
    addViewCommands();
    addMenus();
    connect(&scene, &GraphScene::rebuilt, this, &GraphActions::updateEnabled);
    connect(&scene, &GraphScene::selectionChanged, this, &GraphActions::updateEnabled);
    connect(&view, &GraphView::menuWanted, this, &GraphActions::showContextMenu);
    updateEnabled();
}

QAction* GraphActions::operator[](const char* name) const {
    return findChild<QAction*>(QLatin1String(name));
}

QAction* GraphActions::add(Command command) {
    QAction* action =
        makeAction(this, command.name, command.text, command.icon, command.keys.value(0), command.tip);
    action->setShortcuts(command.keys);
    action->setShortcutContext(Qt::WidgetShortcut);
    view_.addAction(action);
    connect(action, &QAction::triggered, this, [this, run = std::move(command.run)] {
        scene_.shell().showPage(&view_);
        view_.setFocus();
        run();
    });
    if (command.enabled) {
        conditions_.emplace_back(action, std::move(command.enabled));
    }
    return action;
}

void GraphActions::updateEnabled() {
    for (const auto& [action, enabled] : conditions_) {
        action->setEnabled(enabled());
    }
    (*this)["graphSwitchOff"]->setChecked(allSwitchedOff());
}

void GraphActions::addNodeCommands() {
    const Condition picked = [this] { return !scene_.selectedNodes().empty(); };
    add({"graphAdd",
         tr("&Add Operation"),
         "add-operation",
         {Qt::Key_N, Qt::Key_Insert},
         tr("Add an operation; a double-click on a free spot does so too"),
         {},
         [this] { view_.addOperation(spot_); }})
        ->setIconText(tr("Operation"));
    add({"graphAddNext",
         tr("Add &Following Operation"),
         nullptr,
         {Qt::SHIFT | Qt::Key_N},
         {},
         picked,
         [this] { view_.addSuccessor(); }});
    add({"graphRename", tr("Re&name"), nullptr, {Qt::Key_F2}, {}, picked, [this] {
             view_.rename(scene_.currentNode());
         }});
    add({"graphDetails", tr("Edit Machines and &Times"), nullptr, {Qt::Key_T}, {}, picked, [this] {
             scene_.shell().selection().reveal({Section::Operations, scene_.currentNode(), "methods"});
         }});
    add({"graphClearPins",
         tr("Clear Pin&s"),
         nullptr,
         {},
         {},
         [this] {
             return std::ranges::any_of(scene_.selectedNodes(),
                                        [this](int node) { return scene_.diagram().nodes()[node].pinned; });
         },
         [this] { editor_.clearPins(); }});
    add({"graphDelete",
         tr("&Delete"),
         nullptr,
         {Qt::Key_Delete, Qt::Key_Backspace},
         {},
         [this, picked] { return picked() || !scene_.selectedEdges().empty(); },
         [this] { editor_.removeSelected(); }});
    add({"graphSelectAll", tr("Select A&ll"), nullptr, {QKeySequence::SelectAll}, {}, {}, [this] {
             std::vector<int> nodes(scene_.diagram().size());
             std::iota(nodes.begin(), nodes.end(), 0);
             scene_.select(std::move(nodes));
         }});
}

void GraphActions::addClipboardCommands() {
    const Condition picked = [this] { return !scene_.selectedNodes().empty(); };
    add({"graphCut", tr("Cut"), nullptr, {QKeySequence::Cut}, {}, picked, [this] {
             editor_.copy();
             editor_.removeSelected();
         }});
    add({"graphCopy", tr("&Copy"), nullptr, {QKeySequence::Copy}, {}, picked, [this] { editor_.copy(); }});
    add({"graphPaste", tr("&Paste"), nullptr, {QKeySequence::Paste}, {}, {}, [this] {
             editor_.paste(spot_);
             view_.showSelection();
         }});
    add({"graphDuplicate", tr("D&uplicate"), nullptr, {Qt::CTRL | Qt::Key_D}, {}, picked, [this] {
             editor_.duplicate();
             view_.showSelection();
         }});
}

void GraphActions::addOrderCommands() {
    const Condition hasCurrent = [this] { return scene_.currentNode() != none; };
    const Condition hasEdges = [this] { return !scene_.project().precedence.empty(); };
    add({"graphConnect",
         tr("Add &Edge"),
         "add-edge",
         {Qt::Key_E},
         tr("Draw an edge from the selected operation, or join several in the order they were picked"),
         [this] { return scene_.diagram().size() > 1; },
         [this] { view_.beginEdge(); }})
        ->setIconText(tr("Edge"));
    add({"graphNextEdge", tr("Select Ne&xt Edge"), nullptr, {Qt::Key_J}, {}, hasCurrent, [this] {
             view_.stepThroughEdges(1);
         }});
    add({"graphPreviousEdge",
         tr("Select Previous Edge"),
         nullptr,
         {Qt::SHIFT | Qt::Key_J},
         {},
         hasCurrent,
         [this] { view_.stepThroughEdges(-1); }});
    add({"graphWaive",
         tr("&Waive the Rule Here"),
         nullptr,
         {},
         tr("Remove the edge, and keep deriving from adding it"),
         [this] {
             return scene_.selectedNodes().empty() &&
                    std::ranges::any_of(scene_.selectedEdges(), [this](int edge) {
                        return isDerived(scene_.project(), scene_.project().precedence[edge]);
                    });
         },
         [this] { editor_.removeSelected(); }});
    add({"graphAlternative",
         tr("&Make Alternative"),
         "alternative",
         {Qt::Key_A},
         tr("Make the selected operations chains of which the route takes one; those joined by edges form a "
            "chain"),
         [this] { return !scene_.selectedNodes().empty(); },
         [this] { editor_.groupAsAlternative(); }})
        ->setIconText(tr("Alternative"));
    QAction* redundant = add({"graphShowRedundant",
                              tr("Show &Redundant Edges"),
                              "redundant",
                              {Qt::Key_R},
                              tr("Mark the edges that others imply"),
                              {},
                              [this] { scene_.showRedundant(!scene_.showsRedundant()); }});
    redundant->setCheckable(true);
    redundant->setIconText(tr("Redundant"));
    add({"graphRemoveRedundant",
         tr("Rem&ove Redundant Edges"),
         nullptr,
         {Qt::SHIFT | Qt::Key_R},
         tr("Remove the edges that others imply"),
         hasEdges,
         [this] { editor_.removeRedundant(); }});
}

bool GraphActions::allSwitchedOff() const {
    return !scene_.selectedNodes().empty() && std::ranges::all_of(scene_.selectedNodes(), [this](int node) {
        return scene_.diagram().nodes()[node].skipped;
    });
}

void GraphActions::addGroupCommands() {
    const Condition several = [this] { return scene_.selectedNodes().size() > 1; };
    add({"graphOneClamping",
         tr("&In One Clamping"),
         "clamping",
         {Qt::Key_C},
         tr("Do the selected operations without letting go of the part"),
         several,
         [this] { editor_.keepTogether(Stretch::Clamping); }})
        ->setIconText(tr("Clamping"));
    add({"graphOneMachine",
         tr("On One Machine"),
         nullptr,
         {Qt::Key_M},
         tr("Do the selected operations in one visit to one machine"),
         several,
         [this] { editor_.keepTogether(Stretch::Visit); }});
    add({"graphLeaveGroups",
         tr("Take Out of &Groups"),
         nullptr,
         {Qt::SHIFT | Qt::Key_C},
         {},
         [this] {
             return std::ranges::any_of(scene_.diagram().groups(), [this](const GroupOutline& group) {
                 return std::ranges::find_first_of(group.nodes(), scene_.selectedNodes()) !=
                        group.nodes().end();
             });
         },
         [this] { editor_.leaveGroups(); }});
    add({"graphSwitchOff",
         tr("Switch Off"),
         nullptr,
         {Qt::Key_O},
         tr("Leave the selected operations out of every route, and keep their edges"),
         [this] { return !scene_.selectedNodes().empty(); },
         [this] { editor_.switchOff(!allSwitchedOff()); }})
        ->setCheckable(true);
}

void GraphActions::addViewCommands() {
    constexpr double step = 1.25;
    const Condition any = [this] { return scene_.diagram().size() > 0; };
    add({"graphArrange",
         tr("Arran&ge"),
         "arrange",
         {Qt::Key_L},
         tr("Lay the graph out in layers"),
         any,
         [this] { editor_.arrange(); }});
    add({"graphZoomIn",
         tr("Zoom &In"),
         "zoom-in",
         {Qt::Key_Plus, Qt::Key_Equal, QKeySequence::ZoomIn, Qt::CTRL | Qt::Key_Equal},
         {},
         {},
         [this] { view_.setZoom(view_.zoom() * step); }});
    add({"graphZoomOut", tr("Zoom &Out"), "zoom-out", {Qt::Key_Minus, QKeySequence::ZoomOut}, {}, {}, [this] {
             view_.setZoom(view_.zoom() / step);
         }});
    add({"graphActualSize", tr("&Actual Size"), nullptr, {Qt::Key_1}, {}, {}, [this] {
             view_.setZoom(1);
             view_.showSelection();
         }});
    add({"graphFit",
         tr("Fi&t"),
         "fit",
         {Qt::Key_0, Qt::Key_Home, Qt::CTRL | Qt::Key_0},
         tr("Show the whole graph"),
         {},
         [this] { view_.fit(); }});
    add({"graphFind", tr("&Find Operation"), nullptr, {QKeySequence::Find}, {}, {}, [this] {
             emit findWanted();
         }});

    QAction* save = makeAction(this, "graphExport", tr("&Graph as a Picture…"), nullptr, {},
                               tr("Save the precedence graph as SVG, PNG or PDF"));
    connect(save, &QAction::triggered, this, &GraphActions::exportPicture);
    conditions_.emplace_back(save, any);
}

void GraphActions::exportPicture() {
    Shell& shell = scene_.shell();
    const QString file = QFileInfo(shell.document().path()).completeBaseName();
    const QString path = askSavePath(
        &shell.widget(), tr("Export the Graph"), (file.isEmpty() ? tr("graph") : tr("%1-graph").arg(file)),
        {tr("SVG drawing (*.svg)"), tr("PNG image (*.png)"), tr("PDF document (*.pdf)")});
    if (!path.isEmpty() && attempt(&shell.widget(), tr("The graph was not exported."), [&] {
            GraphPicture(scene_.diagram()).save(path, qt(scene_.project().name));
        })) {
        shell.showStatus(tr("The graph was saved as %1.").arg(path));
    }
}

} // namespace rw
