#include "ui/parts/tables/part_form.h"

#include "ui/frame/shell/shell.h"
#include "ui/kit/grid/cell_text.h"
#include "ui/kit/grid/columns.h"
#include "ui/kit/widgets/appearance.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QShortcut>

#include <limits>

namespace rw {
namespace {

template <class Value>
CellField<Value> partField(Value Project::*member) {
    return [member](auto& project, Row) -> auto& {
        return project.*member;
    };
}

void setBatchSize(Project& project, Row, const QString& text) {
    const double size = readNumberCell(text).value_or(1);
    if (size < 1) {
        throw InputError(Message::tr("A batch has 1 part or more."));
    }
    project.batchSize = size;
}

} // namespace

PartForm::PartForm(Shell& shell) : shell_(shell), objective_(new QComboBox), note_(new QLabel) {
    setObjectName(QStringLiteral("partPage"));
    setFrameShape(QFrame::NoFrame);
    setWidgetResizable(true);
    setFocusPolicy(Qt::NoFocus);
    note_->setObjectName(QStringLiteral("partNote"));
    note_->setTextFormat(Qt::PlainText);
    note_->setWordWrap(true);

    setWidget(new QWidget);
    auto* halves = new QHBoxLayout(widget());
    halves->addLayout(partFields(), 1);
    halves->addSpacing(24);
    halves->addLayout(weightFields());

    connect(&shell.document(), &Document::changed, this, &PartForm::refresh);
    connect(&shell.document(), &Document::replaced, this, &PartForm::refresh);
    connect(&shell.selection(), &Selection::revealed, this, &PartForm::reveal);
    refresh();
}

QFormLayout* PartForm::partFields() {
    auto* form = new QFormLayout;
    addField(*form,
             textColumn({tr("Name"), {}, "name", tr("The name of the part")}, partField(&Project::name)));
    addField(*form, textColumn({tr("Source"), {}, "source", tr("Where the data comes from")},
                               partField(&Project::source)));
    objective_->setObjectName(QStringLiteral("objective"));
    objective_->setParent(widget());
    objective_->addItems({tr("Least cost"), tr("Least time")});
    objective_->setToolTip(tr("What the best route is best at"));
    objective_->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    form->addRow(tr("Objective"), objective_);
    connect(objective_, &QComboBox::activated, this, [this](int index) {
        shell_.document().edit(tr("Edit %1").arg(tr("Objective")), [index](Project& project) {
            project.objective = static_cast<Objective>(index);
        });
    });
    Column batch =
        numberColumn({tr("Batch size"), tr("parts"), "batch_size", tr("Parts that share each preparation")},
                     partField(&Project::batchSize));
    batch.set = setBatchSize;
    addField(*form, batch);
    addField(*form,
             numberColumn({tr("Allowance"), QStringLiteral("%"), "allowance_percent",
                           tr("Servicing and rest, on top of cutting time, auxiliary time and changes")},
                          partField(&Project::allowancePercent)));
    form->addRow(note_);
    return form;
}

QFormLayout* PartForm::weightFields() {
    const QStringList titles{tr("Weight of machine use"), tr("Weight of tool use"),
                             tr("Weight of machine changes"), tr("Weight of setup changes"),
                             tr("Weight of tool changes")};
    auto* form = new QFormLayout;
    for (int term = 0; term < termCount; ++term) {
        const CellField<double> factor = [term](auto& project, Row) -> auto& {
            return project.weights.factors[term];
        };
        addField(*form,
                 numberColumn({titles[term], QStringLiteral("×"), std::string("weights.") + termKeys[term],
                               tr("This term of the cost is multiplied by it; 0 leaves the term out")},
                              factor, 1));
    }
    return form;
}

void PartForm::addField(QFormLayout& form, const Column& column) {
    auto* edit = new QLineEdit(widget());
    edit->setObjectName(qt(column.heading.field));
    edit->setToolTip(column.heading.help);
    edit->setAccessibleName(column.heading.label());
    edit->setMaxLength(std::numeric_limits<int>::max());
    if (column.kind == Column::Kind::Number) {
        edit->setAlignment(Qt::AlignRight);
        edit->setMaximumWidth(11 * fontMetrics().horizontalAdvance(u'0'));
    }
    form.addRow(column.heading.label(), edit);
    const Entry entry = entries_.emplace_back(Entry{column, edit});
    connect(edit, &QLineEdit::textEdited, this, [this, entry] { check(entry); });
    connect(edit, &QLineEdit::editingFinished, this, [this, entry] { commit(entry); });
    new QShortcut(QKeySequence::Cancel, edit, this, &PartForm::refresh, Qt::WidgetShortcut);
}

bool PartForm::check(const Entry& entry) {
    QString cause;
    try {
        Project trial;
        entry.column.set(trial, {}, entry.edit->text());
    } catch (const InputError& error) {
        cause = tr("%1: %2").arg(entry.column.heading.title, translated(error));
    }
    QPalette colours;
    if (!cause.isEmpty()) {
        colours.setColor(QPalette::Text, errorColour(palette()));
        colours.setColor(QPalette::WindowText, errorColour(palette()));
    }
    entry.edit->setPalette(colours);
    entry.edit->setAccessibleDescription(cause);
    note_->setPalette(colours);
    note_->setText(cause);
    return cause.isEmpty();
}

void PartForm::commit(const Entry& entry) {
    if (!entry.edit->isModified()) {
        return;
    }
    if (check(entry)) {
        const QString text = entry.edit->text();
        shell_.document().edit(tr("Edit %1").arg(entry.column.heading.title),
                               [&](Project& project) { entry.column.set(project, {}, text); });
    } else if (entry.edit->hasFocus()) {
        return; // Enter leaves the text there to be mended.
    } else {
        shell_.showStatus(tr("Nothing was changed. %1").arg(note_->text()));
    }
    refresh();
}

void PartForm::refresh() {
    const Project& project = shell_.document().project();
    objective_->setCurrentIndex(static_cast<int>(project.objective));
    note_->clear();
    for (const Entry& entry : entries_) {
        const QString text = entry.column.text(project, {});
        if (text != entry.edit->text() || entry.edit->isModified()) {
            entry.edit->setText(text);
            entry.edit->setCursorPosition(0);
            entry.edit->setPalette({});
            entry.edit->setAccessibleDescription({});
        }
    }
}

void PartForm::reveal(const Place& place) {
    for (const Entry& entry : entries_) {
        if (place.section == Section::Part && place.field == entry.column.heading.field) {
            shell_.showPage(this);
            ensureWidgetVisible(entry.edit);
            entry.edit->setFocus();
            entry.edit->selectAll();
        }
    }
}

} // namespace rw
