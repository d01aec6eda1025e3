#include "ui/parts/tables/features/formula_page.h"

#include "core/io/files/knowledge_file.h"
#include "core/io/text/qt_text.h"
#include "core/model/resources.h"
#include "core/process/derive.h"
#include "ui/frame/shell/shell.h"
#include "ui/kit/widgets/appearance.h"

#include <cmath>

namespace rw {
namespace {

QStringList formulaLines(const Project& project, const Operation& operation) {
    constexpr std::size_t mostOptions = 60;
    std::vector<TimedOption> options = optionsOf(project, bundledKnowledge(), operation);
    if (options.empty()) {
        return {operation.derived.key.empty() || operation.feature.empty()
                    ? FormulaPage::tr("Its time is typed in. Part > Cutting Calculator can work one out.")
                    : FormulaPage::tr("Its feature no longer yields it: derive again.")};
    }
    options.resize(std::min(options.size(), mostOptions));
    QStringList lines;
    for (const TimedOption& option : options) {
        lines << FormulaPage::tr("On %1 with %2").arg(qt(option.machine), qt(option.tool));
        for (const Message& line : workingsOf(option)) {
            lines << QStringLiteral("    ") + translated(line);
        }
        const double used = operation.methods.empty()
                                ? 0
                                : cuttingSeconds(operation.methods.front(), option.machine, option.tool);
        if (std::abs(used - secondsOf(option.cutting)) > 0.1) {
            lines << QStringLiteral("    ") +
                         FormulaPage::tr("The operation has %1 s instead.").arg(shownNumber(used));
        }
    }
    return lines;
}

} // namespace

FormulaPage::FormulaPage(Shell& shell) : shell_(shell) {
    setObjectName(QStringLiteral("formulaPage"));
    setAccessibleName(tr("Formulas"));
    setReadOnly(true);
    setTabChangesFocus(true);
    setFrameShape(QFrame::NoFrame);
    setTextInteractionFlags(Qt::TextSelectableByMouse | Qt::TextSelectableByKeyboard);
    setPlaceholderText(tr("Select a feature or a derived operation to see how its time is worked out."));
    setToolTip(
        tr("n: spindle speed, vc: cutting speed, f: feed, fz: feed per tooth, z: teeth, vf: feed rate,\n"
           "D: diameter, L: length, W: width, h: stock, ap: depth of cut, i: passes, k: strips,\n"
           "P: pitch, b: width of the tool, K: spark-out factor. Lengths are in mm."));
    connect(&shell.selection(), &Selection::changed, this, &FormulaPage::refresh);
    connect(&shell.document(), &Document::changed, this, &FormulaPage::refresh);
    connect(&shell.document(), &Document::replaced, this, &FormulaPage::refresh);
}

void FormulaPage::showEvent(QShowEvent* event) {
    QPlainTextEdit::showEvent(event);
    refresh();
}

void FormulaPage::refresh() {
    constexpr int mostOperations = 16;
    if (!isVisible()) {
        return;
    }
    const Project& project = shell_.document().project();
    QStringList paragraphs;
    for (const std::string& id : shell_.selection().operations()) {
        const Operation* operation = findById(project.operations, id);
        if (operation && paragraphs.size() < mostOperations) {
            paragraphs << QStringLiteral("%1  %2\n%3")
                              .arg(qt(id), qt(operation->name),
                                   formulaLines(project, *operation).join(u'\n'));
        }
    }
    if (const QString text = paragraphs.join(QStringLiteral("\n\n")); text != toPlainText()) {
        setPlainText(text);
    }
}

} // namespace rw
