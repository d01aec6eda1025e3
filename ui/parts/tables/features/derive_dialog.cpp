#include "ui/parts/tables/features/derive_dialog.h"

#include "core/io/text/qt_text.h"
#include "core/process/plan_changes.h"
#include "ui/kit/widgets/dialogs.h"
#include "ui/kit/widgets/icons.h"
#include "ui/kit/widgets/letter_width.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>
#include <QTabWidget>
#include <QTreeWidget>

#include <algorithm>

namespace rw {
namespace {

QTreeWidget* makeChangeTree(const PlanChanges& changes) {
    constexpr int mostInGroup = 2'000;
    auto* tree = new QTreeWidget;
    tree->setObjectName(QStringLiteral("changes"));
    tree->setAccessibleName(DeriveDialog::tr("Changes"));
    tree->setHeaderLabels({DeriveDialog::tr("Change"), DeriveDialog::tr("Id"), DeriveDialog::tr("Name"),
                           DeriveDialog::tr("Details")});
    tree->setUniformRowHeights(true);
    tree->setAlternatingRowColors(true);
    const std::array titles{
        DeriveDialog::tr("Operations (%1)"), DeriveDialog::tr("Alternatives (%1)"),
        DeriveDialog::tr("Edges (%1)"),      DeriveDialog::tr("Edges that you deleted, now waived (%1)"),
        DeriveDialog::tr("Setups (%1)"),     DeriveDialog::tr("Groups (%1)"),
        DeriveDialog::tr("Tools (%1)")};
    // The edges are the most, and the least read.
    using enum PlanChange::Subject;
    for (const PlanChange::Subject subject : {Setup, Operation, Alternative, Group, Tool, Waiver, Edge}) {
        const auto count = std::ranges::count(changes, subject, &PlanChange::subject);
        if (count == 0) {
            continue;
        }
        auto* group = new QTreeWidgetItem(tree, {titles[static_cast<int>(subject)].arg(count)});
        group->setFirstColumnSpanned(true);
        for (const PlanChange& change : changes) {
            if (change.subject == subject && group->childCount() < mostInGroup) {
                const QString detail = translated(change.detail);
                auto* item = new QTreeWidgetItem(
                    group, {translated(labelOf(change.kind)), qt(change.id), qt(change.name), detail});
                item->setToolTip(2, plainToolTip(qt(change.name)));
                item->setToolTip(3, plainToolTip(detail));
            }
        }
        if (count > mostInGroup) {
            (new QTreeWidgetItem(group, {DeriveDialog::tr("… and %1 more.").arg(count - mostInGroup)}))
                ->setFirstColumnSpanned(true);
        }
        group->setExpanded(true);
    }
    const int letter = letterWidth(tree->fontMetrics());
    tree->setColumnWidth(0, 2 * tree->indentation() + 11 * letter);
    tree->setColumnWidth(1, 22 * letter);
    tree->setColumnWidth(2, 36 * letter);
    return tree;
}

QListWidget* makeLineList(const char* name, const QString& title, const QStringList& lines = {}) {
    auto* list = new QListWidget;
    list->setObjectName(QLatin1String(name));
    list->setAccessibleName(title);
    list->setWordWrap(true);
    list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list->setAlternatingRowColors(true);
    list->addItems(lines);
    return list;
}

QStringList toolsToBuy(const Project& project) {
    QStringList lines;
    for (const Tool& tool : project.tools) {
        if (tool.toBuy) {
            lines.append(qt(tool.name.empty() ? tool.id : tool.name + " (" + tool.id + ")"));
        }
    }
    return lines;
}

} // namespace

DeriveDialog::DeriveDialog(const Project& before, const Derived& result, std::size_t lackingTools,
                           QWidget* parent)
    : QDialog(parent) {
    setObjectName(QStringLiteral("deriveDialog"));
    setWindowTitle(tr("Derive Operations"));
    const PlanChanges changes = changesBetween(before, result.project);
    const bool differs = result.project != before;
    auto* layout = new QVBoxLayout(this);
    const auto addText = [&](const char* name, const QString& text) {
        auto* label = new QLabel(text);
        label->setObjectName(QLatin1String(name));
        label->setTextFormat(Qt::PlainText);
        label->setWordWrap(true);
        layout->addWidget(label);
    };
    addText("summary", translated(summaryOf(changes)));
    auto* pages = new QTabWidget;
    pages->setObjectName(QStringLiteral("derivePages"));
    pages->setTabBarAutoHide(true);
    pages->setDocumentMode(true);
    if (!changes.empty()) {
        pages->addTab(makeChangeTree(changes), tr("Changes"));
    }
    if (!result.notes.empty()) {
        QStringList lines;
        for (const Message& note : result.notes) {
            lines.append(translated(note));
        }
        pages->addTab(makeLineList("notes", tr("Notes"), lines), tr("Notes (%1)").arg(lines.size()));
    }
    if (const QStringList lines = toolsToBuy(result.project); !lines.isEmpty()) {
        const int page = pages->addTab(makeLineList("toolsToBuy", tr("Tools to buy"), lines),
                                       tr("Tools to Buy (%1)").arg(lines.size()));
        pages->setCurrentIndex(result.addedTools.empty() ? 0 : page);
    }
    layout->addWidget(pages, 3);
    pages->setVisible(pages->count() > 0);
    if (!result.findings.empty()) {
        addText("problemsNote", hasErrors(result.findings)
                                    ? tr("What is marked as an error cannot be derived, and keeps the "
                                         "operations that it has. Double-click a line to go there.")
                                    : tr("Double-click a line to go there."));
        layout->addWidget(makeProblemList(result.findings), 1);
    }
    if (lackingTools > 0) {
        addText("toolsNote", tr("Standard tools that the shop lacks for this part: %1.").arg(lackingTools));
    }
    auto* buttons = new QDialogButtonBox(differs ? QDialogButtonBox::Cancel : QDialogButtonBox::Close);
    // First, because only a button that is in the dialog can become its default.
    layout->addWidget(buttons);
    if (differs) {
        QPushButton* apply = buttons->addButton(
            hasErrors(result.findings) ? tr("&Apply the Rest") : tr("&Apply"), QDialogButtonBox::AcceptRole);
        apply->setToolTip(tr("One step of undo. Your own operations, edges, pins and times stay."));
        apply->setDefault(true);
        apply->setFocus();
    }
    if (lackingTools > 0) {
        // The role of Reset puts it apart from Apply and Cancel.
        QPushButton* add = buttons->addButton(tr("Add Standard &Tools"), QDialogButtonBox::ResetRole);
        add->setToolTip(tr("Shows the changes again with these tools, listed as tools to buy"));
        connect(add, &QPushButton::clicked, this, [this] { done(withTools); });
    }
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    resize(920, pages->count() == 0 ? 260 : 560);
}

QWidget* DeriveDialog::makeProblemList(const Findings& findings) {
    QListWidget* list = makeLineList("problems", tr("Problems"));
    const QIcon error = themedIcon("error");
    const QIcon warning = themedIcon("warning");
    for (const Finding& finding : findings) {
        new QListWidgetItem(finding.severity == Severity::Error ? error : warning,
                            translated(finding.message), list);
    }
    connect(list, &QListWidget::activated, this, [this, findings](const QModelIndex& index) {
        wantedPlace_ = findings[index.row()].place;
        reject();
    });
    return list;
}

} // namespace rw
