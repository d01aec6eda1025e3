#include "ui/parts/graph/graph_page.h"

#include "ui/kit/diagram/edge_wording.h"
#include "ui/parts/graph/find_field.h"
#include "ui/parts/graph/graph_actions.h"

#include <QAction>
#include <QHBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QToolBar>

#include <algorithm>

namespace rw {

GraphPage::GraphPage(Shell& shell)
    : scene_(new GraphScene(shell, this)), editor_(new GraphEditor(*scene_, this)),
      view_(new GraphView(*scene_, *editor_)) {
    setObjectName("graphPage");
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    const auto* commands = new GraphActions(*scene_, *editor_, *view_, this);
    column->addWidget(makeBar(*commands));
    column->addWidget(makeRedundancyStrip(*commands));
    column->addWidget(view_, 1);
    setFocusProxy(view_);
    connect(&shell.selection(), &Selection::revealed, this, &GraphPage::reveal);
}

QWidget* GraphPage::makeBar(const GraphActions& commands) {
    const auto toolsOf = [&](std::initializer_list<const char*> names, Qt::ToolButtonStyle look) {
        auto* tools = new QToolBar;
        tools->setIconSize({18, 18});
        tools->setToolButtonStyle(look);
        tools->layout()->setContentsMargins({});
        for (const char* name : names) {
            tools->addAction(commands[name]);
        }
        return tools;
    };
    QToolBar* edits =
        toolsOf({"graphAdd", "graphConnect", "graphAlternative", "graphOneClamping", "graphArrange"},
                Qt::ToolButtonTextBesideIcon);
    auto* field = new FindField(*scene_, *view_);
    auto* matches = new QLabel;
    matches->setObjectName("graphMatches");
    connect(field, &FindField::counted, matches, &QLabel::setText);
    connect(&commands, &GraphActions::findWanted, field, [field] {
        field->setFocus();
        field->selectAll();
    });

    auto* bar = new QWidget;
    auto* row = new QHBoxLayout(bar);
    row->setContentsMargins(2, 1, 2, 1);
    row->setSpacing(4);
    row->addWidget(edits);
    row->addStretch();
    row->addWidget(matches);
    row->addWidget(field);
    QToolBar* views =
        toolsOf({"graphShowRedundant", "graphZoomOut", "graphZoomIn", "graphFit"}, Qt::ToolButtonIconOnly);
    views->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    row->addWidget(views);
    return bar;
}

QWidget* GraphPage::makeRedundancyStrip(const GraphActions& commands) {
    auto* strip = new QWidget(this);
    auto* count = new QLabel;
    auto* removal = new QPushButton(tr("Remove Them"));
    removal->setToolTip(commands["graphRemoveRedundant"]->toolTip());
    connect(removal, &QPushButton::clicked, commands["graphRemoveRedundant"], &QAction::trigger);
    auto* row = new QHBoxLayout(strip);
    row->setContentsMargins(8, 1, 2, 2);
    row->addWidget(count);
    row->addWidget(removal);
    row->addStretch();
    const auto refresh = [this, strip, count, removal] {
        const std::vector<Diagram::Link>& links = scene_->diagram().links();
        const auto redundant = std::ranges::count(links, true, &Diagram::Link::redundant);
        count->setText(std::ranges::any_of(links, &Diagram::Link::onCycle)
                           ? tr("Break the cycle first.")
                           : tr("Edges that others imply: %1 of %2").arg(redundant).arg(links.size()));
        removal->setEnabled(redundant > 0);
        strip->setVisible(scene_->showsRedundant());
    };
    connect(scene_, &GraphScene::rebuilt, strip, refresh);
    connect(scene_, &GraphScene::restyled, strip, refresh);
    refresh();
    return strip;
}

void GraphPage::reveal(const Place& place) {
    const Diagram& diagram = scene_->diagram();
    if (place.section == Section::Operations && place.index >= 0 && place.index < diagram.size()) {
        view_->bringIntoView(diagram.box(place.index));
    }
    // An edge to an unknown operation is not drawn, but once selected it can be deleted.
    if (place.section == Section::Precedence && place.index >= 0 &&
        place.index < std::ssize(scene_->project().precedence)) {
        scene_->shell().showPage(this);
        scene_->select({}, {place.index});
        view_->showSelection();
        view_->setFocus();
        emit editor_->told(tr("Selected: %1. Delete removes this edge.")
                               .arg(EdgeWording::edge(scene_->project().precedence[place.index])));
    }
}

void installGraph(Shell& shell) {
    shell.addPage(Shell::Area::Centre, new GraphPage(shell), GraphPage::tr("Graph"));
}

} // namespace rw
