#include "ui/kit/grid/grid_page.h"

#include "ui/frame/shell/shell.h"
#include "ui/kit/grid/grid_commands.h"
#include "ui/kit/grid/selection_link.h"

#include <QBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QShortcut>
#include <QStackedWidget>
#include <QTabBar>
#include <QToolButton>

namespace rw {
namespace {

QToolButton* newBarButton(const char* objectName) {
    auto* button = new QToolButton;
    button->setObjectName(QString::fromLatin1(objectName));
    button->setToolButtonStyle(Qt::ToolButtonTextOnly);
    button->setFocusPolicy(Qt::TabFocus);
    return button;
}

void showOnButton(QToolButton& button, QAction* action) {
    if (button.defaultAction() != action) {
        button.removeAction(button.defaultAction());
        button.setDefaultAction(action);
    }
}

} // namespace

GridPage::GridPage(Shell& shell, const QString& objectName)
    : shell_(shell), tabs_(new QTabBar), views_(new QStackedWidget), filter_(new QLineEdit),
      count_(new QLabel), add_(newBarButton("addButton")), remove_(newBarButton("deleteButton")),
      more_(newBarButton("moreButton")), extras_(new QHBoxLayout) {
    setObjectName(objectName);
    tabs_->setObjectName(QStringLiteral("tableTabs"));
    tabs_->setAccessibleName(tr("Tables of this page"));
    tabs_->setAutoHide(true);
    tabs_->setDrawBase(false);
    tabs_->setExpanding(false);
    filter_->setObjectName(QStringLiteral("filter"));
    filter_->setPlaceholderText(tr("Filter"));
    filter_->setAccessibleName(tr("Filter"));
    filter_->setToolTip(tr("Shows the rows that hold every word typed here (Ctrl+F)"));
    filter_->setClearButtonEnabled(true);
    filter_->setMinimumWidth(50);
    filter_->setMaximumWidth(200);
    // It takes only what the tabs leave.
    filter_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    count_->setObjectName(QStringLiteral("rowCount"));
    more_->setText(tr("More"));
    more_->setToolTip(tr("Copy, paste, fill down and more"));
    more_->setPopupMode(QToolButton::InstantPopup);

    auto* bar = new QHBoxLayout;
    bar->setContentsMargins(2, 2, 2, 0);
    bar->setSpacing(4);
    bar->addWidget(tabs_);
    bar->addStretch(1);
    bar->addLayout(extras_);
    for (QWidget* widget : std::initializer_list<QWidget*>{add_, remove_, more_, filter_, count_}) {
        bar->addWidget(widget, widget == filter_ ? 100 : 0);
    }
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    layout->addLayout(bar);
    layout->addWidget(views_);

    connect(tabs_, &QTabBar::currentChanged, this, [this](int index) {
        views_->setCurrentIndex(index);
        updateBar();
    });
    connect(
        tabs_, &QTabBar::tabBarClicked, this, [this] { current().setFocus(); }, Qt::QueuedConnection);
    connect(filter_, &QLineEdit::textChanged, this,
            [this](const QString& text) { current().grid().setFilter(text); });
    connect(filter_, &QLineEdit::returnPressed, this, [this] { current().setFocus(); });
    new QShortcut(
        QKeySequence::Cancel, filter_, this,
        [this] {
            filter_->clear();
            current().setFocus();
        },
        Qt::WidgetShortcut);
    connect(&shell.selection(), &Selection::revealed, this, &GridPage::reveal);
}

GridView& GridPage::addTable(Table table) {
    auto* view = new GridView(shell_.document(), std::move(table));
    const GridModel& model = view->grid();
    views_->addWidget(view);
    tabs_->addTab(model.table().title);
    if (model.table().operationOf) {
        new SelectionLink(*view, shell_.selection());
    }
    connect(view, &GridView::notice, this, [this](const QString& text) { shell_.showStatus(text); });
    connect(view, &GridView::filterWanted, this, [this] {
        filter_->setFocus();
        filter_->selectAll();
    });
    connect(&model, &GridModel::modelReset, this, &GridPage::updateBar);
    connect(&model, &GridModel::dataChanged, this, &GridPage::updateBar);
    return *view;
}

void GridPage::showTable(GridView& view) {
    shell_.showPage(this);
    tabs_->setCurrentIndex(views_->indexOf(&view));
    view.setFocus();
}

void GridPage::addToBar(QWidget* widget) {
    extras_->addWidget(widget);
}

void GridPage::addBarAction(QAction* action) {
    QToolButton* button = newBarButton("");
    button->setDefaultAction(action);
    addToBar(button);
}

GridView& GridPage::current() const {
    return *static_cast<GridView*>(views_->currentWidget());
}

void GridPage::updateBar() {
    const GridModel& model = current().grid();
    const GridCommands& commands = current().commands();
    showOnButton(*add_, commands.addAction());
    showOnButton(*remove_, commands.removeAction());
    more_->setMenu(&commands.menu());
    if (filter_->text() != model.filter()) {
        filter_->setText(model.filter());
    }
    count_->setVisible(!model.filter().isEmpty());
    count_->setText(tr("%1 of %2").arg(model.lineCount()).arg(model.totalCount()));
    fitBar();
}

/// Where the tabs would be cut off, Delete and then Add give way. Both are under More too.
void GridPage::fitBar() {
    constexpr int gap = 4;
    int room = width() - (tabs_->count() > 1 ? tabs_->sizeHint().width() : 0) - extras_->sizeHint().width() -
               more_->sizeHint().width() - filter_->minimumWidth() - 5 * gap;
    for (QToolButton* button : {add_, remove_}) {
        room -= button->defaultAction() ? button->sizeHint().width() + gap : 0;
        button->setVisible(button->defaultAction() && (room >= 0 || tabs_->count() == 1));
    }
}

void GridPage::resizeEvent(QResizeEvent* event) {
    QWidget::resizeEvent(event);
    fitBar();
}

void GridPage::reveal(const Place& place) {
    for (int i = 0; i < views_->count(); ++i) {
        auto& view = *static_cast<GridView*>(views_->widget(i));
        const Table& table = view.grid().table();
        if (const auto cell = table.locate ? table.locate(view.grid().project(), place) : std::nullopt) {
            showTable(view);
            view.goTo(*cell);
            return;
        }
    }
}

} // namespace rw
