#include "core/process/thread_names.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <string>

namespace rw {
namespace {

constexpr double threadInch = 25.4;

struct PipeThreadRow {
    double size;
    /// ISO 228 and ISO 7, with the drills for G, Rp and Rc.
    double diameter;
    double threads;
    std::array<double, 3> drills;
    /// NPT: the outside of the pipe.
    double nptDiameter;
    double nptThreads;
    double nptDrill;
};
constexpr std::array<PipeThreadRow, 10> pipeThreadRows{
    {{0.0625, 7.723, 28, {6.8, 6.6, 6.2}, 7.938, 27, 6.2},
     {0.125, 9.728, 28, {8.8, 8.6, 8.2}, 10.287, 27, 8.5},
     {0.25, 13.157, 19, {11.8, 11.5, 11}, 13.716, 18, 11.1},
     {0.375, 16.662, 19, {15.25, 15, 14.5}, 17.145, 18, 14.5},
     {0.5, 20.955, 14, {19, 18.5, 18}, 21.336, 14, 18},
     {0.75, 26.441, 14, {24.5, 24, 23.5}, 26.67, 14, 23.25},
     {1, 33.249, 11, {30.75, 30.25, 29.5}, 33.401, 11.5, 29.25},
     {1.25, 41.91, 11, {39.5, 39, 38}, 42.164, 11.5, 38},
     {1.5, 47.803, 11, {45.25, 45, 44}, 48.26, 11.5, 44},
     {2, 59.614, 11, {57, 56.5, 55.5}, 60.325, 11.5, 56}}};

/// The diameter in inches, and the threads an inch of UNC, UNF and UNEF; zero where a series has none.
constexpr std::array<std::array<double, 4>, 25> unifiedSeries{
    {{0.06, 0, 80, 0},    {0.073, 64, 72, 0},   {0.086, 56, 64, 0}, {0.099, 48, 56, 0},
     {0.112, 40, 48, 0},  {0.125, 40, 44, 0},   {0.138, 32, 40, 0}, {0.164, 32, 36, 0},
     {0.19, 24, 32, 0},   {0.216, 24, 28, 32},  {0.25, 20, 28, 32}, {0.3125, 18, 24, 32},
     {0.375, 16, 24, 32}, {0.4375, 14, 20, 28}, {0.5, 13, 20, 28},  {0.5625, 12, 18, 24},
     {0.625, 11, 18, 24}, {0.75, 10, 16, 20},   {0.875, 9, 14, 20}, {1, 8, 12, 20},
     {1.125, 7, 12, 18},  {1.25, 7, 12, 18},    {1.375, 6, 12, 18}, {1.5, 6, 12, 18},
     {2, 4.5, 0, 0}}};

/// Takes a name apart from the left. Each function passes over the spaces before what it takes.
class ThreadNameReader {
public:
    explicit ThreadNameReader(std::string_view text) : rest_(text) {}

    bool take(std::initializer_list<std::string_view> words) {
        skip(" ");
        const auto* word = std::ranges::find_if(words, [&](auto one) { return rest_.starts_with(one); });
        rest_.remove_prefix(word == words.end() ? 0 : word->size());
        return word != words.end();
    }

    std::optional<double> number() {
        skip(" ");
        double value = 0;
        const std::size_t digits = std::min(rest_.find_first_not_of("0123456789."), rest_.size());
        const auto [end, error] = std::from_chars(rest_.data(), rest_.data() + digits, value);
        if (error != std::errc()) {
            return std::nullopt;
        }
        rest_.remove_prefix(end - rest_.data());
        return value;
    }

    /// "1", "1/4", "1 1/4" or "1-1/4", with or without the sign for inches.
    std::optional<double> inches() {
        std::optional<double> size = fraction();
        if (!size && (size = number())) {
            ThreadNameReader ahead = *this;
            ahead.take({"-"});
            if (const auto part = ahead.fraction()) {
                *size += *part;
                *this = ahead;
            }
        }
        take({"\"", "″", "”"});
        return size;
    }

    std::optional<double> threadsAnInch() { return take({"-", "x", "×"}) ? number() : std::nullopt; }

    /// Whether nothing is left but tolerance classes, such as "-6H/6g" or "2B", and the hand.
    bool endsWell(ThreadName& thread) {
        for (skip(" -/,"); !rest_.empty(); skip(" -/,")) {
            if (take({"lh", "left hand", "left-hand", "left", "左旋", "左"})) {
                thread.leftHand = true;
            } else if (!take({"rh", "a", "b"}) && !(number() < 10 && take({"a", "b", "e", "f", "g", "h"}))) {
                return false;
            }
        }
        return true;
    }

private:
    void skip(std::string_view signs) {
        rest_.remove_prefix(std::min(rest_.find_first_not_of(signs), rest_.size()));
    }

    std::optional<double> fraction() {
        ThreadNameReader ahead = *this;
        const auto above = ahead.number();
        const auto below = above && ahead.take({"/"}) ? ahead.number() : std::nullopt;
        if (!(below > above)) {
            return std::nullopt;
        }
        *this = ahead;
        return *above / *below;
    }

    std::string_view rest_;
};

enum class PipeForm { G, Rp, Rc, Npt };

std::optional<PipeForm> takePipeForm(ThreadNameReader& reader) {
    if (reader.take({"nptf", "npt"})) {
        return PipeForm::Npt;
    }
    if (reader.take({"rp"})) {
        return PipeForm::Rp;
    }
    if (reader.take({"rc", "bspt", "pt", "zg", "r"})) {
        return PipeForm::Rc;
    }
    return reader.take({"g", "bspp", "bsp"}) ? std::optional(PipeForm::G) : std::nullopt;
}

std::optional<ThreadName> readPipeThread(ThreadNameReader& reader) {
    std::optional<PipeForm> form = takePipeForm(reader);
    const std::optional<double> size = reader.inches();
    const std::optional<double> stated = reader.threadsAnInch();
    form = form ? form : takePipeForm(reader);
    const auto* row = std::ranges::find(pipeThreadRows, size.value_or(0), &PipeThreadRow::size);
    if (!form || row == pipeThreadRows.end()) {
        return std::nullopt;
    }
    const bool npt = form == PipeForm::Npt;
    const double threads = npt ? row->nptThreads : row->threads;
    if (stated.value_or(threads) != threads) {
        return std::nullopt;
    }
    return ThreadName{npt ? row->nptDiameter : row->diameter, threadInch / threads,
                      npt ? row->nptDrill : row->drills[static_cast<int>(*form)],
                      npt || form == PipeForm::Rc};
}

std::optional<ThreadName> readMetricThread(ThreadNameReader& reader) {
    const std::optional<double> diameter = reader.take({"m"}) ? reader.number() : std::nullopt;
    const bool fine = reader.take({"x", "×", "*"});
    const std::optional<double> pitch = fine ? reader.number() : std::nullopt;
    return diameter > 0 && (!fine || pitch > 0) ? std::optional(ThreadName{*diameter, pitch}) : std::nullopt;
}

std::optional<ThreadName> readUnifiedThread(ThreadNameReader& reader) {
    const bool numbered = reader.take({"#", "no.", "no"});
    std::optional<double> size = reader.inches();
    reader.take({"#"});
    std::optional<double> threads = reader.threadsAnInch();
    const int series = reader.take({"unc"}) ? 1 : reader.take({"unf"}) ? 2 : reader.take({"unef"}) ? 3 : 0;
    reader.take({"uns", "un"});
    if (!size) {
        return std::nullopt;
    }
    // "8-32" is a numbered size, and "1-8" an inch.
    const bool whole = *size == std::floor(*size) && *size <= 12;
    if (whole && (numbered || *size > 4 || threads >= 40)) {
        size = 0.06 + 0.013 * *size;
    } else if (numbered) {
        return std::nullopt;
    }
    const auto* row =
        std::ranges::find_if(unifiedSeries, [&](auto one) { return std::abs(one[0] - *size) < 1e-3; });
    if (!threads && series > 0 && row != unifiedSeries.end()) {
        threads = (*row)[series];
    }
    return size > 0 && threads > 0 ? std::optional(ThreadName{threadInch * *size, threadInch / *threads})
                                   : std::nullopt;
}

} // namespace

std::optional<ThreadName> readThreadName(std::string_view name) {
    std::string plain(name);
    for (char& letter : plain) {
        letter = letter >= 'A' && letter <= 'Z' ? static_cast<char>(letter - 'A' + 'a') : letter;
    }
    for (const auto read : {readMetricThread, readPipeThread, readUnifiedThread}) {
        ThreadNameReader reader(plain);
        if (std::optional<ThreadName> thread = read(reader); thread && reader.endsWell(*thread)) {
            return thread;
        }
    }
    return std::nullopt;
}

} // namespace rw
