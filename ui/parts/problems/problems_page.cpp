#include "ui/parts/problems/problems_page.h"

#include "core/io/text/qt_text.h"
#include "ui/kit/widgets/actions.h"
#include "ui/kit/widgets/hint.h"
#include "ui/kit/widgets/icons.h"
#include "ui/parts/problems/route_watch.h"

#include <QKeyEvent>
#include <QMenu>
#include <QToolButton>

#include <algorithm>

namespace rw {

class ProblemsModel : public QAbstractListModel {
public:
    using QAbstractListModel::QAbstractListModel;

    const Findings& findings() const { return findings_; }
    /// So many of the findings, from the second on, explain the first.
    void setFindings(const Findings& findings, std::ptrdiff_t explaining) {
        if (findings != findings_) {
            beginResetModel();
            findings_ = findings;
            explaining_ = explaining;
            endResetModel();
        }
    }

    int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(findings_.size());
    }

    QVariant data(const QModelIndex& index, int role) const override {
        if (!index.isValid()) {
            return {};
        }
        const Finding& finding = findings_[index.row()];
        const bool isError = finding.severity == Severity::Error;
        const bool explains = index.row() > 0 && index.row() <= explaining_;
        switch (role) {
        case Qt::DisplayRole:
            return translated(finding.message);
        case Qt::DecorationRole:
            return explains ? causeIcon_ : isError ? errorIcon_ : warningIcon_;
        case Qt::ToolTipRole:
        case Qt::AccessibleDescriptionRole:
            return explains
                       ? ProblemsPage::tr("A part of the conflict. A click goes to where it can be changed.")
                   : isError ? ProblemsPage::tr("An error: the part cannot be planned until it is mended.")
                             : ProblemsPage::tr("A warning: the part can be planned all the same.");
        default:
            return {};
        }
    }

private:
    Findings findings_;
    std::ptrdiff_t explaining_ = 0;
    QIcon causeIcon_ = themedIcon("forward");
    QIcon errorIcon_ = themedIcon("error");
    QIcon warningIcon_ = themedIcon("warning");
};

ProblemsPage::ProblemsPage(Shell& shell)
    : shell_(shell), model_(new ProblemsModel(this)), summary_(new QToolButton) {
    setObjectName(QStringLiteral("problemsList"));
    setAccessibleName(tr("Problems"));
    setModel(model_);
    setFrameShape(QFrame::NoFrame);
    setWordWrap(true);
    setSpacing(2);
    setLayoutMode(QListView::Batched);
    setResizeMode(QListView::Adjust);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    connect(this, &QListView::clicked, this, &ProblemsPage::reveal);

    QAction* go = makeAction(this, "showProblems", tr("Pro&blems"), nullptr, Qt::Key_F8);
    connect(go, &QAction::triggered, this, [this] {
        shell_.showPage(this);
        setFocus();
    });
    shell.menu(Shell::Menu::View).addAction(go);
    summary_->setObjectName(QStringLiteral("problemsSummary"));
    summary_->setAutoRaise(true);
    summary_->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    summary_->setIconSize({14, 14});
    summary_->setToolTip(go->toolTip());
    connect(summary_, &QToolButton::clicked, go, &QAction::trigger);
    shell.addWidget(Shell::Spot::StatusBar, summary_);
    shell.addPage(Shell::Area::Charts, this, tr("Problems"));

    connect(&shell.selection(), &Selection::problemsWanted, this, [this] { shell_.showPage(this); });

    // Once for a burst of edits, such as a held Undo key.
    refreshing_.setSingleShot(true);
    connect(&refreshing_, &QTimer::timeout, this, &ProblemsPage::refresh);
    connect(&shell.document(), &Document::changed, &refreshing_, qOverload<>(&QTimer::start));
    connect(&shell.document(), &Document::noRouteChanged, this, &ProblemsPage::refresh);
    connect(&shell.document(), &Document::opened, this, [this] {
        refresh();
        if (hasErrors(model_->findings()) && !shell_.document().project().operations.empty()) {
            shell_.showPage(this);
        }
    });
    refresh();
}

void ProblemsPage::refresh() {
    const Document& document = shell_.document();
    Findings findings = document.noRoute() ? document.noRoute()->findings() : Findings();
    // The lines after the first only explain it.
    const auto explaining = std::max<std::ptrdiff_t>(0, std::ssize(findings) - 1);
    findings.insert(findings.end(), document.findings().begin(), document.findings().end());
    model_->setFindings(findings, explaining);
    const auto count = std::ssize(findings) - explaining;
    const auto errors = std::ranges::count(findings, Severity::Error, &Finding::severity) - explaining;
    setWindowTitle(count == 0 ? tr("Problems") : tr("Problems (%1)").arg(count));
    // A new part lacks its operations, but the user has done nothing wrong.
    if (count == 1 && shell_.document().project().operations.empty()) {
        summary_->setText(tr("No operations yet"));
        summary_->setIcon(themedIcon("info"));
        return;
    }
    summary_->setText(count == 0 ? tr("No problems")
                                 : tr("Errors: %1, warnings: %2").arg(errors).arg(count - errors));
    summary_->setIcon(count == 0 ? QIcon() : themedIcon(errors > 0 ? "error" : "warning"));
}

void ProblemsPage::reveal(const QModelIndex& index) {
    if (index.isValid()) {
        // A copy, because going there may end an edit, which changes the list.
        const Place place = model_->findings()[index.row()].place;
        shell_.selection().reveal(place);
    }
}

void ProblemsPage::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) {
        reveal(currentIndex());
    } else {
        QListView::keyPressEvent(event);
    }
}

void ProblemsPage::paintEvent(QPaintEvent* event) {
    if (model_->findings().empty()) {
        QPainter painter(viewport());
        paintHint(painter, viewport()->rect(), tr("No problems. Press F5 to plan the part."), palette());
    } else {
        QListView::paintEvent(event);
    }
}

void installProblems(Shell& shell) {
    new ProblemsPage(shell);
    new RouteWatch(shell.document(), &shell.widget());
}

} // namespace rw
