#include "core/io/files/project_file.h"
#include "core/model/editing.h"
#include "core/solve/random.h"
#include "tests/support/parts.h"
#include "ui/frame/document/document.h"

#include <gtest/gtest.h>

namespace rw {
namespace {

/// Inserts, removes, moves or changes an entry, which is all that can happen to a list.
template <class Entry, class Touch>
void editList(std::vector<Entry>& list, Random& random, const Touch& touch) {
    const int size = static_cast<int>(list.size());
    const int kind = size == 0 ? 0 : random.below(6);
    if (kind == 0) {
        touch(*list.emplace(list.begin() + random.below(size + 1)));
    } else if (kind == 1) {
        // Equal neighbours make it ambiguous where a list changed.
        const int at = random.below(size);
        list.insert(list.begin() + at, Entry(list[at]));
    } else if (kind == 2) {
        list.erase(list.begin() + random.below(size));
    } else if (kind == 3) {
        random.shuffle(list);
    } else {
        touch(list[random.below(size)]);
    }
}

void editAnyList(Project& part, Random& random) {
    const std::string word = "新" + std::to_string(random.below(1000));
    const auto name = [&](auto& entry) { entry.name = word; };
    const std::vector<std::function<void()>> edits{
        [&] { editList(part.machines, random, name); },
        [&] { editList(part.tools, random, name); },
        [&] { editList(part.setups, random, name); },
        [&] { editList(part.operations, random, name); },
        [&] { editList(part.alternatives, random, name); },
        [&] { editList(part.features, random, name); },
        [&] { editList(part.stages, random, name); },
        [&] { editList(part.routes, random, name); },
        [&] { editList(part.precedence, random, [&](Edge& edge) { edge.after = word; }); },
        [&] { editList(part.rules.derived, random, [&](Edge& edge) { edge.before = word; }); },
        [&] { editList(part.changes.pairs, random, [&](MachinePair& pair) { pair.to = word; }); },
        [&] { editList(part.layout, random, [&](NodePosition& node) { node.operation = word; }); },
        [&] { editList(part.knowledge.chains, random, [&](MethodChain& chain) { chain.surface = word; }); },
        [&] { editList(part.knowledge.cuttingData, random, [&](CuttingData& row) { row.material = word; }); },
    };
    random.pick(edits)();
}

void editAnything(Project& part, Random& random) {
    const std::string operation = part.operations.empty() ? "" : random.pick(part.operations).id;
    const std::string machine = part.machines.empty() ? "" : random.pick(part.machines).id;
    const std::vector<std::function<void()>> edits{
        [&] { renameOperation(part, operation, freeId(part.operations, "R")); },
        [&] { removeOperations(part, {operation}); },
        [&] { renameResource(part, ResourceKind::Machine, machine, freeId(part.machines, "N")); },
        [&] { removeResource(part, ResourceKind::Machine, machine); },
        [&] { part.batchSize = random.between(1, 99); },
        [&] { part.weights.factors[random.below(termCount)] = random.uniform(); },
        [&] { part.solver.seed = random.next(); },
        [&] { part.card.factory += "x"; },
    };
    do {
        random.chance(0.6) ? editAnyList(part, random) : random.pick(edits)();
    } while (random.chance(0.3));
}

Project partWithUnknownKeys(std::uint64_t seed) {
    Project part = test::randomPart(seed, 8);
    part.extras = {{"from_later_version", R"({"kept":[1,2]})"}};
    part.machines.front().extras = {{"spindle", R"("HSK")"}};
    part.operations.front().methods.front().extras = {{"coolant", "true"}};
    part.lastRoute = {{part.operations.front().id, 0, part.machines.front().id}};
    return parseProject(projectText(part));
}

} // namespace

TEST(UndoProperty, EveryUndoAndRedoGivesTheBytesOfThatState) {
    for (std::uint64_t seed = 1; seed <= 40; ++seed) {
        SCOPED_TRACE(seed);
        Random random(seed);
        Document document;
        document.reset(partWithUnknownKeys(seed));
        QUndoStack& stack = document.undoStack();
        std::vector<std::string> states{projectText(document.project())};
        ASSERT_NE(states.front().find("coolant"), std::string::npos);

        for (int i = 0; i < 30; ++i) {
            if (random.chance(0.15)) {
                stack.setIndex(random.between(stack.index() / 2, stack.count()));
                ASSERT_EQ(projectText(document.project()), states[stack.index()]);
            }
            Project wanted = document.project();
            editAnything(wanted, random);
            if (wanted != document.project()) {
                states.resize(stack.index() + 1);
                states.push_back(projectText(wanted));
            }
            document.edit(QStringLiteral("Edit"), [&](Project& part) { part = wanted; });
            ASSERT_EQ(document.project(), wanted);
        }
        ASSERT_EQ(stack.count() + 1, std::ssize(states));

        stack.setIndex(0);
        EXPECT_EQ(projectText(document.project()), states.front());
        EXPECT_FALSE(document.modified());
        stack.setIndex(stack.count());
        EXPECT_EQ(projectText(document.project()), states.back());
        EXPECT_NE(states.back().find("from_later_version"), std::string::npos);
    }
}

TEST(UndoProperty, AnEditThatThrowsLeavesNoTrace) {
    Document document;
    document.reset(test::paperPart());
    const auto refused = [](Project& part) {
        part.operations.clear();
        throw std::runtime_error("refused");
    };
    EXPECT_THROW(document.edit(QStringLiteral("Refused"), refused), std::runtime_error);
    EXPECT_EQ(document.project(), test::paperPart());
    EXPECT_EQ(document.undoStack().count(), 0);
}

TEST(UndoProperty, UndoKeepsTheRouteOfALaterRun) {
    Document document;
    document.reset(test::paperPart());
    document.edit(QStringLiteral("Batch"), [](Project& part) { part.batchSize = 9; });
    const Steps route{{"OP1", 0, "CNC"}};
    document.rememberRoute(route);
    document.undoStack().undo();
    EXPECT_EQ(document.project().batchSize, 1);
    EXPECT_EQ(document.project().lastRoute, route);
}

} // namespace rw
