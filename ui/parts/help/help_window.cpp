#include "ui/parts/help/help_window.h"

#include "ui/kit/widgets/actions.h"
#include "ui/parts/help/manual_view.h"

#include <QLabel>
#include <QLineEdit>
#include <QScreen>
#include <QShortcut>
#include <QSplitter>
#include <QToolBar>
#include <QTreeWidget>
#include <QVBoxLayout>

namespace rw {

HelpWindow::HelpWindow(QWidget* parent)
    : QWidget(parent, Qt::Window), find_(new QLineEdit), found_(new QLabel), contents_(new QTreeWidget),
      view_(new ManualView) {
    setObjectName(QStringLiteral("helpWindow"));
    setWindowTitle(tr("Manual"));
    auto* sides = new QSplitter;
    sides->addWidget(contents_);
    sides->addWidget(view_);
    sides->setStretchFactor(1, 1);
    sides->setChildrenCollapsible(false);
    sides->setSizes({230, 810});
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(makeToolBar());
    column->addWidget(sides, 1);
    resize(QSize(1040, 860).boundedTo(screen()->availableSize() * 0.9));
    move(parent->frameGeometry().center() - rect().center());

    fillContents();
    connect(view_, &QTextBrowser::sourceChanged, this, &HelpWindow::markInContents);
    connect(find_, &QLineEdit::textChanged, this, &HelpWindow::search);
    connect(find_, &QLineEdit::returnPressed, this, [this] { findNext(false); });
    new QShortcut(QKeySequence::Find, this, [this] { find_->setFocus(Qt::ShortcutFocusReason); });
    new QShortcut(QKeySequence::Close, this, [this] { close(); });
    new QShortcut(QKeySequence::Cancel, this, [this] { close(); });
    view_->setFocus();
}

QToolBar* HelpWindow::makeToolBar() {
    auto* bar = new QToolBar;
    bar->setIconSize({20, 20});
    const auto add = [&](const char* name, const QString& text, const char* icon, const QKeySequence& key,
                         const std::function<void()>& command) {
        QAction* action = makeAction(this, name, text, icon, key);
        action->setEnabled(false);
        connect(action, &QAction::triggered, this, command);
        bar->addAction(action);
        return action;
    };
    connect(view_, &QTextBrowser::backwardAvailable,
            add("back", tr("Back"), "back", Qt::ALT | Qt::Key_Left, [this] { view_->backward(); }),
            &QAction::setEnabled);
    connect(view_, &QTextBrowser::forwardAvailable,
            add("forward", tr("Forward"), "forward", Qt::ALT | Qt::Key_Right, [this] { view_->forward(); }),
            &QAction::setEnabled);
    bar->addSeparator();
    find_->setObjectName(QStringLiteral("findInManual"));
    find_->setPlaceholderText(tr("Find in the manual"));
    find_->setAccessibleName(find_->placeholderText());
    find_->setMaximumWidth(300);
    bar->addWidget(find_);
    for (QAction* action :
         {add("findPrevious", tr("Find Previous"), "step-up", Qt::SHIFT | Qt::Key_F3,
              [this] { findNext(true); }),
          add("findNext", tr("Find Next"), "step-down", Qt::Key_F3, [this] { findNext(false); })}) {
        connect(find_, &QLineEdit::textChanged, action,
                [action](const QString& text) { action->setEnabled(!text.isEmpty()); });
    }
    found_->setObjectName(QStringLiteral("foundInManual"));
    found_->setIndent(8);
    bar->addWidget(found_);
    return bar;
}

void HelpWindow::fillContents() {
    contents_->setObjectName(QStringLiteral("manualContents"));
    contents_->setAccessibleName(tr("Contents"));
    contents_->setHeaderHidden(true);
    for (const ManualPage& page : pages_) {
        auto* item = new QTreeWidgetItem(contents_, {page.title});
        item->setData(0, Qt::UserRole, page.address);
        for (const QString& heading : page.sections) {
            QUrl address = page.address;
            address.setFragment(anchorOf(heading));
            (new QTreeWidgetItem(item, {heading}))->setData(0, Qt::UserRole, address);
        }
    }
    const auto go = [this](const QTreeWidgetItem* item) {
        if (item) {
            view_->setSource(item->data(0, Qt::UserRole).toUrl(), QTextDocument::MarkdownResource);
        }
    };
    connect(contents_, &QTreeWidget::currentItemChanged, this, go);
    connect(contents_, &QTreeWidget::itemClicked, this, go);
}

void HelpWindow::markInContents(const QUrl& address) {
    const QSignalBlocker quiet(contents_);
    for (QTreeWidgetItemIterator item(contents_); *item; ++item) {
        const QUrl own = (*item)->data(0, Qt::UserRole).toUrl();
        if (own == address || own == address.adjusted(QUrl::RemoveFragment)) {
            contents_->setCurrentItem(*item);
        }
    }
}

void HelpWindow::showPage(const QUrl& address) {
    show();
    raise();
    activateWindow();
    view_->setSource(address, QTextDocument::MarkdownResource);
}

void HelpWindow::search(const QString& text) {
    int pages = 0;
    {
        const QSignalBlocker quiet(contents_);
        for (int i = 0; i < pages_.size(); ++i) {
            const bool has = pages_[i].text.contains(text, Qt::CaseInsensitive);
            contents_->topLevelItem(i)->setHidden(!has);
            pages += has ? 1 : 0;
        }
    }
    found_->setText(text.isEmpty() ? QString()
                    : pages == 0   ? tr("No page has this text.")
                                   : tr("Pages with this text: %1").arg(pages));
    view_->mark(text);
    // From the start of the last match, which a longer text may still fit.
    QTextCursor cursor = view_->textCursor();
    if (cursor.hasSelection()) {
        cursor.setPosition(cursor.selectionStart());
        view_->setTextCursor(cursor);
    }
    findNext(false);
}

void HelpWindow::findNext(bool backward) {
    const QString text = find_->text();
    if (text.isEmpty() || view_->showMatch(text, backward)) {
        return;
    }
    const qsizetype count = pages_.size();
    const QUrl shown = view_->source().adjusted(QUrl::RemoveFragment);
    const qsizetype from = std::ranges::find(pages_, shown, &ManualPage::address) - pages_.begin();
    for (qsizetype step = 1; step <= count; ++step) {
        const ManualPage& page = pages_[(from + (backward ? count - step : step)) % count];
        if (page.text.contains(text, Qt::CaseInsensitive)) {
            view_->setSource(page.address, QTextDocument::MarkdownResource);
            view_->moveCursor(backward ? QTextCursor::End : QTextCursor::Start);
            view_->showMatch(text, backward);
            return;
        }
    }
}

} // namespace rw
