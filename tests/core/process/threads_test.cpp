#include "core/process/feature_sizes.h"
#include "core/process/thread_names.h"
#include "tests/core/process/planning.h"

namespace rw::test {
namespace {

/// A part with one thread, its tap, and these drills.
Project threadPart(double diameter, std::optional<double> pitch, const std::vector<double>& drills) {
    Project part = partWith(
        {{.id = "H", .type = FeatureType::ThreadedHole, .diameter = diameter, .depth = 2 * diameter}});
    part.features[0].pitch = pitch;
    part.tools = {{.id = "Tap", .type = "tap", .diameter = diameter, .pitch = pitch}};
    for (const double drill : drills) {
        part.tools.push_back({.id = numberText(drill), .type = "drill", .diameter = drill});
    }
    return part;
}

std::string tapDrillOf(const Project& part) {
    const Project planned = derived(part);
    return planned.operations.empty() ? "" : joined(planned.operations[0].methods.at(0).tools);
}

TEST(Threads, EveryUsualUnifiedTapDrillServes) {
    // The diameter, the threads an inch and the drill.
    const std::vector<std::array<double, 3>> chart{
        {0.06, 80, 0.0469},  {0.073, 64, 0.0595},  {0.073, 72, 0.0595},  {0.086, 56, 0.07},
        {0.086, 64, 0.07},   {0.099, 48, 0.0785},  {0.099, 56, 0.082},   {0.112, 40, 0.089},
        {0.112, 48, 0.0935}, {0.125, 40, 0.1015},  {0.125, 44, 0.104},   {0.138, 32, 0.1065},
        {0.138, 40, 0.113},  {0.164, 32, 0.136},   {0.164, 36, 0.136},   {0.19, 24, 0.1495},
        {0.19, 32, 0.159},   {0.216, 24, 0.177},   {0.216, 28, 0.182},   {0.25, 20, 0.201},
        {0.25, 28, 0.213},   {0.3125, 18, 0.257},  {0.3125, 24, 0.272},  {0.375, 16, 0.3125},
        {0.375, 24, 0.332},  {0.4375, 14, 0.368},  {0.4375, 20, 0.3906}, {0.5, 13, 0.4219},
        {0.5, 20, 0.4531},   {0.5625, 12, 0.4844}, {0.5625, 18, 0.5156}, {0.625, 11, 0.5312},
        {0.625, 18, 0.5781}, {0.75, 10, 0.6562},   {0.75, 16, 0.6875},   {0.875, 9, 0.7656},
        {0.875, 14, 0.8125}, {1, 8, 0.875},        {1, 12, 0.9219},      {1, 14, 0.9375},
        {1.125, 7, 0.9844},  {1.125, 12, 1.0469},  {1.25, 7, 1.1094},    {1.25, 12, 1.1719},
        {1.375, 6, 1.2188},  {1.375, 12, 1.2969},  {1.5, 6, 1.3438},     {1.5, 12, 1.4219},
        {1.75, 5, 1.5625},   {2, 4.5, 1.7812}};
    for (const auto& [diameter, threads, drill] : chart) {
        EXPECT_EQ(tapDrillOf(threadPart(25.4 * diameter, 25.4 / threads, {25.4 * drill})),
                  numberText(25.4 * drill))
            << diameter << '-' << threads;
    }
}

TEST(Threads, TheUsualDrillGoesBeforeItsNeighbours) {
    EXPECT_EQ(tapDrillOf(threadPart(6.35, 1.27, {4.978, 5.055, 5.105, 5.159, 5.182, 5.22})), "5.105");
    EXPECT_EQ(tapDrillOf(threadPart(8, {}, {6.5, 6.8, 6.9})), "6.8");
    EXPECT_SAYS(reportOn(threadPart(6.35, 1.27, {5.41})), "no drill of");
    EXPECT_SAYS(reportOn(threadPart(20, {}, {17.9})), "no drill of");
}

TEST(Threads, TheRarerCoarsePitchesAreKnown) {
    const std::vector<std::pair<double, double>> pitches{{1.1, 0.25}, {1.4, 0.3},  {1.8, 0.35},
                                                         {2.2, 0.45}, {4.5, 0.75}, {9, 1.25},
                                                         {11, 1.5},   {60, 5.5},   {68, 6}};
    for (const auto& [diameter, pitch] : pitches) {
        EXPECT_EQ(coarsePitch(diameter), pitch);
        EXPECT_EQ(tapDrillOf(threadPart(diameter, {}, {diameter - pitch})), numberText(diameter - pitch));
    }
    EXPECT_SAYS(reportOn(threadPart(15, {}, {13.5})), "no standard pitch");
}

TEST(Threads, ATapGoesAsDeepAsItsReach) {
    Project part = threadPart(10, {}, {8.5});
    part.tools[0].fluteLength = 15;
    EXPECT_SAYS(reportOn(part), "no tap of 10 mm that reaches 20 mm deep");
    part.tools[0].reach = 19;
    EXPECT_SAYS(reportOn(part), "no tap of 10 mm that reaches 20 mm deep");
    part.tools[0].reach = 39;
    EXPECT_EQ(tapDrillOf(part), "8.5");
    part.tools[0].type = "left-hand tap";
    EXPECT_SAYS(reportOn(part), "no tap of 10 mm");
}

TEST(Threads, NamesAreRead) {
    const std::vector<std::tuple<const char*, double, double>> names{
        {"M16x1.5", 16, 1.5},          {"M16 × 1.5-6H/6g", 16, 1.5},    {"m8-6H", 8, 0},
        {"1/4-20 UNC", 6.35, 1.27},    {"1/4\"-20 UNC-2B", 6.35, 1.27}, {"1/4 UNF", 6.35, 0.907},
        {"#8-32", 4.166, 0.794},       {"10-24 UNC", 4.826, 1.058},     {"No. 2-56", 2.184, 0.454},
        {"0-80", 1.524, 0.318},        {"1-8 UNC", 25.4, 3.175},        {"1-1/4-7", 31.75, 3.629},
        {"1/2-28 UNEF", 12.7, 0.907},  {".375-16", 9.525, 1.588},       {"G1/2", 20.955, 1.814},
        {"G 1 1/4 A", 41.91, 2.309},   {"Rp3/4", 26.441, 1.814},        {"Rc1/8", 9.728, 0.907},
        {"1/2-14 NPT", 21.336, 1.814}, {"NPT1", 33.401, 2.209}};
    for (const auto& [name, diameter, pitch] : names) {
        const ThreadName thread = readThreadName(name).value_or(ThreadName());
        EXPECT_NEAR(thread.diameter, diameter, 0.001) << name;
        EXPECT_NEAR(thread.pitch.value_or(0), pitch, 0.001) << name;
    }
    for (const char* name :
         {"", "M", "M0", "M8x", "Tr20x4", "G5/16", "1/2-13 NPT", "1/4", "1/4-20 BSW", "1/0-20", "#14-20"}) {
        EXPECT_FALSE(readThreadName(name)) << name;
    }
}

TEST(Threads, ANameGivesTheSizesAndTheTapDrill) {
    Project part = partWith({{.id = "H", .type = FeatureType::ThreadedHole, .depth = 12, .thread = "G1/4"}});
    part.tools.push_back({.id = "G", .type = "tap", .diameter = 13.16, .pitch = 1.337});
    EXPECT_EQ(leadOf(part), "Drill Ø11.8, Tap G1/4");
    part.features[0].thread = "Rc1/4";
    EXPECT_SAYS(leadOf(part), "no taper pipe tap of 13.16 mm");
    part.tools.back().type = "taper pipe tap";
    EXPECT_EQ(leadOf(part), "Drill Ø11, Tap Rc1/4");
    part.features[0].diameter = 6.35;
    EXPECT_SAYS(reportOn(part), "the thread Rc1/4 has a diameter of 13.157 mm");
    part.features[0].thread = "Tr20x4";
    EXPECT_SAYS(reportOn(part), "Feature H: the thread \"Tr20x4\" is not understood");
}

TEST(Threads, ALeftHandOneNeedsItsOwnTap) {
    for (const char* name : {"M8 LH", "M8x1.25-6H-LH", "M8左"}) {
        Project part =
            partWith({{.id = "H", .type = FeatureType::ThreadedHole, .depth = 12, .thread = name}});
        EXPECT_SAYS(leadOf(part), "no left-hand tap of 8 mm");
        part.tools.push_back({.id = "L", .type = "left-hand tap", .diameter = 8});
        EXPECT_EQ(lastStepOf(part).options.at(0).tool, "L");
    }
}

TEST(Threads, ALargeOneOnTheAxisIsTurned) {
    EXPECT_EQ(leadOf({.type = FeatureType::ThreadedHole, .depth = 20, .thread = "M48x1.5"}, onTheAxis),
              "Drill Ø30, Rough bore Ø45, Finish bore Ø46.5, Turn thread M48x1.5");
}

} // namespace
} // namespace rw::test
