#include "ui/parts/plan/whatif/kept_routes_page.h"

#include "core/io/files/route_file.h"
#include "core/io/text/qt_text.h"
#include "core/model/route_check.h"
#include "ui/kit/widgets/actions.h"
#include "ui/kit/widgets/appearance.h"
#include "ui/kit/widgets/dialogs.h"
#include "ui/kit/widgets/icons.h"
#include "ui/kit/widgets/labels.h"
#include "ui/parts/plan/route/route_change.h"
#include "ui/parts/plan/whatif/side_by_side.h"

#include <QComboBox>
#include <QFileInfo>
#include <QFormLayout>
#include <QHeaderView>
#include <QPushButton>
#include <QTreeWidget>

#include <algorithm>

namespace rw {
namespace {

enum KeptColumn { NameColumn, PriceColumn, CurrentColumn };

} // namespace

KeptRoutesPage::KeptRoutesPage(Shell& shell)
    : shell_(shell), list_(new QTreeWidget), other_(new QComboBox), faults_(sentenceLabel("keptFaults")),
      comparison_(new ComparisonView(shell.selection())) {
    setObjectName("keptRoutesPage");
    other_->setObjectName("keptOther");
    other_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    auto* answer = new QWidget;
    auto* top = new QFormLayout;
    top->addRow(tr("Compare &with:"), other_);
    auto* column = new QVBoxLayout(answer);
    column->setContentsMargins({});
    column->setSpacing(3);
    column->addLayout(top);
    column->addWidget(faults_);
    column->addWidget(comparison_, 1);
    layOutSideBySide(*this, createChoice(), answer);

    connect(other_, &QComboBox::currentIndexChanged, this, &KeptRoutesPage::compare);
    connect(list_, &QTreeWidget::currentItemChanged, this, &KeptRoutesPage::compare);
    connect(list_, &QTreeWidget::itemChanged, this, &KeptRoutesPage::readItem);
    connect(&shell.shownRoute(), &ShownRoute::changed, this, &KeptRoutesPage::compare);
    connect(&shell.document(), &Document::changed, this, &KeptRoutesPage::refresh);
    connect(&shell.document(), &Document::opened, this, &KeptRoutesPage::refresh);
}

QWidget* KeptRoutesPage::createChoice() {
    list_->setObjectName("keptRoutes");
    list_->setAccessibleName(tr("Kept routes"));
    list_->setRootIsDecorated(false);
    list_->setHeaderLabels({tr("Name"), tr("Cost"), tr("In use")});
    list_->headerItem()->setToolTip(CurrentColumn, tr("The route that the shop runs today"));
    list_->header()->setStretchLastSection(false);
    list_->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    list_->header()->setSectionResizeMode(NameColumn, QHeaderView::Stretch);
    list_->setEditTriggers(QTreeWidget::NoEditTriggers);
    connect(list_, &QTreeWidget::itemDoubleClicked, this, &KeptRoutesPage::renameSelected);
    list_->addAction(tr("&Rename"), Qt::Key_F2, this, &KeptRoutesPage::renameSelected)
        ->setShortcutContext(Qt::WidgetShortcut);
    list_->setContextMenuPolicy(Qt::ActionsContextMenu);

    auto* choice = new QWidget;
    auto* grid = new QGridLayout(choice);
    grid->setContentsMargins({});
    grid->setSpacing(3);
    grid->addWidget(list_, 0, 0, 1, 2);
    const auto addButton = [&](int place, const QString& text, const QString& tip,
                               void (KeptRoutesPage::*slot)()) {
        auto* button = new QPushButton(text);
        button->setToolTip(tip);
        connect(button, &QPushButton::clicked, this, slot);
        grid->addWidget(button, 1 + place / 2, place % 2);
        return button;
    };
    keep_ = addButton(0, tr("&Keep Route"), tr("Keep the route that is shown with the project"),
                      &KeptRoutesPage::keepShownRoute);
    addButton(1, tr("Add File…"), tr("Keep the route of a route file"), &KeptRoutesPage::addFromFile);
    show_ = addButton(2, tr("&Show"), tr("Make the selected route the one that is shown and printed"),
                      &KeptRoutesPage::showSelected);
    remove_ = addButton(3, tr("Remove"), tr("Remove the selected route from the project"),
                        &KeptRoutesPage::removeSelected);
    return choice;
}

void KeptRoutesPage::showEvent(QShowEvent* /*event*/) {
    refresh();
}

int KeptRoutesPage::selected() const {
    const int row = list_->currentIndex().row();
    return row < std::ssize(shell_.document().project().routes) ? row : none;
}

QString KeptRoutesPage::fault(int index) const {
    const Project& project = shell_.document().project();
    try {
        throwErrors(checkRoute(project, project.routes[index].steps));
        return {};
    } catch (const InputError& error) {
        return tr("“%1” does not fit the part: %2")
            .arg(qt(project.routes[index].name), translated(error, 2))
            .simplified();
    }
}

void KeptRoutesPage::refresh() {
    if (!isVisible()) {
        return;
    }
    const Project& project = shell_.document().project();
    const int count = static_cast<int>(project.routes.size());
    const QSignalBlocker quietList(list_);
    const QSignalBlocker quietChoice(other_);
    const int other = other_->count() == count + 1 ? other_->currentIndex() : 0;
    other_->clear();
    other_->addItem(tr("The route that is shown"));
    list_->headerItem()->setText(PriceColumn,
                                 project.objective == Objective::Time ? tr("Time (s)") : tr("Cost"));
    // Items are reused, as this may run while one of them reports its change.
    while (list_->topLevelItemCount() > count) {
        delete list_->takeTopLevelItem(count);
    }
    for (int index = 0; index < count; ++index) {
        const KeptRoute& route = project.routes[index];
        QTreeWidgetItem* item =
            index < list_->topLevelItemCount() ? list_->topLevelItem(index) : new QTreeWidgetItem(list_);
        const QString why = fault(index);
        const std::optional<Charge> price = ComparedRoute::of({}, project, route.steps).price;
        item->setFlags(item->flags() | Qt::ItemIsEditable);
        item->setText(NameColumn, qt(route.name));
        item->setIcon(NameColumn, why.isEmpty() ? QIcon() : themedIcon("warning"));
        item->setToolTip(NameColumn, plainToolTip(why.isEmpty() ? qt(route.name) : why));
        item->setText(PriceColumn, why.isEmpty() && price ? shownNumber(price->value(project.objective))
                                                          : QStringLiteral("–"));
        item->setTextAlignment(PriceColumn, Qt::AlignRight | Qt::AlignVCenter);
        item->setCheckState(CurrentColumn, route.current ? Qt::Checked : Qt::Unchecked);
        other_->addItem(qt(route.name).simplified());
    }
    other_->setCurrentIndex(other);
    if (selected() == none && count > 0) {
        const auto current = std::ranges::find(project.routes, true, &KeptRoute::current);
        list_->setCurrentItem(
            list_->topLevelItem(static_cast<int>(current - project.routes.begin()) % count));
    }
    compare();
}

void KeptRoutesPage::compare() {
    if (!isVisible()) {
        return;
    }
    const Project& project = shell_.document().project();
    const int index = selected();
    const int other =
        other_->currentIndex() <= std::ssize(project.routes) ? other_->currentIndex() - 1 : none;
    const PlannedRoute* shown = freshRoute(shell_);
    keep_->setEnabled(shell_.shownRoute().get() != nullptr);
    remove_->setEnabled(index != none);
    other_->setEnabled(index != none);
    QStringList faults{index == none ? QString() : fault(index),
                       other < 0 || other == index ? QString() : fault(other)};
    show_->setEnabled(index != none && faults.front().isEmpty() && !hasErrors(shell_.document().findings()));
    faults.removeAll(QString());
    faults_->setText(faults.join(u'\n'));
    faults_->setVisible(!faults.isEmpty());
    if (index == none) {
        comparison_->say(tr("No route is kept yet. To see what a better route saves, drag the shown route "
                            "into the order that the shop runs today, keep it, and press F5."));
        return;
    }
    const auto kept = [&](int position) {
        return ComparedRoute::of(qt(project.routes[position].name), project, project.routes[position].steps);
    };
    comparison_->compare(kept(index),
                         other >= 0 ? kept(other)
                         : shown    ? ComparedRoute::of(tr("as shown"), project, shown->steps)
                                    : ComparedRoute{tr("press F5 for a route")},
                         project.batchSize);
}

void KeptRoutesPage::keepShownRoute() {
    if (const PlannedRoute* route = shell_.shownRoute().get()) {
        shell_.showPage(this);
        keep(shownSteps(shell_), route->title);
    }
}

void KeptRoutesPage::addFromFile() {
    for (const QString& path : askOpenPaths(this, tr("Keep a Route from a File"),
                                            {tr("Route files (*.json)"), tr("All files (*)")})) {
        attempt(this, tr("The route was not added."),
                [&] { keep(loadRoute(path).steps, QFileInfo(path).completeBaseName()); });
    }
}

void KeptRoutesPage::keep(const Steps& steps, const QString& name) {
    shell_.document().edit(tr("Keep Route"), [&](Project& project) {
        std::string free = name.toStdString();
        for (int number = 2; std::ranges::count(project.routes, free, &KeptRoute::name) > 0; ++number) {
            free = name.toStdString() + ' ' + std::to_string(number);
        }
        project.routes.push_back({free, false, steps});
    });
    list_->setCurrentItem(list_->topLevelItem(list_->topLevelItemCount() - 1));
    renameSelected();
}

void KeptRoutesPage::renameSelected() {
    QTreeWidgetItem* item = list_->currentItem();
    if (item && !list_->isPersistentEditorOpen(item, NameColumn)) {
        commitPendingEdit();
        list_->editItem(item, NameColumn);
    }
}

void KeptRoutesPage::readItem(const QTreeWidgetItem* item) {
    const int index = list_->indexFromItem(item).row();
    const std::string name = item->text(NameColumn).trimmed().toStdString();
    const bool current = item->checkState(CurrentColumn) == Qt::Checked;
    const bool marked = current != shell_.document().project().routes[index].current;
    shell_.document().edit(marked ? tr("Mark Route in Use") : tr("Rename Route"), [&](Project& project) {
        if (marked) {
            for (int other = 0; other < std::ssize(project.routes); ++other) {
                project.routes[other].current = current && other == index;
            }
        } else if (!name.empty()) {
            project.routes[index].name = name;
        }
    });
    refresh();
}

void KeptRoutesPage::showSelected() {
    const KeptRoute& route = shell_.document().project().routes[selected()];
    changeRoute(shell_, {tr("Show Kept Route"), qt(route.name), route.steps});
}

void KeptRoutesPage::removeSelected() {
    shell_.document().edit(tr("Remove Kept Route"), [index = selected()](Project& project) {
        project.routes.erase(project.routes.begin() + index);
    });
}

} // namespace rw
