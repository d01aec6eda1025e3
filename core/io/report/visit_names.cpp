#include "core/io/report/visit_names.h"

#include "core/io/text/qt_text.h"
#include "core/process/feature_types.h"

#include <algorithm>
#include <set>

namespace rw {
namespace {

using NamedCuts = std::vector<NamedCut>;

NamedCuts cutsWhere(const NamedCuts& cuts, const std::function<bool(const NamedCut&)>& holds) {
    NamedCuts found;
    std::ranges::copy_if(cuts, std::back_inserter(found), holds);
    return found;
}

NamedCuts cutsOf(const NamedCuts& cuts, std::initializer_list<Action> actions) {
    return cutsWhere(cuts,
                     [&](const NamedCut& cut) { return std::ranges::count(actions, cut.step->action); });
}

/// Work that goes with other work, and names a visit only when it is alone.
bool isIncidental(const NamedCut& cut) {
    using enum FeatureType;
    constexpr std::array types{Chamfer, Countersink, CentreHole, Radius, Groove, InternalGroove};
    return std::ranges::count(types, cut.type) > 0 || cut.step->action == Action::Counterbore ||
           cut.step->action == Action::Enlarge;
}

/// The stage that the cuts share; nothing where roughing and finishing meet.
std::optional<Cut> sharedStage(const NamedCuts& cuts) {
    std::set<Cut> stages;
    for (const NamedCut& cut : cuts) {
        stages.insert(std::min(cut.step->cut, Cut::Finish));
    }
    if (stages.empty() || (stages.size() > 1 && stages.contains(Cut::Rough))) {
        return std::nullopt;
    }
    return *stages.rbegin();
}

QString staged(std::optional<Cut> stage, const QString& work, const ShopWords& words) {
    return (!stage                     ? words("Rough and finish ", "粗、精")
            : stage == Cut::Rough      ? words("Rough ", "粗")
            : stage == Cut::SemiFinish ? words("Semi-finish ", "半精")
                                       : words("Finish ", "精")) +
           work.toLower();
}

QString grindingName(const NamedCuts& cuts, const ShopWords& words) {
    const auto any = [&](const std::function<bool(FeatureType)>& holds) {
        return std::ranges::any_of(cuts, holds, &NamedCut::type);
    };
    const bool bores = any(isHole);
    const bool outside = any([](FeatureType type) { return type == FeatureType::OuterDiameter; });
    if (bores != outside) {
        return bores ? words("Grind bores", "磨内孔") : words("Grind", "磨外圆");
    }
    const bool flats =
        std::ranges::all_of(cuts, [](const NamedCut& cut) { return cut.type == FeatureType::Plane; });
    return flats ? words("Surface grind", "磨平面") : words("Grind", "磨");
}

QString workOf(const NamedCut& cut, const NamedCuts& visit, const ShopWords& words) {
    const NamedCuts alike = cutsOf(visit, {cut.step->action});
    switch (cut.step->action) {
    case Action::Mill:
        if (std::ranges::all_of(alike, [](const NamedCut& one) { return one.type == FeatureType::Keyway; })) {
            return alike.size() > 1 ? words("Mill keyways", "铣键槽") : words("Mill keyway", "铣键槽");
        }
        return words("Mill", "铣");
    case Action::Turn:
        return words("Turn", "车");
    case Action::Bore:
    case Action::BackFace:
        return words("Bore", "镗");
    case Action::Drill:
        return words("Drill", "钻");
    case Action::Ream:
        return words("Ream", "铰");
    case Action::Tap:
        return words("Tap", "攻螺纹");
    case Action::Grind:
        return grindingName(alike, words);
    case Action::CentreDrill:
        return words("Drill centre holes", "钻中心孔");
    case Action::Lap:
        return words("Lap centre holes", "修研中心孔");
    case Action::Slot:
        return cut.type == FeatureType::Spline ? words("Slot spline", "插花键")
                                               : words("Slot keyway", "插键槽");
    case Action::Hob:
        return words("Hob", cut.type == FeatureType::Spline ? "滚花键" : "滚齿");
    case Action::Shape:
        return words("Shape teeth", "插齿");
    default:
        return words(cut.step->label);
    }
}

} // namespace

QString nameOfCuts(const NamedCuts& all, bool onLathe, const ShopWords& words) {
    NamedCuts cuts = cutsWhere(all, std::not_fn(isIncidental));
    if (cuts.empty()) {
        cuts = all;
    }
    // On a lathe, boring and drilling on the axis are part of turning.
    if (const NamedCuts turned = cutsOf(cuts, {Action::Turn, Action::Bore}); onLathe && !turned.empty()) {
        // Chamfers and grooves show that it is the last turning.
        const bool finishes = sharedStage(turned) == Cut::SemiFinish &&
                              !cutsOf(all, {Action::TurnChamfer, Action::Groove, Action::Thread}).empty();
        QStringList names{staged(finishes ? Cut::Finish : sharedStage(turned), words("Turn", "车"), words)};
        if (const NamedCuts milled = cutsOf(cuts, {Action::Mill}); !milled.empty()) {
            names << workOf(milled.front(), cuts, words);
        }
        return listOfWork(names, words);
    }
    std::ranges::stable_sort(cuts, {}, [](const NamedCut& cut) {
        constexpr std::array order{Action::Mill, Action::Turn, Action::Bore, Action::Drill, Action::Ream};
        return std::ranges::find(order, cut.step->action) - order.begin();
    });
    const NamedCuts main = cutsWhere(cutsOf(cuts, {Action::Mill, Action::Turn, Action::Bore}),
                                     [](const NamedCut& cut) { return cut.type != FeatureType::Keyway; });
    QStringList names;
    for (const NamedCut& cut : cuts) {
        names << workOf(cut, cuts, words);
    }
    names.removeDuplicates();
    if (main.size() == cuts.size() && (sharedStage(main) || names.size() == 1)) {
        // English says the stage once: "Rough mill and bore".
        for (qsizetype i = 0; i < (words.chinese() ? names.size() : 1); ++i) {
            names[i] = staged(sharedStage(main), names[i], words);
        }
    }
    return listOfWork(names, words);
}

QString listOfWork(QStringList names, const ShopWords& words) {
    names.removeDuplicates();
    for (qsizetype i = 1; i < names.size(); ++i) {
        names[i] = names[i].left(1).toLower() + names[i].mid(1);
    }
    return words.chinese() ? names.join(qt("、")) : words.list(names);
}

} // namespace rw
