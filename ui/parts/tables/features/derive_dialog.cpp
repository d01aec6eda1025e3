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
    const std::array titles{DeriveDialog::tr("Operations (%1)"), DeriveDialog::tr("Alternatives (%1)"),
                            DeriveDialog::tr("Edges (%1)"),
                            DeriveDialog::tr("Edges that you deleted, now waived (%1)")};
    for (int index = 0; index < std::ssize(titles); ++index) {
        const auto subject = static_cast<PlanChange::Subject>(index);
        const auto count = std::ranges::count(changes, subject, &PlanChange::subject);
        if (count == 0) {
            continue;
        }
        auto* group = new QTreeWidgetItem(tree, {titles[index].arg(count)});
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

} // namespace

DeriveDialog::DeriveDialog(const Project& before, const Derived& result, QWidget* parent) : QDialog(parent) {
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
    if (!changes.empty()) {
        layout->addWidget(makeChangeTree(changes), 3);
    }
    for (const Message& note : result.notes) {
        addText("presetNote", translated(note));
    }
    if (!result.findings.empty()) {
        addText("problemsNote", hasErrors(result.findings)
                                    ? tr("What is marked as an error cannot be derived, and keeps the "
                                         "operations that it has. Double-click a line to go there.")
                                    : tr("Double-click a line to go there."));
        layout->addWidget(makeProblemList(result.findings), 1);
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
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    resize(920, changes.empty() ? 260 : 560);
}

QWidget* DeriveDialog::makeProblemList(const Findings& findings) {
    auto* list = new QListWidget;
    list->setObjectName(QStringLiteral("problems"));
    list->setAccessibleName(tr("Problems"));
    list->setWordWrap(true);
    list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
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
