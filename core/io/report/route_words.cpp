#include "core/io/report/route_words.h"

#include "core/io/files/knowledge_file.h"
#include "core/io/report/step_words.h"
#include "core/io/report/visit_names.h"
#include "core/io/text/qt_text.h"
#include "core/process/setups/practice_words.h"
#include "core/process/sizes/blank_size.h"

#include <QRegularExpression>

#include <algorithm>

namespace rw {
namespace {

bool isRenamed(const Operation& operation) {
    return operation.name != operation.derived.name;
}

const Stage* stageOfOperation(const Project& project, const Operation& operation) {
    const auto found = std::ranges::find(project.stages, operation.derived.key,
                                         [](const Stage& stage) { return stageKey(stage.id); });
    return found == project.stages.end() ? nullptr : &*found;
}

/// "Quench and temper" of "Quench and temper to 220–250 HB".
QString withoutFigures(const QString& name) {
    static const QRegularExpression figures(qt(R"(( (to|at|for)|至)? ?\d.*)"));
    return QString(name).remove(figures);
}

} // namespace

RouteWords::RouteWords(const Routing& routing, CardLanguage language)
    : project_(routing.project()), words_(language),
      cuts_(sizeRoute(project_, bundledKnowledge(), routing.steps())) {}

const SizedCut* RouteWords::cutOf(const RoutedStep& step) const {
    const std::optional<SizedCut>& cut = cuts_[step.position];
    return cut ? &*cut : nullptr;
}

const StandardStage* RouteWords::standardStageOf(const Operation& operation) const {
    const std::vector<StandardStage>& stages = standardStagesOf(project_, bundledKnowledge());
    const auto found = std::ranges::find(stages, operation.derived.key,
                                         [](const StandardStage& stage) { return stageKey(stage.id); });
    return found == stages.end() || stageOfOperation(project_, operation) ? nullptr : &*found;
}

/// Empty for an operation that is no stage.
QString RouteWords::stageName(const Operation& operation) const {
    const StandardStage* standard = standardStageOf(operation);
    if (standard && !isRenamed(operation)) {
        return words_(rw::nameOf(*standard));
    }
    const Stage* stage = stageOfOperation(project_, operation);
    const QString own = withoutFigures(qt(operation.name));
    const bool fits = !own.isEmpty() && own.size() <= (holdsChinese(own) ? 8 : 24);
    return !stage && !standard ? QString()
           : fits              ? own
           : stage             ? words_(stageKindWords()[static_cast<int>(stage->kind)].label)
                               : words_(rw::nameOf(*standard));
}

QString RouteWords::nameOf(const Visit& visit) const {
    std::vector<NamedCut> cuts;
    QStringList stages;
    for (const Clamping& clamping : visit.clampings) {
        for (const RoutedStep& step : clamping.steps) {
            const std::optional<StepKey> key = readStepKey(step.operation->derived.key);
            if (const Feature* feature =
                    key ? findById(project_.features, step.operation->feature) : nullptr) {
                cuts.push_back({key->step, feature->type});
            } else if (const QString stage = stageName(*step.operation); !stage.isEmpty()) {
                stages << stage;
            }
        }
    }
    if (!cuts.empty()) {
        return nameOfCuts(cuts, std::ranges::count(visit.machine->processes, "turning") > 0, words_);
    }
    return stages.isEmpty() ? words_.nameOf(visit) : listOfWork(stages, words_);
}

QString RouteWords::workholdingName(const Setup& setup) const {
    const Workholding* device = findById(workholdingOf(project_, bundledKnowledge()), setup.workholding);
    return device ? words_(rw::nameOf(*device)) : qt(setup.workholding);
}

QString RouteWords::locatingSurfaces(const Setup& setup) const {
    QStringList surfaces;
    for (const std::string& id : setup.locatesOn) {
        const Feature* feature = findById(project_.features, id);
        surfaces << (feature            ? qt(feature->name == id ? id : feature->name + ' ' + id).trimmed()
                     : id == rawSurface ? words_("the blank", "毛坯面")
                                        : qt(id));
    }
    return words_.list(surfaces);
}

QString RouteWords::headingOf(const Clamping& clamping, const Visit& visit) const {
    if (!clamping.setup) {
        return visit.clampings.size() == 1 ? QString() : words_("No setup", "不装夹");
    }
    const Setup& setup = *clamping.setup;
    QStringList parts{qt(setup.name)};
    if (const QString device = workholdingName(setup); !parts.front().contains(device)) {
        parts << device;
    }
    if (!setup.locatesOn.empty()) {
        parts << words_("located on %1", "定位基准：%1").arg(locatingSurfaces(setup));
    }
    parts.removeAll(QString());
    return words_("Setup %1: %2", "安装 %1：%2")
        .arg(QString::number(clamping.number),
             words_.label(setup.id, parts.join(words_("; ", "；")).toStdString()));
}

QString RouteWords::textOf(const RoutedStep& step) const {
    const Operation& operation = *step.operation;
    if (isRenamed(operation)) {
        return qt(operation.name);
    }
    if (const SizedCut* cut = cutOf(step)) {
        return textOfCut(*cut, words_);
    }
    const StandardStage* stage = standardStageOf(operation);
    if (!stage) {
        return qt(operation.name);
    }
    const std::optional<Blank> blank = sizedBlank(project_, bundledKnowledge());
    // A forging is sawn from a billet of another shape.
    const bool makesBlank = blank && stage->process == (blank->kind == BlankKind::Forging   ? "forging"
                                                        : blank->kind == BlankKind::Casting ? "casting"
                                                                                            : "sawing");
    return (words_(rw::nameOf(*stage)) + u' ' + qt(makesBlank ? sizeText(*blank) : "")).trimmed();
}

QString RouteWords::labelOf(const RoutedStep& step) const {
    QString text = textOf(step);
    if (const SizedCut* cut = cutOf(step);
        cut && !isRenamed(*step.operation) && !cut->feature->name.empty()) {
        text += words_(": ", "：") + qt(cut->feature->name);
    }
    return words_.label(step.operation->id, text.toStdString());
}

} // namespace rw
