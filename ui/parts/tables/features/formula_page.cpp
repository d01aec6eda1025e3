#include "ui/parts/tables/features/formula_page.h"

#include "core/io/files/knowledge_file.h"
#include "core/io/text/qt_text.h"
#include "core/model/resources.h"
#include "core/process/derive.h"
#include "ui/frame/shell/shell.h"
#include "ui/kit/widgets/appearance.h"

#include <algorithm>
#include <cmath>

namespace rw {
namespace {

/// Where the operation's method on that machine differs from what the formulas give.
QStringList departuresFrom(const TimedOption& option, const Operation& operation) {
    const auto method = std::ranges::find_if(operation.methods, [&](const Method& one) {
        return std::ranges::count(one.machines, option.machine) > 0;
    });
    if (method == operation.methods.end()) {
        return {FormulaPage::tr("The operation is not offered this machine.")};
    }
    QStringList lines;
    const double used = cuttingSeconds(*method, option.machine, option.tool);
    if (std::abs(used - secondsOf(option.cutting)) > 0.1) {
        lines << FormulaPage::tr("The operation has %1 s instead.").arg(shownNumber(used));
    }
    if (std::abs(method->auxiliarySeconds - option.auxiliarySeconds) > 0.1) {
        lines << FormulaPage::tr("The operation has %1 s of auxiliary time instead.")
                     .arg(shownNumber(method->auxiliarySeconds));
    }
    return lines;
}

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
        for (const QString& line : departuresFrom(option, operation)) {
            lines << QStringLiteral("    ") + line;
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
