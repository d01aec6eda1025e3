#include "ui/parts/tables/features/calculator_dialog.h"

#include "core/io/files/knowledge_file.h"
#include "core/io/text/qt_text.h"
#include "core/model/id_index.h"
#include "core/process/feature_sizes.h"
#include "core/process/knowledge.h"
#include "ui/kit/widgets/letter_width.h"
#include "ui/parts/tables/features/material_box.h"

#include <QDialogButtonBox>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>

#include <algorithm>
#include <cmath>

namespace rw {
namespace {

QComboBox* newWordBox(const char* name, const Words& words) {
    auto* box = new QComboBox;
    box->setObjectName(QLatin1String(name));
    for (const Word& word : words) {
        box->addItem(translated(word.label), qt(word.key));
    }
    return box;
}

/// The process that a tool's type suggests.
QString processForTool(const Tool& tool) {
    const std::array<std::pair<const char*, const char*>, 14> hints{{{"face", "face milling"},
                                                                     {"hob", "hobbing"},
                                                                     {"shaper", "gear shaping"},
                                                                     {"slotting", "slotting"},
                                                                     {"broach", "broaching"},
                                                                     {"threading", "threading"},
                                                                     {"countersink", "countersinking"},
                                                                     {"internal groov", "internal grooving"},
                                                                     {"mill", "end milling"},
                                                                     {"ream", "reaming"},
                                                                     {"tap", "tapping"},
                                                                     {"boring", "boring"},
                                                                     {"groov", "grooving"},
                                                                     {"turn", "turning"}}};
    for (const auto& [word, process] : hints) {
        if (tool.type.find(word) != std::string::npos) {
            return QLatin1String(process);
        }
    }
    return QStringLiteral("drilling");
}

} // namespace

CalculatorDialog::CalculatorDialog(const Project& project, const Operation* operation, QWidget* parent)
    : QDialog(parent), project_(project), form_(new QFormLayout),
      process_(newWordBox("process", cuttingProcessWords())), material_(newWordBox("material", {})),
      cut_(newWordBox("stage", cutWords())), result_(new QLabel) {
    setObjectName(QStringLiteral("calculatorDialog"));
    setWindowTitle(tr("Cutting Calculator"));
    listMaterials(*material_, project);
    process_->setCurrentIndex(process_->findData(QStringLiteral("drilling")));
    form_->addRow(tr("&Process:"), process_);
    form_->addRow(tr("&Material:"), material_);
    form_->addRow(tr("&Stage:"), cut_);
    addFigures();
    result_->setObjectName(QStringLiteral("result"));
    result_->setTextFormat(Qt::PlainText);
    result_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    result_->setWordWrap(true);
    result_->setAlignment(Qt::AlignTop);
    result_->setFrameShape(QFrame::StyledPanel);
    result_->setMargin(8);
    result_->setMinimumWidth(66 * letterWidth(fontMetrics()));

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    if (operation) {
        const QString id = fontMetrics()
                               .elidedText(qt(operation->id), Qt::ElideRight, 200)
                               .replace(u'&', QStringLiteral("&&"));
        use_ = buttons->addButton(tr("&Use as Time of %1").arg(id), QDialogButtonBox::AcceptRole);
        use_->setObjectName(QStringLiteral("useTime"));
        use_->setToolTip(
            tr("It replaces the times of the operation's first method, on every machine and tool."));
        startFrom(*operation);
    }
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* layout = new QGridLayout(this);
    layout->addLayout(form_, 0, 0);
    layout->addWidget(result_, 0, 1);
    layout->addWidget(buttons, 1, 0, 1, 2);
    layout->setColumnStretch(1, 1);

    for (QComboBox* box : {process_, material_, cut_}) {
        connect(box, &QComboBox::currentIndexChanged, this, &CalculatorDialog::showProcess);
    }
    for (QDoubleSpinBox* box : findChildren<QDoubleSpinBox*>()) {
        connect(box, &QDoubleSpinBox::valueChanged, this, [this, box] {
            ownFeed_ = ownFeed_ || box == &boxOf(&Cutting::feed);
            if (box == &boxOf(&Cutting::diameter) && !ownFeed_) {
                takeCuttingData(true);
            }
            calculate();
        });
    }
    showProcess();
}

QDoubleSpinBox* CalculatorDialog::addNumber(const char* name, const QString& label, const QString& unit,
                                            double value, int decimals) {
    auto* box = new QDoubleSpinBox;
    box->setObjectName(QLatin1String(name));
    box->setDecimals(decimals);
    box->setRange(0, 100'000);
    box->setStepType(QAbstractSpinBox::AdaptiveDecimalStepType);
    box->setSuffix(unit.isEmpty() ? unit : u' ' + unit);
    box->setValue(value);
    form_->addRow(label, box);
    return box;
}

void CalculatorDialog::addFigures() {
    const QString mm = tr("mm");
    figures_ = {{&Cutting::diameter, addNumber("diameter", tr("&Diameter D:"), mm, 10, 2)},
                {&Cutting::endDiameter, addNumber("endDiameter", tr("Diameter &after the cut:"), mm, 8, 2)},
                {&Cutting::length, addNumber("length", tr("&Length of cut L:"), mm, 30, 1)},
                {&Cutting::leadIn, addNumber("leadIn", tr("L&ead-in:"), mm, 0, 1)},
                {&Cutting::overrun, addNumber("overrun", tr("&Overrun:"), mm, 0, 1)},
                {&Cutting::width, addNumber("width", tr("&Width W:"), mm, 10, 1)},
                {&Cutting::stock, addNumber("stock", tr("Stoc&k h:"), mm, 1, 2)},
                {&Cutting::teeth, addNumber("teeth", tr("&Teeth z:"), {}, 4, 0)},
                {&Cutting::speed, addNumber("speed", tr("Cutting speed &vc:"), tr("m/min"), 0, 1)},
                {&Cutting::feed, addNumber("feed", tr("&Feed:"), mm, 0)},
                {&Cutting::depthOfCut, addNumber("depthOfCut", tr("Cut &in one pass:"), mm, 0)}};
    boxOf(&Cutting::depthOfCut).setSpecialValueText(tr("all"));
    quantity_ = addNumber("quantity", tr("&Quantity:"), {}, 1, 0);
    quantity_->setMinimum(1);
    maxRpm_ = addNumber("maxRpm", tr("Top spi&ndle speed:"), tr("r/min"), 0, 0);
    maxRpm_->setSpecialValueText(tr("no limit"));
}

void CalculatorDialog::startFrom(const Operation& operation) {
    cut_->setCurrentIndex(static_cast<int>(cutOf(operation.stage).value_or(Cut::Rough)));
    if (operation.methods.empty()) {
        return;
    }
    const Method& method = operation.methods.front();
    if (const Tool* tool = method.tools.empty() ? nullptr : findById(project_.tools, method.tools.front())) {
        process_->setCurrentIndex(process_->findData(processForTool(*tool)));
        boxOf(&Cutting::diameter).setValue(tool->diameter.value_or(10));
        boxOf(&Cutting::teeth).setValue(tool->flutes.value_or(4));
    }
    if (const Machine* machine =
            method.machines.empty() ? nullptr : findById(project_.machines, method.machines.front())) {
        maxRpm_->setValue(machine->maxRpm.value_or(0));
    }
}

void CalculatorDialog::showProcess() {
    const Formula formula = cutting().formula;
    const auto inputs = inputsOf(formula);
    for (const auto& [figure, box] : figures_) {
        form_->setRowVisible(box, std::ranges::count(inputs, figure) > 0);
    }
    const bool mills = formula == Formula::FaceMilling || formula == Formula::EndMilling;
    boxOf(&Cutting::feed)
        .setSuffix(u' ' + (mills                      ? tr("mm/tooth")
                           : hasSpindleSpeed(formula) ? tr("mm/r")
                                                      : tr("mm/stroke")));
    ownFeed_ = false;
    takeCuttingData(false);
    calculate();
}

void CalculatorDialog::takeCuttingData(bool feedOnly) {
    Project part;
    part.knowledge = project_.knowledge;
    part.material = material_->currentData().toString().toStdString();
    const CuttingData* row = ProcessTables(part, bundledKnowledge())
                                 .dataFor(process_->currentData().toString().toStdString(),
                                          static_cast<Cut>(cut_->currentIndex()));
    const CuttingData rates = row ? *row : CuttingData();
    const Cutting now = cutting();
    const QSignalBlocker blocker(boxOf(&Cutting::feed));
    boxOf(&Cutting::feed)
        .setValue(now.formula == Formula::Tapping || now.formula == Formula::Threading
                      ? coarsePitch(now.diameter).value_or(0)
                      : feedFor(rates, now.diameter));
    if (!feedOnly) {
        boxOf(&Cutting::speed).setValue(rates.speed);
        boxOf(&Cutting::depthOfCut).setValue(rates.depthOfCut.value_or(0));
    }
}

void CalculatorDialog::calculate() {
    const double time = secondsOf(cutting());
    const bool sound = std::isfinite(time) && time > 0;
    QStringList lines;
    for (const Message& line : workingsOf(cutting())) {
        lines << translated(line);
    }
    result_->setText(sound ? lines.join(QStringLiteral("\n\n"))
                           : tr("Give the sizes, the cutting speed and the feed, each above zero."));
    if (use_) {
        use_->setEnabled(sound);
    }
}

QDoubleSpinBox& CalculatorDialog::boxOf(double Cutting::*figure) const {
    return *std::ranges::find_if(figures_, [figure](const auto& entry) {
                return entry.first == figure;
            })->second;
}

Cutting CalculatorDialog::cutting() const {
    Cutting typed{.formula = formulaOf(process_->currentData().toString().toStdString()),
                  .quantity = quantity_->value(),
                  .maxRpm = maxRpm_->value()};
    for (const auto figure : inputsOf(typed.formula)) {
        typed.*figure = boxOf(figure).value();
    }
    return typed;
}

double CalculatorDialog::seconds() const {
    return std::round(10 * secondsOf(cutting())) / 10;
}

} // namespace rw
