#include "core/process/drawing/tolerance_callouts.h"

#include "core/model/input_limits.h"
#include "core/process/drawing/callout_scanner.h"
#include "core/process/setups/practice_words.h"

#include <algorithm>

namespace rw {
namespace {

std::optional<ToleranceKind> takeToleranceKind(CalloutScanner& scanner) {
    // A longer spelling stands before one with which it begins.
    constexpr std::array<std::string_view, toleranceKindKeys.size()> spellings{
        "runout|run-out|run out|total runout|total run-out|radial runout|radial run-out|axial runout|"
        "axial "
        "run-out|圆跳动|圓跳動|全跳动|全跳動|径向圆跳动|端面圆跳动|轴向圆跳动|径向跳动|端面跳动|跳动|跳動|↗|"
        "⌰",
        "coaxiality|coaxial|concentricity|concentric|同轴度|同軸度|同心度|◎",
        "perpendicularity|perpendicular|squareness|square|垂直度|⊥|⟂|⏊",
        "parallelism|parallel|平行度|∥|//|⫽",
        "position|true position|位置度|⌖|⊕",
        "symmetry|symmetric|对称度|對稱度|⌯|≡"};
    for (std::size_t kind = 0; kind < spellings.size(); ++kind) {
        if (scanner.take(spellings[kind])) {
            return static_cast<ToleranceKind>(kind);
        }
    }
    return std::nullopt;
}

Tolerance takeTolerance(CalloutScanner& scanner) {
    const std::optional<ToleranceKind> kind = takeToleranceKind(scanner);
    if (!kind) {
        throw InputError(Message::tr("\"%1\" is not one of: %2.")
                             .arg(CalloutScanner(scanner.takeName(";")).excerpt())
                             .arg(joined({toleranceKindKeys.begin(), toleranceKindKeys.end()})));
    }
    // The bars are those of a drawing's frame.
    scanner.takeAll(":| ");
    scanner.take("Ø");
    Tolerance tolerance{*kind, scanner.takeNumber().value_or(0)};
    if (tolerance.value <= 0) {
        throw InputError(Message::tr("A tolerance needs a value above zero and then its datums, as in "
                                     "\"runout 0.02 A B\"."));
    }
    scanner.take("mm ");
    scanner.take("to ");
    for (;;) {
        scanner.takeAll(",| ");
        std::string name = scanner.takeName(",|;");
        if (name.empty()) {
            return tolerance;
        }
        tolerance.to.push_back(std::move(name));
    }
}

std::string datumText(const std::string& id) {
    if (id != "to" && id != "mm" && id.find('"') == std::string::npos &&
        CalloutScanner(id).takeName(",|;") == id) {
        return id;
    }
    std::string text = "\"";
    for (const char character : id) {
        text.append(character == '"' ? 2 : 1, character);
    }
    return text + '"';
}

std::vector<std::string> datumsMeant(const std::string& name, const FeatureMeant& meant) {
    if (const std::optional<std::string> id = meant(name)) {
        return {*id};
    }
    for (std::size_t dash = name.find('-'); dash != std::string::npos; dash = name.find('-', dash + 1)) {
        const std::optional<std::string> first = meant(name.substr(0, dash));
        const std::optional<std::string> second = meant(name.substr(dash + 1));
        if (first && second) {
            return {*first, *second};
        }
    }
    throw InputError(Message::tr("There is no feature %1. Name a datum by the id or the name of its feature.")
                         .arg(CalloutScanner(name).excerpt()));
}

} // namespace

std::vector<Tolerance> readTolerances(std::string_view text) {
    CalloutScanner scanner(text);
    std::vector<Tolerance> tolerances;
    for (scanner.takeAll("; "); !scanner.atEnd(); scanner.takeAll("; ")) {
        if (tolerances.size() == limits::tolerances) {
            throw InputError(Message::tr("A feature has at most %1 tolerances.").arg(limits::tolerances));
        }
        tolerances.push_back(takeTolerance(scanner));
    }
    return tolerances;
}

bool looksLikeTolerances(std::string_view text) {
    CalloutScanner scanner(text);
    return takeToleranceKind(scanner).has_value();
}

std::string tolerancesText(const std::vector<Tolerance>& tolerances, const Message::Translator& translate) {
    std::vector<std::string> texts;
    for (const Tolerance& tolerance : tolerances) {
        const auto kind = static_cast<std::size_t>(tolerance.kind);
        // A translation is shown only if it reads back.
        const std::string label = toleranceKindWords()[kind].label.text(translate);
        CalloutScanner scanner(label);
        const bool readable = takeToleranceKind(scanner) == tolerance.kind && scanner.atEnd();
        std::vector<std::string> words{readable ? label : toleranceKindKeys[kind],
                                       roundedText(tolerance.value, 6)};
        std::ranges::transform(tolerance.to, std::back_inserter(words), datumText);
        texts.push_back(joined(words, " "));
    }
    return joined(texts, "; ");
}

void resolveDatums(std::vector<Tolerance>& tolerances, const FeatureMeant& meant) {
    std::vector<Tolerance> resolved = tolerances;
    for (Tolerance& tolerance : resolved) {
        std::vector<std::string> ids;
        for (const std::string& name : tolerance.to) {
            for (const std::string& id : datumsMeant(name, meant)) {
                if (std::ranges::count(ids, id) == 0) {
                    ids.push_back(id);
                }
            }
        }
        tolerance.to = std::move(ids);
    }
    tolerances = std::move(resolved);
}

void keepUnknownKeys(std::vector<Tolerance>& tolerances, const std::vector<Tolerance>& replaced) {
    std::vector<Tolerance> left = replaced;
    for (Tolerance& tolerance : tolerances) {
        if (const auto same = std::ranges::find(left, tolerance.kind, &Tolerance::kind); same != left.end()) {
            tolerance.extras = same->extras;
            left.erase(same);
        }
    }
}

} // namespace rw
