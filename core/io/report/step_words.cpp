#include "core/io/report/step_words.h"

#include "core/io/text/qt_text.h"
#include "core/process/feature_types.h"

#include <algorithm>
#include <cmath>

namespace rw {
namespace {

QString lengthText(double length) {
    return qt(roundedText(length, 3));
}

QString limitedText(double size, const std::optional<Deviations>& limits) {
    return limits ? qt(limitsText(size, *limits)) : lengthText(size);
}

QString crossed(const QString& first, const std::optional<double>& second) {
    return second ? first + qt(" × ") + lengthText(*second) : first;
}

bool isTurnedFace(const SizedCut& cut) {
    return cut.feature->type == FeatureType::EndFace && cut.step->action == Action::Turn;
}

QString verbOf(const SizedCut& cut, const ShopWords& words) {
    if (cut.step->action == Action::Slot && cut.last) {
        return words("Slot", "插");
    }
    if (!isTurnedFace(cut)) {
        return words(cut.step->label);
    }
    return cut.step->cut == Cut::Rough        ? words("Rough face", "粗车端面")
           : cut.step->cut == Cut::SemiFinish ? words("Semi-finish face", "半精车端面")
                                              : words("Finish face", "精车端面");
}

/// What is cut, where the verb leaves that open.
QString nounOf(const SizedCut& cut, const ShopWords& words) {
    const Action action = cut.step->action;
    constexpr std::array general{Action::Mill,   Action::Turn, Action::Grind,
                                 Action::Polish, Action::Slot, Action::Broach};
    if (isTurnedFace(cut) || std::ranges::count(general, action) == 0) {
        return {};
    }
    switch (cut.feature->type) {
    case FeatureType::Plane:
        return words("", "平面");
    case FeatureType::EndFace:
        return words("face", "端面");
    case FeatureType::Step:
        return words("step", "台阶");
    case FeatureType::Slot:
        return words("slot", "槽");
    case FeatureType::Pocket:
        return words("pocket", "型腔");
    case FeatureType::Keyway:
    case FeatureType::InternalKeyway:
        return words("keyway", "键槽");
    case FeatureType::Spline:
        return words("spline", "花键");
    case FeatureType::OuterDiameter:
        return words("", "外圆");
    case FeatureType::Taper:
        return words("taper", "锥面");
    case FeatureType::Profile:
        return words("profile", "轮廓");
    default:
        return isHole(cut.feature->type) ? words("bore", "孔") : QString();
    }
}

/// The sizes of one cut, as the phrases that follow its verb.
class CutPhrases {
public:
    CutPhrases(const SizedCut& cut, const ShopWords& words)
        : cut_(cut), feature_(*cut.feature), words_(words) {}

    QStringList all() const {
        QStringList phrases = sizes();
        if (cut_.roughness) {
            phrases << qt("Ra " + numberText(*cut_.roughness));
        }
        if (cut_.besideACentre) {
            phrases << words_("on a half centre", "用半顶尖");
        }
        if (feature_.quantity > 1) {
            phrases << words_("%1 places", "共 %1 处").arg(lengthText(feature_.quantity));
        }
        return phrases;
    }

private:
    QStringList sizes() const {
        using enum FeatureType;
        switch (feature_.type) {
        case Plane:
        case EndFace:
            return flat();
        case Step:
        case Slot:
        case Pocket:
        case Keyway:
        case InternalKeyway:
            return recess();
        case ThroughHole:
        case BlindHole:
        case CounterboredHole:
        case ThreadedHole:
            return hole();
        case OuterDiameter:
        case ExternalThread:
            return {crossed(diameter(), feature_.length)};
        case Taper:
            return taper();
        case Groove:
        case InternalGroove:
            return groove();
        case Chamfer:
            return {u'C' + lengthText(feature_.width.value_or(0))};
        case GearTeeth:
            return teeth();
        case Spline:
            return {crossed(qt(cut_.designation), feature_.length)};
        default:
            return {qt(cut_.designation)};
        }
    }

    /// The fit's class stands only where the limits are the drawing's.
    QString size(double nominal) const {
        const bool classed = cut_.last && cut_.limits && !feature_.fit.empty();
        return classed ? qt("%1 %2 (%3)")
                             .arg(lengthText(nominal), qt(feature_.fit), qt(deviationsText(*cut_.limits)))
                       : limitedText(nominal, cut_.limits);
    }

    bool cutsThread() const { return isThread(feature_.type) && cut_.last; }

    QString diameter() const {
        if (cutsThread()) {
            return qt(cut_.designation + (feature_.fit.empty() ? "" : '-' + feature_.fit));
        }
        return cut_.size ? qt("Ø") + size(*cut_.size) : qt(cut_.designation);
    }

    /// From the face as it is now.
    QString deep(double depth) const {
        const QString text = words_("%1 deep", "深 %1").arg(lengthText(depth + cut_.faceStock));
        return cut_.faceStock > 0 && cut_.last
                   ? words_("%1 (%2 from the finished surface)", "%1（成品深 %2）")
                         .arg(text, lengthText(depth))
                   : text;
    }

    QStringList flat() const {
        QStringList phrases{QString()};
        if (cut_.across) {
            phrases.front() =
                words_("to %1 from %2", "至 %1（距 %2）")
                    .arg(limitedText(cut_.across->size, cut_.across->limits), qt(cut_.across->from));
        } else if (feature_.type == FeatureType::Plane) {
            phrases.front() = crossed(lengthText(feature_.length.value_or(0)), feature_.width);
        }
        if (cut_.stockLeft > 0) {
            phrases << words_("leaving %1", "留余量 %1").arg(lengthText(cut_.stockLeft));
        }
        return phrases;
    }

    QStringList recess() const {
        return {crossed(size(cut_.size.value_or(feature_.width.value_or(0))), feature_.length),
                deep(feature_.depth.value_or(0) - cut_.stockLeft)};
    }

    QStringList hole() const {
        if (cut_.step->action == Action::Counterbore) {
            return {diameter(), deep(feature_.counterboreDepth.value_or(0))};
        }
        if (feature_.type == FeatureType::ThroughHole || feature_.type == FeatureType::CounterboredHole) {
            return {diameter(), words_("through", "通孔")};
        }
        // A tap's drill goes deeper than the thread.
        const bool deeper = feature_.type == FeatureType::ThreadedHole && !cut_.last && cut_.cutting;
        return {diameter(), deep(deeper ? std::ceil(cut_.cutting->length) : feature_.depth.value_or(0))};
    }

    QStringList taper() const {
        if (!cut_.size || cut_.step->action == Action::Drill) {
            return {crossed(diameter(), feature_.length)};
        }
        const double farEnd = *cut_.size + feature_.endDiameter.value_or(0) - feature_.diameter.value_or(0);
        return {
            crossed(words_("%1 to Ø%2", "%1 至 Ø%2").arg(diameter(), lengthText(farEnd)), feature_.length)};
    }

    /// A groove is written as its width and the diameter of its root.
    QStringList groove() const {
        const double side = feature_.type == FeatureType::Groove ? -2 : 2;
        const double root = feature_.diameter.value_or(0) + side * feature_.depth.value_or(0);
        const bool onRoot = cut_.last && !cut_.limits;
        return {size(feature_.width.value_or(0)) + qt(" × Ø") +
                limitedText(root, onRoot ? deviationsOf(feature_) : std::nullopt)};
    }

    QStringList teeth() const {
        QStringList phrases{qt("m %1").arg(lengthText(feature_.module.value_or(0))),
                            qt("z %1").arg(lengthText(feature_.teeth.value_or(0)))};
        if (cut_.last && feature_.grade) {
            phrases << words_("grade %1", "%1 级").arg(lengthText(*feature_.grade));
        }
        return phrases;
    }

    const SizedCut& cut_;
    const Feature& feature_;
    const ShopWords& words_;
};

} // namespace

QString textOfCut(const SizedCut& cut, const ShopWords& words) {
    QStringList lead{verbOf(cut, words), nounOf(cut, words)};
    QStringList phrases = CutPhrases(cut, words).all();
    lead.removeAll(QString());
    // The first phrase is the size, which may be empty.
    const QString gap = qt(holdsChinese(phrases.front().left(1)) ? "" : " ");
    phrases.front() = (lead.join(words(" ", "")) + gap + phrases.front()).trimmed();
    return phrases.join(words(", ", "，"));
}

QString gaugeOfCut(const SizedCut& cut, const ShopWords& words) {
    const Feature& feature = *cut.feature;
    if (isThread(feature.type) && cut.last) {
        return (isHole(feature.type) ? words("Thread plug gauge %1", "螺纹塞规 %1")
                                     : words("Thread ring gauge %1", "螺纹环规 %1"))
            .arg(qt(cut.designation));
    }
    if (!cut.size || !cut.limits) {
        return {};
    }
    constexpr double finestForCalliper = 0.1;
    constexpr double largestPlug = 50;
    constexpr double micrometerRange = 25;
    if (cut.limits->upper - cut.limits->lower > finestForCalliper) {
        return words("Vernier calliper", "游标卡尺");
    }
    const QString size = (lengthText(*cut.size) + u' ' + qt(cut.last ? feature.fit : "")).trimmed();
    if (feature.type == FeatureType::OuterDiameter) {
        const double from = micrometerRange * (std::ceil(*cut.size / micrometerRange) - 1);
        return words("Micrometer %1–%2", "外径千分尺 %1–%2").arg(from).arg(from + micrometerRange);
    }
    if (isHole(feature.type) && cut.last) {
        return *cut.size <= largestPlug ? words("Plug gauge Ø%1", "塞规 Ø%1").arg(size)
                                        : words("Dial bore gauge", "内径百分表");
    }
    const bool keyway = feature.type == FeatureType::Keyway || feature.type == FeatureType::InternalKeyway;
    return keyway && cut.last ? words("Keyway gauge %1", "键槽塞规 %1").arg(size) : QString();
}

} // namespace rw
