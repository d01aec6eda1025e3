#include "core/io/text/qt_text.h"
#include "ui/kit/diagram/edge_wording.h"
#include "ui/parts/graph/graph_actions.h"

#include <QInputDialog>
#include <QMenu>

#include <algorithm>

namespace rw {
namespace {

/// Users' text as an entry of a menu.
QString asMenuEntry(const QString& text) {
    constexpr int longest = 70;
    QString line = text.simplified();
    if (line.size() > longest) {
        line = line.left(longest) + u'…';
    }
    return line.replace(u'&', QStringLiteral("&&"));
}

} // namespace

/// A null name gives a separator.
void GraphActions::fill(QMenu& menu, std::initializer_list<const char*> names) const {
    for (const char* name : names) {
        if (name) {
            menu.addAction((*this)[name]);
        } else {
            menu.addSeparator();
        }
    }
}

QMenu* GraphActions::addLazyMenu(QMenu& parent, const QString& title,
                                 void (GraphActions::*fillMenu)(QMenu&)) {
    QMenu* menu = parent.addMenu(title);
    connect(menu, &QMenu::aboutToShow, this, [this, menu, fillMenu] {
        qDeleteAll(menu->findChildren<QMenu*>(Qt::FindDirectChildrenOnly));
        menu->clear();
        (this->*fillMenu)(*menu);
    });
    return menu;
}

void GraphActions::addMenus() {
    Shell& shell = scene_.shell();
    QMenu& edit = *shell.menu(Shell::Menu::Edit).addMenu(tr("&Graph"));
    const auto addWhen = [&](const QString& title, void (GraphActions::*fillMenu)(QMenu&),
                             Condition enabled) {
        conditions_.emplace_back(addLazyMenu(edit, title, fillMenu)->menuAction(), std::move(enabled));
    };
    fill(edit,
         {"graphAdd", "graphAddNext", "graphRename", "graphDetails", "graphClearPins", "graphSwitchOff",
          nullptr, "graphCut", "graphCopy", "graphPaste", "graphDuplicate", "graphDelete", "graphSelectAll",
          nullptr, "graphConnect", "graphNextEdge", "graphRemoveRedundant", "graphWaive"});
    addWhen(tr("Restore Waived Edge"), &GraphActions::fillWaivedMenu,
            [this] { return !scene_.project().rules.waived.empty(); });
    addWhen(tr("&Rule"), &GraphActions::fillRuleMenu, [this] { return !scene_.selectedEdges().empty(); });
    fill(edit,
         {nullptr, "graphOneClamping", "graphOneMachine", "graphLeaveGroups", nullptr, "graphAlternative"});
    addWhen(tr("Move to C&hain"), &GraphActions::fillChainMenu,
            [this] { return !scene_.selectedNodes().empty() && !scene_.project().alternatives.empty(); });
    addWhen(tr("This Alternati&ve"), &GraphActions::fillAlternativeMenu, [this] {
        return !scene_.selectedNodes().empty() &&
               scene_.diagram().nodes()[scene_.currentNode()].place.chain != none;
    });
    fill(*shell.menu(Shell::Menu::View).addMenu(tr("&Graph")),
         {"graphZoomIn", "graphZoomOut", "graphActualSize", "graphFit", "graphFind", nullptr, "graphArrange",
          "graphShowRedundant"});
    fill(shell.menu(Shell::Menu::Export), {"graphExport"});
}

void GraphActions::showContextMenu(QPoint global, Point position) {
    QMenu menu(&view_);
    if (!scene_.selectedNodes().empty()) {
        fill(menu, {"graphRename", "graphDetails", "graphAddNext", "graphConnect", "graphClearPins",
                    "graphSwitchOff", nullptr, "graphOneClamping", "graphOneMachine", "graphLeaveGroups",
                    nullptr, "graphAlternative"});
        if (!scene_.project().alternatives.empty()) {
            addLazyMenu(menu, tr("Move to C&hain"), &GraphActions::fillChainMenu);
        }
        if (scene_.diagram().nodes()[scene_.currentNode()].place.chain != none) {
            addLazyMenu(menu, tr("This Alternati&ve"), &GraphActions::fillAlternativeMenu);
        }
        fill(menu, {nullptr, "graphCut", "graphCopy", "graphDuplicate", "graphDelete"});
    } else if (!scene_.selectedEdges().empty()) {
        addLazyMenu(menu, tr("&Rule"), &GraphActions::fillRuleMenu);
        fill(menu, {(*this)["graphWaive"]->isEnabled() ? "graphWaive" : "graphDelete"});
    } else {
        fill(menu, {"graphAdd", "graphPaste", "graphSelectAll", nullptr, "graphArrange", "graphFit", nullptr,
                    "graphShowRedundant", "graphRemoveRedundant"});
        if (!scene_.project().rules.waived.empty()) {
            addLazyMenu(menu, tr("Restore Waived Edge"), &GraphActions::fillWaivedMenu);
        }
        fill(menu, {nullptr, "graphExport"});
    }
    // Its entries name places in the project as it is now.
    connect(&scene_, &GraphScene::rebuilt, &menu, &QMenu::close);
    spot_ = position;
    menu.exec(global);
    spot_.reset();
}

void GraphActions::fillRuleMenu(QMenu& menu) {
    for (const EdgeRule rule : settableRules) {
        QAction* action =
            menu.addAction(EdgeRules::title(rule), this, [this, rule] { editor_.setRule(rule); });
        action->setCheckable(true);
        action->setChecked(std::ranges::all_of(scene_.selectedEdges(), [&](int edge) {
            return EdgeRules::fromKey(scene_.project().precedence[edge].rule) == rule;
        }));
    }
}

void GraphActions::fillWaivedMenu(QMenu& menu) {
    const std::vector<Edge>& waived = scene_.project().rules.waived;
    for (int i = 0; i < std::ssize(waived); ++i) {
        menu.addAction(asMenuEntry(EdgeWording::edge(waived[i])), this,
                       [this, i] { editor_.restoreWaived(i); });
    }
}

void GraphActions::fillChainMenu(QMenu& menu) {
    const std::vector<Alternative>& alternatives = scene_.project().alternatives;
    for (int index = 0; index < std::ssize(alternatives); ++index) {
        const Alternative& alternative = alternatives[index];
        QMenu* chains =
            menu.addMenu(asMenuEntry(qt(alternative.name.empty() ? alternative.id : alternative.name)));
        for (int chain = 0; chain <= std::ssize(alternative.chains); ++chain) {
            const QString text =
                chain == std::ssize(alternative.chains)
                    ? tr("New Chain")
                    : tr("Chain %1: %2").arg(chain + 1).arg(qt(joined(alternative.chains[chain], ", ", 6)));
            chains->addAction(asMenuEntry(text), this, [this, index, chain] {
                editor_.joinChain({index, chain});
            });
        }
    }
}

void GraphActions::fillAlternativeMenu(QMenu& menu) {
    const ChainPlace place = scene_.diagram().nodes()[scene_.currentNode()].place;
    const Alternative& alternative = scene_.project().alternatives[place.alternative];
    QAction* pin = menu.addAction(tr("&Pin This Chain"), this, [this, place](bool pinned) {
        editor_.pinChain(place.alternative, pinned ? std::optional(place.chain) : std::nullopt);
    });
    pin->setCheckable(true);
    pin->setChecked(alternative.pin == place.chain);
    menu.addAction(tr("&Take Out of the Chain"), this, [this] { editor_.leaveChains(); });
    menu.addAction(tr("&Rename…"), this, [this, place, old = qt(alternative.name)] {
        bool accepted = false;
        const QString name = QInputDialog::getText(&view_, tr("Rename the Alternative"), tr("Name:"),
                                                   QLineEdit::Normal, old, &accepted);
        if (accepted && place.alternative < std::ssize(scene_.project().alternatives)) {
            editor_.renameAlternative(place.alternative, name.trimmed());
        }
    });
    menu.addAction(tr("&Dissolve"), this, [this, place] { editor_.dissolveAlternative(place.alternative); });
}

} // namespace rw
