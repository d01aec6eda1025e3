#include "core/process/cutting_time.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace rw {
namespace {

/// Allows for the strokes without infeed at the end of grinding.
constexpr double sparkOut = 1.3;
/// The share of a face mill's diameter by which it steps over.
constexpr double faceMillStepOver = 0.8;

double wholeCuts(double amount, double each) {
    // Without the slack, 0.9 / 0.3 would take four cuts.
    return each > 0 ? std::max(1.0, std::ceil(amount / each - 1e-9)) : 1;
}

double stripsOf(const Cutting& cut) {
    return cut.formula == Formula::FaceMilling && cut.width > cut.diameter
               ? wholeCuts(cut.width, faceMillStepOver * cut.diameter)
               : 1;
}

/// What the passes share among them.
double amountCutBy(const Cutting& cut) {
    switch (cut.formula) {
    case Formula::Turning:
        return std::abs(cut.diameter - cut.endDiameter) / 2;
    case Formula::Grooving:
    case Formula::Slotting:
        return cut.width;
    default:
        return cut.stock;
    }
}

double layersOf(const Cutting& cut) {
    const bool once = cut.formula == Formula::Drilling || cut.formula == Formula::Tapping ||
                      cut.formula == Formula::Broaching;
    return once ? 1 : wholeCuts(amountCutBy(cut), cut.depthOfCut);
}

/// Works a time out, and writes each line down if someone will read it.
class Sum {
public:
    Sum(const Cutting& cutting, std::vector<Message>* lines) : cut_(cutting), lines_(lines) {}

    double rpm() const {
        const double diameter = std::max(cut_.diameter, cut_.endDiameter);
        const double ideal = 1000 * cut_.speed / (std::numbers::pi * diameter);
        write("n = 1000·vc / (π·D) = 1000 × %1 / (π × %2) = %3 r/min",
              {cut_.speed, diameter, std::round(ideal)});
        const auto setTo = [&](double used, const auto& text) {
            say([&] { return text().arg(used).arg(roundedText(cut_.speed * used / ideal, 1)); });
            return used;
        };
        if (cut_.gearedRpm) {
            return setTo(*cut_.gearedRpm, [&] {
                return *cut_.gearedRpm > ideal + 0.5
                           ? Message::tr("n = %1 r/min, the lowest of the machine's speeds, so vc = %2 m/min")
                           : Message::tr(
                                 "n = %1 r/min, the next lower of the machine's speeds, so vc = %2 m/min");
            });
        }
        if (!cut_.maxRpm || *cut_.maxRpm <= 0 || ideal <= *cut_.maxRpm) {
            return ideal;
        }
        return setTo(*cut_.maxRpm,
                     [] { return Message::tr("n = %1 r/min, the spindle's top speed, so vc = %2 m/min"); });
    }

    /// Double strokes of a ram, in a minute.
    double strokes() const {
        const double stroke = travel();
        const double ideal = 1000 * cut_.speed / (2 * stroke);
        write("n = 1000·vc / (2·L) = 1000 × %1 / (2 × %2) = %3 /min",
              {cut_.speed, stroke, std::round(ideal)});
        if (!cut_.maxRpm || *cut_.maxRpm <= 0 || ideal <= *cut_.maxRpm) {
            return ideal;
        }
        say([&] { return Message::tr("n = %1 strokes a minute, the ram's top speed").arg(*cut_.maxRpm); });
        return *cut_.maxRpm;
    }

    double seconds() const {
        const double each = minutes();
        const double total = 60 * each * cut_.quantity;
        say([&] {
            return Message::tr("Time = %1 min × 60 × quantity %2 = %3 s")
                .arg(roundedText(each, 4))
                .arg(cut_.quantity)
                .arg(roundedText(total, 1));
        });
        return total;
    }

private:
    double minutes() const {
        switch (cut_.formula) {
        case Formula::Turning:
            return turning();
        case Formula::Facing:
            return facing();
        case Formula::Grooving:
            return grooving();
        case Formula::Drilling:
            return plunged("t = L / (f·n) = %1 / (%2 × %3) = %4 min", 1);
        case Formula::Tapping:
            return plunged("t = 2·L / (P·n) = 2 × %1 / (%2 × %3) = %4 min", 2);
        case Formula::FaceMilling:
            return faceMilling();
        case Formula::EndMilling:
            return endMilling();
        case Formula::TraverseGrinding:
            return traverseGrinding();
        case Formula::Threading:
            return threading();
        case Formula::Slotting:
            return slotting();
        case Formula::Broaching:
            return broaching();
        case Formula::Hobbing:
            return hobbing();
        case Formula::GearShaping:
            return gearShaping();
        case Formula::SurfaceGrinding:
            break;
        }
        return surfaceGrinding();
    }

    /// How far the tool is fed in one pass over this length.
    double travel(double length) const {
        const double total = length + cut_.leadIn + cut_.overrun;
        if (total != length) {
            say([&] {
                return Message::tr("L = %1 + lead-in %2 + overrun %3 = %4 mm")
                    .arg(roundedText(length, 2))
                    .arg(roundedText(cut_.leadIn, 2))
                    .arg(roundedText(cut_.overrun, 2))
                    .arg(roundedText(total, 2));
            });
        }
        return total;
    }
    double travel() const { return travel(cut_.length); }

    double passes(const char* formula) const {
        const double count = layersOf(cut_);
        if (cut_.depthOfCut > 0) {
            write(formula, {amountCutBy(cut_), cut_.depthOfCut, count});
        }
        return count;
    }
    double layers() const { return passes("i = ⌈h / ap⌉ = ⌈%1 / %2⌉ = %3"); }
    double plunges() const { return passes("i = ⌈W / b⌉ = ⌈%1 / %2⌉ = %3"); }

    double along(double length, double count, double n) const {
        const double path = travel(length);
        const double time = path * count / (cut_.feed * n);
        write("t = L·i / (f·n) = %1 × %2 / (%3 × %4) = %5 min", {path, count, cut_.feed, shown(n), time});
        return time;
    }

    /// A large gear turns so slowly that the tenths matter.
    static double shown(double n) { return rounded(n, n < 100 ? 1 : 0); }

    double grooving() const {
        const double n = rpm();
        return along(cut_.length, plunges(), n);
    }

    double turning() const {
        const double n = rpm();
        const auto [small, large] = std::minmax(cut_.diameter, cut_.endDiameter);
        const double count = layersOf(cut_);
        if (cut_.depthOfCut > 0) {
            write("i = ⌈(D1 − D2) / (2·ap)⌉ = ⌈(%1 − %2) / (2 × %3)⌉ = %4",
                  {large, small, cut_.depthOfCut, count});
        }
        return along(cut_.length, count, n);
    }

    double facing() const {
        const double n = rpm();
        const double count = layers();
        const auto [small, large] = std::minmax(cut_.diameter, cut_.endDiameter);
        write("L = (D1 − D2) / 2 = (%1 − %2) / 2 = %3 mm", {large, small, (large - small) / 2});
        return along((large - small) / 2, count, n);
    }

    double plunged(const char* formula, double ways) const {
        const double n = rpm();
        const double path = travel();
        const double time = ways * path / (cut_.feed * n);
        write(formula, {path, cut_.feed, shown(n), time});
        return time;
    }

    double threading() const {
        const double n = rpm();
        const double count = layers();
        const double path = travel();
        const double time = (cut_.reversesOut ? 2 : 1) * path * count / (cut_.feed * n);
        write(cut_.reversesOut ? "t = 2·L·i / (P·n) = 2 × %1 × %2 / (%3 × %4) = %5 min"
                               : "t = L·i / (P·n) = %1 × %2 / (%3 × %4) = %5 min",
              {path, count, cut_.feed, shown(n), time});
        return time;
    }

    double slotting() const {
        const double n = strokes();
        const double count = plunges();
        const double time = cut_.stock * count / (cut_.feed * n);
        write("t = h·i / (f·n) = %1 × %2 / (%3 × %4) = %5 min",
              {cut_.stock, count, cut_.feed, shown(n), time});
        return time;
    }

    double broaching() const {
        const double path = travel();
        const double time = path / (1000 * cut_.speed);
        write("t = L / (1000·vc) = %1 / (1000 × %2) = %3 min", {path, cut_.speed, time});
        return time;
    }

    double hobbing() const {
        const double n = rpm();
        const double count = layers();
        const double path = travel();
        const double time = path * cut_.teeth * count / (cut_.feed * n);
        write("t = L·z·i / (f·n) = %1 × %2 × %3 / (%4 × %5) = %6 min",
              {path, cut_.teeth, count, cut_.feed, shown(n), time});
        return time;
    }

    double gearShaping() const {
        const double n = strokes();
        const double count = layers();
        const double time = std::numbers::pi * cut_.diameter * count / (cut_.feed * n);
        write("t = π·D·i / (f·n) = π × %1 × %2 / (%3 × %4) = %5 min",
              {cut_.diameter, count, cut_.feed, shown(n), time});
        return time;
    }

    double tableFeed() const {
        const double n = rpm();
        const double rate = cut_.feed * cut_.teeth * n;
        write("vf = fz·z·n = %1 × %2 × %3 = %4 mm/min",
              {cut_.feed, cut_.teeth, std::round(n), std::round(rate)});
        return rate;
    }

    double faceMilling() const {
        const double rate = tableFeed();
        const double count = layers();
        const double strips = stripsOf(cut_);
        if (cut_.width > cut_.diameter) {
            write("k = ⌈W / (%1·D)⌉ = ⌈%2 / (%1 × %3)⌉ = %4",
                  {faceMillStepOver, cut_.width, cut_.diameter, strips});
        }
        const double path = travel();
        const double time = (path + cut_.diameter) * count * strips / rate;
        write("t = (L + D)·i·k / vf = (%1 + %2) × %3 × %4 / %5 = %6 min",
              {path, cut_.diameter, count, strips, std::round(rate), time});
        return time;
    }

    double endMilling() const {
        const double rate = tableFeed();
        const double count = layers();
        const double path = travel();
        const double time = path * count / rate;
        write("t = L·i / vf = %1 × %2 / %3 = %4 min", {path, count, std::round(rate), time});
        return time;
    }

    double infeed() const { return cut_.depthOfCut > 0 ? cut_.depthOfCut : cut_.stock; }

    double traverseGrinding() const {
        const double n = rpm();
        const double time = cut_.length * cut_.stock * sparkOut / (n * cut_.feed * infeed());
        write("t = L·h·K / (n·f·ap) = %1 × %2 × %3 / (%4 × %5 × %6) = %7 min",
              {cut_.length, cut_.stock, sparkOut, std::round(n), cut_.feed, infeed(), time});
        return time;
    }

    double surfaceGrinding() const {
        const double time =
            cut_.length * cut_.width * cut_.stock * sparkOut / (1000 * cut_.speed * cut_.feed * infeed());
        write("t = L·W·h·K / (1000·v·f·ap) = %1 × %2 × %3 × %4 / (1000 × %5 × %6 × %7) = %8 min",
              {cut_.length, cut_.width, cut_.stock, sparkOut, cut_.speed, cut_.feed, infeed(), time});
        return time;
    }

    template <class Line>
    void say(const Line& line) const {
        if (lines_) {
            lines_->push_back(line());
        }
    }

    /// Symbols and units are the same in every language.
    void write(const char* formula, std::initializer_list<double> numbers) const {
        say([&] {
            Message line = Message::literal(formula);
            for (const double number : numbers) {
                line = line.arg(roundedText(number, 4));
            }
            return line;
        });
    }

    const Cutting& cut_;
    std::vector<Message>* lines_;
};

std::vector<double Cutting::*> cutInputsOf(Formula formula) {
    using C = Cutting;
    switch (formula) {
    case Formula::Turning:
        return {&C::diameter, &C::endDiameter, &C::length, &C::speed, &C::feed, &C::depthOfCut};
    case Formula::Facing:
        return {&C::diameter, &C::endDiameter, &C::stock, &C::speed, &C::feed, &C::depthOfCut};
    case Formula::Grooving:
        return {&C::diameter, &C::length, &C::width, &C::speed, &C::feed, &C::depthOfCut};
    case Formula::Drilling:
    case Formula::Tapping:
        return {&C::diameter, &C::length, &C::speed, &C::feed};
    case Formula::FaceMilling:
        return {&C::diameter, &C::length, &C::width,      &C::stock,
                &C::speed,    &C::feed,   &C::depthOfCut, &C::teeth};
    case Formula::EndMilling:
    case Formula::Hobbing:
        return {&C::diameter, &C::length, &C::stock, &C::speed, &C::feed, &C::depthOfCut, &C::teeth};
    case Formula::TraverseGrinding:
    case Formula::Threading:
    case Formula::GearShaping:
        return {&C::diameter, &C::length, &C::stock, &C::speed, &C::feed, &C::depthOfCut};
    case Formula::Broaching:
        return {&C::length, &C::speed};
    case Formula::Slotting:
    case Formula::SurfaceGrinding:
        break;
    }
    return {&C::length, &C::width, &C::stock, &C::speed, &C::feed, &C::depthOfCut};
}

} // namespace

std::vector<double Cutting::*> inputsOf(Formula formula) {
    std::vector<double Cutting::*> inputs = cutInputsOf(formula);
    if (formula != Formula::TraverseGrinding && formula != Formula::SurfaceGrinding) {
        inputs.insert(inputs.end(), {&Cutting::leadIn, &Cutting::overrun});
    }
    return inputs;
}

Formula formulaOf(const std::string& process) {
    static const std::vector<std::pair<std::string, Formula>> formulas{
        {"face milling", Formula::FaceMilling},
        {"end milling", Formula::EndMilling},
        {"chamfer milling", Formula::EndMilling},
        {"turning", Formula::Turning},
        {"boring", Formula::Turning},
        {"facing", Formula::Facing},
        {"grooving", Formula::Grooving},
        {"internal grooving", Formula::Grooving},
        {"tapping", Formula::Tapping},
        {"threading", Formula::Threading},
        {"slotting", Formula::Slotting},
        {"broaching", Formula::Broaching},
        {"hobbing", Formula::Hobbing},
        {"gear grinding", Formula::Hobbing},
        {"gear shaping", Formula::GearShaping},
        {"polishing", Formula::TraverseGrinding},
        {"surface grinding", Formula::SurfaceGrinding},
        {"cylindrical grinding", Formula::TraverseGrinding},
        {"internal grinding", Formula::TraverseGrinding}};
    const auto found = std::ranges::find(formulas, process, &std::pair<std::string, Formula>::first);
    return found == formulas.end() ? Formula::Drilling : found->second;
}

bool hasSpindleSpeed(Formula formula) {
    return formula != Formula::Slotting && formula != Formula::GearShaping && formula != Formula::Broaching &&
           formula != Formula::SurfaceGrinding;
}

double spindleRpm(const Cutting& cutting) {
    if (cutting.formula == Formula::Slotting || cutting.formula == Formula::GearShaping) {
        return Sum(cutting, nullptr).strokes();
    }
    return hasSpindleSpeed(cutting.formula) ? Sum(cutting, nullptr).rpm() : 0;
}

double feedPerRevolution(const Cutting& cutting) {
    const bool mills = cutting.formula == Formula::FaceMilling || cutting.formula == Formula::EndMilling;
    return cutting.feed * (mills ? cutting.teeth : 1);
}

double depthOfPass(const Cutting& cutting) {
    return amountCutBy(cutting) / layersOf(cutting);
}

double passesOf(const Cutting& cutting) {
    return layersOf(cutting) * stripsOf(cutting);
}

double secondsOf(const Cutting& cutting) {
    return Sum(cutting, nullptr).seconds();
}

std::vector<Message> workingsOf(const Cutting& cutting) {
    std::vector<Message> lines;
    Sum(cutting, &lines).seconds();
    return lines;
}

} // namespace rw
