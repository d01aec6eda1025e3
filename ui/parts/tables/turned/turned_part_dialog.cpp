#include "ui/parts/tables/turned/turned_part_dialog.h"

#include "core/io/files/knowledge_file.h"
#include "core/io/text/qt_text.h"
#include "core/process/planning_figures.h"
#include "ui/kit/grid/cell_text.h"
#include "ui/kit/grid/grid_commands.h"
#include "ui/kit/grid/grid_view.h"
#include "ui/kit/widgets/actions.h"
#include "ui/kit/widgets/appearance.h"
#include "ui/kit/widgets/dialogs.h"
#include "ui/kit/widgets/labels.h"
#include "ui/parts/tables/turned/outline_view.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QDialogButtonBox>
#include <QHeaderView>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>
#include <QScreen>
#include <QShortcut>
#include <QToolButton>

namespace rw {
namespace {

bool hasCentres(const TurnedPart& part) {
    return part.ends[0].centred || part.ends[1].centred;
}

QString noteOnOthers(const Project& project, const TurnedPart& part) {
    const std::vector<Feature> shown = featuresOfSections(part, project.features);
    std::vector<std::string> others;
    for (const Feature& feature : project.features) {
        if (!findById(shown, feature.id)) {
            others.push_back(feature.id);
        }
    }
    return others.empty() ? QString()
                          : TurnedPartDialog::tr("These features are not shown here, and stay: %1.")
                                .arg(qt(joined(others, ", ", 12)));
}

QString sectionFaultText(const SectionFault& fault) {
    return (fault.inBore ? TurnedPartDialog::tr("Bore, section %1: %2")
                         : TurnedPartDialog::tr("Outside, section %1: %2"))
        .arg(QString::number(fault.section + 1), translated(fault.cause));
}

} // namespace

TurnedPartDialog::TurnedPartDialog(const Project& project, QWidget* parent)
    : QDialog(parent), opened_(turnedPartOf(project)),
      sawAllowance_(figureOf(RuleFigure::SawAllowance, project.knowledge, bundledKnowledge())),
      keptNote_(noteOnOthers(project, opened_)), outside_(opened_.outside, false), bore_(opened_.bore, true),
      centres_(new QCheckBox(tr("&Centre holes"))), bar_(new QCheckBox), outline_(new OutlineView),
      note_(sentenceLabel("sectionNote")) {
    setObjectName(QStringLiteral("turnedPartDialog"));
    setWindowTitle(tr("Turned Part"));
    auto* halves = new QHBoxLayout;
    auto* tables = new QVBoxLayout;
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(halves, 1);
    halves->addLayout(tables, 2);
    halves->addWidget(outline_, 1);
    views_ = {addSections(*tables, outside_, tr("O&utside, from left to right"), 2),
              addSections(*tables, bore_, tr("&Bore, from left to right"), 1)};
    tables->addLayout(makeOptions(project));

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    buttons->button(QDialogButtonBox::Ok)->setText(tr("&Apply"));
    buttons->button(QDialogButtonBox::Ok)
        ->setToolTip(tr("Makes features of the sections, in one step of undo"));
    auto* foot = new QHBoxLayout;
    foot->addWidget(note_, 1);
    foot->addWidget(buttons);
    layout->addLayout(foot);
    connect(buttons, &QDialogButtonBox::accepted, this, &TurnedPartDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &TurnedPartDialog::reject);

    for (const bool inBore : {false, true}) {
        connect(views_[inBore], &GridView::cellsSelected, this, [this, inBore] { markCurrent(inBore); });
    }
    connect(outline_, &OutlineView::sectionClicked, this, [this](bool inBore, int section) {
        views_[inBore]->setFocus();
        views_[inBore]->goTo({{section}});
        markCurrent(inBore);
    });
    refresh();
    views_[0]->setFocus();
    views_[0]->goTo({});
    resize(QSize(1300, 640).boundedTo(screen()->availableSize() - QSize(30, 70)));
}

// The views read the tables, which as members would go first.
TurnedPartDialog::~TurnedPartDialog() {
    for (GridView* view : views_) {
        view->disconnect(this);
    }
    qDeleteAll(views_);
}

GridView* TurnedPartDialog::addSections(QBoxLayout& layout, SectionTable& table, const QString& title,
                                        int stretch) {
    auto* view = new GridView(table.document(), table.table(), this);
    // The order of the rows is the shape of the part.
    view->setSortingEnabled(false);
    view->horizontalHeader()->setSectionsClickable(false);
    auto* label = new QLabel(title);
    label->setBuddy(view);
    embolden(*label);
    auto* bar = new QHBoxLayout;
    bar->addWidget(label, 1);
    for (QAction* action : view->commands().menu().actions()) {
        if (action == view->commands().removeAction() ||
            action->objectName().startsWith(view->objectName())) {
            auto* button = new QToolButton;
            button->setDefaultAction(action);
            button->setFocusPolicy(Qt::NoFocus);
            bar->addWidget(button);
        } else if (action->objectName() == u"filterRows") {
            action->setVisible(false);
        }
    }
    layout.addLayout(bar);
    layout.addWidget(view, stretch);
    QUndoStack* edits = &table.document().undoStack();
    new QShortcut(QKeySequence::Undo, view, edits, &QUndoStack::undo, Qt::WidgetShortcut);
    new QShortcut(QKeySequence::Redo, view, edits, &QUndoStack::redo, Qt::WidgetShortcut);
    connect(&table.document(), &Document::changeSeen, view, [this] { refresh(); });
    connect(view, &GridView::notice, this, [this](const QString& text) { showNote(text, false); });
    return view;
}

QLayout* TurnedPartDialog::makeOptions(const Project& project) {
    auto* row = new QHBoxLayout;
    const std::array titles{tr("Ra of the &left end"), tr("&right end")};
    for (const int end : {0, 1}) {
        const std::optional<double>& roughness = opened_.ends[end].roughness;
        auto* edit = new QLineEdit(roughness ? numberCellText(*roughness) : QString());
        edit->setObjectName(end == 0 ? QStringLiteral("leftRoughness") : QStringLiteral("rightRoughness"));
        edit->setPlaceholderText(tr("any"));
        edit->setToolTip(tr("The roughness of the end face in µm"));
        edit->setMaximumWidth(7 * fontMetrics().horizontalAdvance(u'0'));
        auto* label = new QLabel(titles[end]);
        label->setBuddy(edit);
        row->addWidget(label);
        row->addWidget(edit);
        connect(edit, &QLineEdit::textChanged, this, &TurnedPartDialog::refresh);
        endRoughness_[end] = edit;
    }
    centres_->setObjectName(QStringLiteral("centreHoles"));
    centres_->setToolTip(tr("One in each end that has no bore, sized for the part"));
    centres_->setChecked(hasCentres(opened_));
    bar_->setObjectName(QStringLiteral("proposedBar"));
    bar_->setToolTip(tr("Makes this bar the part's blank. Any other is entered under Features > Blank."));
    bar_->setChecked(project.blank ? project.blank == barFor(opened_, sawAllowance_)
                                   : opened_.outside.empty());
    connect(centres_, &QCheckBox::toggled, this, &TurnedPartDialog::refresh);
    for (QCheckBox* box : {centres_, bar_}) {
        row->addSpacing(16);
        row->addWidget(box);
    }
    row->addStretch();
    return row;
}

TurnedPart TurnedPartDialog::part() const {
    TurnedPart typed = opened_;
    typed.outside = outside_.sections();
    typed.bore = bore_.sections();
    for (const int end : {0, 1}) {
        TurnedEnd& edited = typed.ends[end];
        edited.roughness = readNumberCell(endRoughness_[end]->text());
        edited.faced = edited.faced || edited.roughness;
        edited.centred =
            centres_->isChecked() == hasCentres(opened_) ? edited.centred : centres_->isChecked();
    }
    return typed;
}

void TurnedPartDialog::applyTo(Project& project) const {
    TurnedPart typed = part();
    const std::optional<Blank> bar = bar_->isChecked() ? barFor(typed, sawAllowance_) : std::nullopt;
    if (bar) {
        typed.cored.reset();
    }
    applyTurnedPart(project, typed);
    project.blank = bar ? bar : project.blank;
}

void TurnedPartDialog::refresh() {
    try {
        const TurnedPart typed = part();
        outline_->setPart(typed);
        const std::optional<Blank> bar = barFor(typed, sawAllowance_);
        bar_->setEnabled(bar.has_value());
        bar_->setText(
            bar ? tr("&Make it from bar Ø%1 × %2").arg(shownNumber(*bar->diameter), shownNumber(*bar->length))
                : tr("&Make it from bar"));
        const std::optional<SectionFault> fault =
            typed.outside.empty() ? std::nullopt : faultOfSections(typed);
        showNote(fault ? sectionFaultText(*fault) : keptNote_, false);
    } catch (const InputError& error) {
        showNote(translated(error), true);
    }
}

void TurnedPartDialog::markCurrent(bool inBore) {
    const std::vector<int> lines = views_[inBore]->selectedLines();
    if (!lines.empty()) {
        views_[!inBore]->clearSelection();
        outline_->mark(inBore, lines.front());
    } else if (views_[!inBore]->selectedLines().empty()) {
        outline_->mark(inBore, -1);
    }
}

void TurnedPartDialog::showNote(const QString& text, bool wrong) {
    QPalette colours;
    if (wrong) {
        colours.setColor(QPalette::WindowText, errorColour(palette()));
    }
    note_->setPalette(colours);
    note_->setText(text);
}

void TurnedPartDialog::accept() {
    commitPendingEdit();
    try {
        if (const std::optional<SectionFault> fault = faultOfSections(part())) {
            views_[fault->inBore]->setFocus();
            views_[fault->inBore]->goTo({{fault->section}, fault->field});
            showNote(sectionFaultText(*fault), true);
        } else {
            QDialog::accept();
        }
    } catch (const InputError& error) {
        showNote(translated(error), true);
    }
}

void TurnedPartDialog::reject() {
    // One Esc too many would lose all that was typed.
    if ((outside_.sections() == opened_.outside && bore_.sections() == opened_.bore) ||
        confirm(this, tr("Discard the sections that you have typed?"), {}, tr("Discard"))) {
        QDialog::reject();
    }
}

} // namespace rw
