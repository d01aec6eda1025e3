#include "core/process/drawing/fits.h"

#include <algorithm>
#include <map>

// The tables of ISO 286, in µm.

namespace rw {
namespace {

using Microns = std::vector<double>;

// The largest size of each range. Letters that lie far from the nominal size have finer ranges.
constexpr std::array<double, 21> mainRanges{3,   6,   10,  18,  30,   50,   80,   120,  180,  250, 315,
                                            400, 500, 630, 800, 1000, 1250, 1600, 2000, 2500, 3150};
constexpr std::array<double, 25> fineRanges{3,   6,   10,  14,  18,  24,  30,  40,  50,  65,  80,  100, 120,
                                            140, 160, 180, 200, 225, 250, 280, 315, 355, 400, 450, 500};
constexpr int coarsestIsoGrade = 18;
constexpr double noEntry = 1e9;

template <std::size_t Count>
std::size_t rangeOf(const std::array<double, Count>& ranges, double size) {
    return std::lower_bound(ranges.begin(), ranges.end(), size - 1e-9) - ranges.begin();
}

double toleranceMicrons(int grade, double size) {
    // clang-format off
    static const std::array<Microns, 11> grades{{
        {0.8, 1, 1, 1.2, 1.5, 1.5, 2, 2.5, 3.5, 4.5, 6, 7, 8, 9, 10, 11, 13, 15, 18, 22, 26},
        {1.2, 1.5, 1.5, 2, 2.5, 2.5, 3, 4, 5, 7, 8, 9, 10, 11, 13, 15, 18, 21, 25, 30, 36},
        {2, 2.5, 2.5, 3, 4, 4, 5, 6, 8, 10, 12, 13, 15, 16, 18, 21, 24, 29, 35, 41, 50},
        {3, 4, 4, 5, 6, 7, 8, 10, 12, 14, 16, 18, 20, 22, 25, 28, 33, 39, 46, 55, 68},
        {4, 5, 6, 8, 9, 11, 13, 15, 18, 20, 23, 25, 27, 32, 36, 40, 47, 55, 65, 78, 96},
        {6, 8, 9, 11, 13, 16, 19, 22, 25, 29, 32, 36, 40, 44, 50, 56, 66, 78, 92, 110, 135},
        {10, 12, 15, 18, 21, 25, 30, 35, 40, 46, 52, 57, 63, 70, 80, 90, 105, 125, 150, 175, 210},
        {14, 18, 22, 27, 33, 39, 46, 54, 63, 72, 81, 89, 97, 110, 125, 140, 165, 195, 230, 280, 330},
        {25, 30, 36, 43, 52, 62, 74, 87, 100, 115, 130, 140, 155, 175, 200, 230, 260, 310, 370, 440, 540},
        {40, 48, 58, 70, 84, 100, 120, 140, 160, 185, 210, 230, 250, 280, 320, 360, 420, 500, 600, 700, 860},
        {60, 75, 90, 110, 130, 160, 190, 220, 250, 290, 320, 360, 400, 440, 500, 560, 660, 780, 920, 1100,
         1350}}};
    // clang-format on
    // From IT12 on, five grades are a factor of ten.
    return grade > static_cast<int>(grades.size())
               ? 10 * toleranceMicrons(grade - 5, size)
               : grades[grade - 1][std::min(rangeOf(mainRanges, size), mainRanges.size() - 1)];
}

/// The upper deviation of the shafts a to h, and the lower one of j to zc. The holes J have their own rows.
std::optional<double> fundamentalDeviation(const std::string& row, double size) {
    constexpr double x = noEntry;
    // clang-format off
    static const std::map<std::string, Microns> table{
        {"a", {-270, -270, -280, -290, -290, -300, -300, -310, -320, -340, -360, -380, -410, -460, -520, -580,
               -660, -740, -820, -920, -1050, -1200, -1350, -1500, -1650}},
        {"b", {-140, -140, -150, -150, -150, -160, -160, -170, -180, -190, -200, -220, -240, -260, -280, -310,
               -340, -380, -420, -480, -540, -600, -680, -760, -840}},
        {"c", {-60, -70, -80, -95, -95, -110, -110, -120, -130, -140, -150, -170, -180, -200, -210, -230,
               -240, -260, -280, -300, -330, -360, -400, -440, -480}},
        {"cd", {-34, -46, -56}},
        {"d", {-20, -30, -40, -50, -65, -80, -100, -120, -145, -170, -190, -210, -230, -260, -290, -320, -350,
               -390, -430, -480, -520}},
        {"e", {-14, -20, -25, -32, -40, -50, -60, -72, -85, -100, -110, -125, -135, -145, -160, -170, -195,
               -220, -240, -260, -290}},
        {"ef", {-10, -14, -18}},
        {"f", {-6, -10, -13, -16, -20, -25, -30, -36, -43, -50, -56, -62, -68, -76, -80, -86, -98, -110, -120,
               -130, -145}},
        {"fg", {-4, -6, -8}},
        {"g", {-2, -4, -5, -6, -7, -9, -10, -12, -14, -15, -17, -18, -20, -22, -24, -26, -28, -30, -32, -34,
               -38}},
        {"h", Microns(mainRanges.size(), 0)},
        {"j5", {-2, -2, -2, -3, -4, -5, -7, -9, -11, -13, -16, -18, -20}},
        {"j6", {-2, -2, -2, -3, -4, -5, -7, -9, -11, -13, -16, -18, -20}},
        {"j7", {-4, -4, -5, -6, -8, -10, -12, -15, -18, -21, -26, -28, -32}},
        {"j8", {-6}},
        {"J6", {2, 5, 5, 6, 8, 10, 13, 16, 18, 22, 25, 29, 33}},
        {"J7", {4, 6, 8, 10, 12, 14, 18, 22, 26, 30, 36, 39, 43}},
        {"J8", {6, 10, 12, 15, 20, 24, 28, 34, 41, 47, 55, 60, 66}},
        {"k", {0, 1, 1, 1, 2, 2, 2, 3, 3, 4, 4, 4, 5, 0, 0, 0, 0, 0, 0, 0, 0}},
        {"m", {2, 4, 6, 7, 8, 9, 11, 13, 15, 17, 20, 21, 23, 26, 30, 34, 40, 48, 58, 68, 76}},
        {"n", {4, 8, 10, 12, 15, 17, 20, 23, 27, 31, 34, 37, 40, 44, 50, 56, 66, 78, 92, 110, 135}},
        {"p", {6, 12, 15, 18, 22, 26, 32, 37, 43, 50, 56, 62, 68, 78, 88, 100, 120, 140, 170, 195, 240}},
        {"r", {10, 15, 19, 23, 23, 28, 28, 34, 34, 41, 43, 51, 54, 63, 65, 68, 77, 80, 84, 94, 98, 108, 114,
               126, 132}},
        {"s", {14, 19, 23, 28, 28, 35, 35, 43, 43, 53, 59, 71, 79, 92, 100, 108, 122, 130, 140, 158, 170, 190,
               208, 232, 252}},
        {"t", {x, x, x, x, x, x, 41, 48, 54, 66, 75, 91, 104, 122, 134, 146, 166, 180, 196, 218, 240, 268,
               294, 330, 360}},
        {"u", {18, 23, 28, 33, 33, 41, 48, 60, 70, 87, 102, 124, 144, 170, 190, 210, 236, 258, 284, 315, 350,
               390, 435, 490, 540}},
        {"v", {x, x, x, x, 39, 47, 55, 68, 81, 102, 120, 146, 172, 202, 228, 252, 284, 310, 340, 385, 425,
               475, 530, 595, 660}},
        {"x", {20, 28, 34, 40, 45, 54, 64, 80, 97, 122, 146, 178, 210, 248, 280, 310, 350, 385, 425, 475, 525,
               590, 660, 740, 820}},
        {"y", {x, x, x, x, x, 63, 75, 94, 114, 144, 174, 214, 254, 300, 340, 380, 425, 470, 520, 580, 650,
               730, 820, 920, 1000}},
        {"z", {26, 35, 42, 50, 60, 73, 88, 112, 136, 172, 210, 258, 310, 365, 415, 465, 520, 575, 640, 710,
               790, 900, 1000, 1100, 1250}},
        {"za", {32, 42, 52, 64, 77, 98, 118, 148, 180, 226, 274, 335, 400, 470, 535, 600, 670, 740, 820, 920,
                1000, 1150, 1300, 1450, 1600}},
        {"zb", {40, 50, 67, 90, 108, 136, 160, 200, 242, 300, 360, 445, 525, 620, 700, 780, 880, 960, 1050,
                1200, 1300, 1500, 1650, 1850, 2100}},
        {"zc", {60, 80, 97, 130, 150, 188, 218, 274, 325, 405, 480, 585, 690, 800, 900, 1000, 1150, 1250,
                1350, 1550, 1700, 1900, 2100, 2400, 2600}}};
    // clang-format on
    const auto found = table.find(row);
    if (found == table.end()) {
        return std::nullopt;
    }
    const Microns& values = found->second;
    const std::size_t range =
        values.size() == fineRanges.size() ? rangeOf(fineRanges, size) : rangeOf(mainRanges, size);
    return range < values.size() && values[range] != noEntry ? std::optional(values[range]) : std::nullopt;
}

struct FitClass {
    /// In lower case.
    std::string letters;
    int grade = 0;
    bool hole = false;
};

std::optional<FitClass> fitClassOf(const std::string& text) {
    const std::size_t digits = text.find_first_of("0123456789");
    if (digits == 0 || digits > 2 || text.size() > digits + 2 || text[digits] == '0' ||
        text.find_first_not_of("0123456789", digits) != std::string::npos) {
        return std::nullopt;
    }
    FitClass fit{text.substr(0, digits), std::stoi(text.substr(digits)), text[0] >= 'A' && text[0] <= 'Z'};
    if (fit.hole) {
        for (char& letter : fit.letters) {
            letter = letter >= 'A' && letter <= 'Z' ? static_cast<char>(letter - 'A' + 'a') : letter;
        }
    }
    const bool known = fit.letters == "j" || fit.letters == "js" || fundamentalDeviation(fit.letters, 5) ||
                       fundamentalDeviation(fit.letters, 50);
    return known && fit.grade <= coarsestIsoGrade ? std::optional(fit) : std::nullopt;
}

/// The upper deviation of the holes K to ZC, given the lower one of the shaft of the same letter.
std::optional<double> upperOfHole(const FitClass& fit, double shaft, double size) {
    const bool middling = size > 3 && size <= 500;
    if (fit.letters == "m" && fit.grade == 6 && size > 250 && size <= 315) {
        return -9;
    }
    // Δ makes a hole fit the next finer shaft as the shaft of its letter fits H.
    if (middling && fit.grade >= 3 && fit.grade <= (fit.letters <= "n" ? 8 : 7)) {
        return -shaft + toleranceMicrons(fit.grade, size) - toleranceMicrons(fit.grade - 1, size);
    }
    if (fit.grade > 8 && fit.letters == "k" && size > 3) {
        return std::nullopt;
    }
    return fit.grade > 8 && fit.letters == "n" && middling ? 0 : -shaft;
}

Deviations inMillimetres(double upper, double lower) {
    // Adding zero turns −0 into 0.
    return {rounded(upper / 1000, 6) + 0.0, rounded(lower / 1000, 6) + 0.0};
}

} // namespace

double standardTolerance(int grade, double size) {
    return rounded(toleranceMicrons(std::clamp(grade, 1, coarsestIsoGrade), size) / 1000, 6);
}

bool isFitClass(const std::string& text) {
    return fitClassOf(text).has_value();
}

std::optional<Deviations> deviationsOfFit(const std::string& fit, double size) {
    const std::optional<FitClass> known = fitClassOf(fit);
    if (!known || !(size > 0) || size > mainRanges.back()) {
        return std::nullopt;
    }
    const double width = toleranceMicrons(known->grade, size);
    if (known->letters == "js") {
        return inMillimetres(width / 2, -width / 2);
    }
    const std::optional<double> base =
        fundamentalDeviation(known->letters == "j" ? fit : known->letters, size);
    if (!base) {
        return std::nullopt;
    }
    if (known->letters <= "h") {
        return known->hole ? inMillimetres(width - *base, -*base) : inMillimetres(*base, *base - width);
    }
    if (!known->hole) {
        const double lower = known->letters == "k" && (known->grade < 4 || known->grade > 7) ? 0 : *base;
        return inMillimetres(lower + width, lower);
    }
    const std::optional<double> upper = known->letters == "j" ? base : upperOfHole(*known, *base, size);
    return upper ? std::optional(inMillimetres(*upper, *upper - width)) : std::nullopt;
}

} // namespace rw
