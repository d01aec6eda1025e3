#include "tests/support/parts.h"

#include "core/io/files/project_file.h"
#include "core/model/validation.h"
#include "core/solve/random.h"
#include "tests/support/paths.h"

#include <algorithm>
#include <numeric>

namespace rw::test {
namespace {

std::string numbered(const char* prefix, int index) {
    return prefix + std::to_string(index + 1);
}

std::vector<std::string> someIds(Random& random, const char* prefix, int available, int most) {
    std::vector<std::string> ids;
    for (int draws = random.between(1, most); draws > 0; --draws) {
        const std::string id = numbered(prefix, random.below(available));
        if (std::ranges::count(ids, id) == 0) {
            ids.push_back(id);
        }
    }
    return ids;
}

class PartDrawer {
public:
    explicit PartDrawer(Random& random) : random_(random), whole_(random.chance(0.5)) {}

    Project draw(int mostOperations) {
        part_.objective = random_.chance(0.3) ? Objective::Time : Objective::Cost;
        part_.batchSize = whole_ ? 1 : random_.between(1, 20);
        for (double& factor : part_.weights.factors) {
            factor = random_.chance(0.15) ? figure(3) : 1;
        }
        drawResources();
        drawChanges();
        for (int i = random_.between(std::max(1, mostOperations / 2), mostOperations); i > 0; --i) {
            drawOperation();
        }
        drawOrder();
        return part_;
    }

private:
    double figure(int most) {
        return random_.chance(0.2) ? 0 : whole_ ? random_.between(1, most) : random_.uniform() * most;
    }
    std::optional<double> maybe(double chance, int most) {
        return random_.chance(chance) ? std::optional(figure(most)) : std::nullopt;
    }
    ChangeRate rate(double chance, int most) { return {maybe(chance, most), maybe(chance, most)}; }
    double perMinute() { return whole_ ? 60 * figure(2) : figure(30); }

    void drawResources() {
        for (int i = 0, count = random_.between(1, 4); i < count; ++i) {
            part_.machines.push_back({numbered("M", i), "", !random_.chance(0.05), figure(30), perMinute(),
                                      maybe(0.4, 100).value_or(0), rate(0.2, 60), rate(0.2, 40)});
        }
        for (int i = 0, count = random_.between(1, 4); i < count; ++i) {
            part_.tools.push_back({numbered("T", i), "", !random_.chance(0.05), figure(10), perMinute()});
        }
        for (int i = 0, count = random_.between(1, 3); i < count; ++i) {
            part_.setups.push_back({numbered("S", i), "", !random_.chance(0.05)});
        }
    }

    void drawChanges() {
        part_.changes = {rate(0.8, 100),
                         rate(0.8, 60),
                         rate(0.8, 30),
                         {},
                         {random_.chance(0.3), random_.chance(0.3), random_.chance(0.3)}};
        const double paired = random_.chance(0.4) ? 0.6 : 0;
        for (const Machine& from : part_.machines) {
            for (const Machine& to : part_.machines) {
                if (random_.chance(paired)) {
                    part_.changes.pairs.push_back(
                        {from.id, to.id, rate(0.8, random_.chance(0.5) ? 10 : 400)});
                }
            }
        }
    }

    Method drawMethod() {
        Method method{someIds(random_, "M", static_cast<int>(part_.machines.size()), 2)};
        if (random_.chance(0.8)) {
            method.tools = someIds(random_, "T", static_cast<int>(part_.tools.size()), 2);
        }
        if (random_.chance(0.8)) {
            method.setups = someIds(random_, "S", static_cast<int>(part_.setups.size()), 2);
        }
        method.seconds = figure(40);
        const std::string machine = random_.pick(method.machines);
        const std::string tool = method.tools.empty() ? "" : random_.pick(method.tools);
        if (random_.chance(0.3)) {
            method.secondsOn.push_back({machine, "", figure(40)});
        }
        if (!tool.empty() && random_.chance(0.3)) {
            method.secondsOn.push_back({"", tool, figure(40)});
        }
        if (!tool.empty() && random_.chance(0.3)) {
            method.secondsOn.push_back({machine, tool, figure(40)});
        }
        random_.shuffle(method.secondsOn);
        return method;
    }

    void drawOperation() {
        Operation operation{numbered("OP", static_cast<int>(part_.operations.size()))};
        for (int methods = random_.chance(0.25) ? 2 : 1; methods > 0; --methods) {
            operation.methods.push_back(drawMethod());
        }
        const auto pin = [&](const std::vector<std::string>& ids) {
            return !ids.empty() && random_.chance(0.08) ? random_.pick(ids) : "";
        };
        const Method& method = operation.methods.back();
        operation.pin = {pin(method.machines), pin(method.tools), pin(method.setups)};
        part_.operations.push_back(operation);
    }

    void drawOrder() {
        std::vector<std::string> ids;
        for (const Operation& operation : part_.operations) {
            ids.push_back(operation.id);
        }
        random_.shuffle(ids);
        const double density = random_.uniform() * 0.5;
        for (std::size_t after = 0; after < ids.size(); ++after) {
            for (std::size_t before = 0; before < after; ++before) {
                if (random_.chance(density)) {
                    part_.precedence.push_back(
                        {ids[before], ids[after], random_.chance(0.2) ? "datum-first" : ""});
                }
            }
        }
        random_.shuffle(ids);
        while (ids.size() >= 2 && random_.chance(0.4)) {
            Alternative alternative{numbered("A", static_cast<int>(part_.alternatives.size()))};
            for (int chains = random_.between(2, 3); chains > 0 && !ids.empty(); --chains) {
                const int length = std::min(random_.between(1, 2), static_cast<int>(ids.size()));
                alternative.chains.emplace_back(ids.end() - length, ids.end());
                ids.resize(ids.size() - length);
            }
            if (random_.chance(0.15)) {
                alternative.pin = random_.below(static_cast<int>(alternative.chains.size()));
            }
            part_.alternatives.push_back(alternative);
        }
    }

    Random& random_;
    /// Whole numbers give ties, and let bounds round up.
    bool whole_;
    Project part_;
};

} // namespace

Project paperPart() {
    return loadProject(sourcePath("resources/examples/paper-part.rwp"));
}

Project randomPart(std::uint64_t seed, int mostOperations) {
    Random random(seed);
    for (;;) {
        Project part = PartDrawer(random).draw(mostOperations);
        if (!hasErrors(validate(part))) {
            return part;
        }
    }
}

Project shopPart(std::uint64_t seed, int operations, int machines) {
    Random random(seed);
    const int tools = 2 * machines;
    constexpr int setups = 6;
    Project part;
    for (int i = 0; i < machines; ++i) {
        part.machines.push_back({numbered("M", i), "", true, static_cast<double>(random.between(10, 100))});
    }
    for (int i = 0; i < tools; ++i) {
        part.tools.push_back({numbered("T", i), "", true, static_cast<double>(random.between(3, 20))});
    }
    for (int i = 0; i < setups; ++i) {
        part.setups.push_back({numbered("S", i)});
    }
    part.changes = {{random.between(120, 400)}, {random.between(50, 120)}, {random.between(10, 30)}};
    for (int i = 0; i < operations; ++i) {
        const Method method{someIds(random, "M", machines, 5), someIds(random, "T", tools, 4),
                            someIds(random, "S", setups, 3)};
        part.operations.push_back({numbered("OP", i), "", "", "", {method}});
        for (int edges = random.below(3); edges > 0 && i > 0; --edges) {
            const Edge edge{numbered("OP", random.below(i)), numbered("OP", i)};
            if (part.precedence.empty() || part.precedence.back() != edge) {
                part.precedence.push_back(edge);
            }
        }
    }
    return part;
}

Project withCopiesOfFirstOperation(Project part) {
    if (part.alternatives.empty() && !part.operations[0].skip) {
        for (std::size_t copy = 1; copy < part.operations.size(); copy += 2) {
            part.operations[copy].methods = part.operations[0].methods;
            part.operations[copy].pin = part.operations[0].pin;
        }
    }
    return part;
}

} // namespace rw::test
