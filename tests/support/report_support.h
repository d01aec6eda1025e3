#pragma once

#include "core/model/message.h"
#include "core/route/routing.h"
#include "core/solve/problem.h"

#include <QProcess>
#include <gtest/gtest.h>

namespace rw::test {

/// Some feasible route, without a solver: the first option of each operation of the first chains.
inline Steps plainSteps(const Project& project) {
    const Problem problem(project);
    std::vector<int> left;
    for (int operation = 0; operation < problem.operationCount(); ++operation) {
        if (problem.firstOption(operation) < problem.endOption(operation) &&
            problem.chainOf(operation) <= 0) {
            left.push_back(operation);
        }
    }
    Route route;
    while (!left.empty()) {
        const auto ready = std::ranges::find_if(left, [&](int operation) {
            return std::ranges::none_of(left, [&](int other) { return problem.precedes(other, operation); });
        });
        route.push_back(problem.firstOption(*ready));
        left.erase(ready);
    }
    return problem.steps(route);
}

/// Of cells or messages.
template <class Item>
std::vector<std::string> textsOf(const std::vector<Item>& items) {
    std::vector<std::string> texts;
    texts.reserve(items.size());
    for (const Item& item : items) {
        if constexpr (std::is_same_v<Item, Message>) {
            texts.push_back(item.text());
        } else {
            texts.push_back(item.text);
        }
    }
    return texts;
}

inline Routing plainRouting(const Project& project) {
    return {std::make_shared<const Project>(project), plainSteps(project)};
}

/// Four steps on a centre in two clampings, a bench, and the centre again; small enough to price by hand.
inline Project bracket() {
    Project project{.name = "Bracket", .batchSize = 50};
    project.machines = {{.id = "VMC", .name = "Centre", .costPerMinute = 8, .preparationSeconds = 1800},
                        {.id = "Bench", .costPerMinute = 1.5}};
    project.tools = {{.id = "Face63", .type = "face mill"}, {.id = "D8", .type = "drill"}};
    project.setups = {{.id = "+Z", .name = "Top up"}, {.id = "-Z"}};
    project.changes = {.machine{5, 120}, .setup{3, 15}, .tool{1, 5}, .firstStep{false, true, true}};
    const auto add = [&](const char* name, Method method) {
        const std::string id = "OP" + std::to_string(project.operations.size() + 1);
        if (!project.operations.empty()) {
            project.precedence.push_back({project.operations.back().id, id});
        }
        project.operations.push_back({.id = id, .name = name, .methods = {std::move(method)}});
    };
    add("Mill top", {{"VMC"}, {"Face63"}, {"+Z"}, 90});
    add("Drill top", {{"VMC"}, {"D8"}, {"+Z"}, 20});
    add("Drill base", {{"VMC"}, {"D8"}, {"-Z"}, 30});
    add("Deburr", {{"Bench"}, {}, {}, 60});
    add("Skim base", {{"VMC"}, {"Face63"}, {"-Z"}, 40});
    return project;
}

inline QString outputOf(const QString& program, const QStringList& arguments) {
    QProcess reader;
    reader.start(program, arguments);
    EXPECT_TRUE(reader.waitForFinished(-1)) << program.toStdString() << " did not run";
    return QString::fromUtf8(reader.readAllStandardOutput());
}

/// As another program reads it; each page ends with a form feed.
inline QString textOfPdf(const QString& path) {
    return outputOf(QStringLiteral("pdftotext"), {QStringLiteral("-raw"), path, QStringLiteral("-")});
}

} // namespace rw::test
