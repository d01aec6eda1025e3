#include "core/solve/swarm/swarm.h"

#include "core/model/swarm_setting_table.h"
#include "core/solve/feasibility/first_route.h"
#include "core/solve/price_tolerance.h"
#include "core/solve/random.h"
#include "core/solve/solver.h"
#include "core/solve/swarm/decoder.h"
#include "core/solve/swarm/rules.h"
#include "core/solve/swarm/swarm_budget.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace rw {
namespace {

/// A point of the search space, the velocity that led there, and the value of its route.
struct Sample {
    std::vector<double> position;
    std::vector<double> velocity;
    double value = std::numeric_limits<double>::infinity();
};

struct Particle {
    Random random;
    Sample now;
    std::vector<double> bestPosition;
    double bestValue = 0;
};

class Swarm {
public:
    Swarm(const Problem& problem, Algorithm algorithm, const SolverSettings& settings,
          const std::stop_token& stop)
        : problem_(problem), settings_(settings.swarm), rules_(algorithm, settings.swarm),
          budget_(settings, stop),
          decoder_(problem, settings.swarm.tieWindow,
                   problem.rules().empty()
                       ? Route()
                       : firstRoute(problem, settings.timeLimit.value_or(secondsForFirstRoute), stop)),
          solution_{algorithm, settings.seed} {}

    Solution run(const ProgressCallback& progress, const SwarmObserver& observer) {
        scatter();
        const double degree = costDeviation();
        temperature_ = settings_.startTemperature * degree;
        updateBests();
        bool more = budget_.allows(1);
        report(0, more, progress, observer);
        for (int iteration = 1; more; ++iteration) {
            for (std::size_t i = 0; i < particles_.size() && !budget_.spent(); ++i) {
                move(particles_[i], states_[i].inertia);
            }
            updateBests();
            more = budget_.allows(iteration + 1);
            report(iteration, more, progress, observer);
            temperature_ = std::max(settings_.alpha * temperature_, settings_.finalTemperature * degree);
        }
        return finish();
    }

private:
    /// The first swarm depends on the seed alone. However short the run, it has one particle.
    void scatter() {
        do {
            Random random(solution_.seed, particles_.size());
            Sample first;
            for (int d = 0; d < decoder_.dimensions(); ++d) {
                first.position.push_back(random.uniform());
                first.velocity.push_back((random.uniform() - first.position.back()) / 2);
            }
            evaluate(first);
            particles_.push_back({random, first, first.position, first.value});
        } while (std::ssize(particles_) < settings_.particles && !budget_.spent());
        trial_ = chosen_ = particles_.front().now;
        states_.resize(particles_.size());
    }

    /// Draws moves until one passes the Metropolis test. Staying put after the last redraw would freeze
    /// a cold swarm, so the particle then takes the best of the rejected moves.
    void move(Particle& particle, double inertia) {
        for (int redraw = 0;; ++redraw) {
            draw(particle, inertia);
            evaluate(trial_);
            const bool accepted =
                !rules_.anneals() ||
                particle.random.chance(acceptance(trial_.value - particle.now.value, temperature_));
            ++draws_;
            acceptedDraws_ += accepted ? 1 : 0;
            if (accepted || redraw == 0 || trial_.value < chosen_.value) {
                std::swap(chosen_, trial_);
            }
            if (accepted || redraw == rules_.redraws || budget_.spent()) {
                break;
            }
        }
        std::swap(particle.now, chosen_);
    }

    /// v = w·v + c1·r1·(personal best − x) + c2·r2·(swarm best − x), then x = x + ε·v.
    void draw(Particle& particle, double inertia) {
        Random random = particle.random;
        for (std::size_t d = 0; d < bestPosition_.size(); ++d) {
            const double x = particle.now.position[d];
            const double own = rules_.c1 * random.uniform() * (particle.bestPosition[d] - x);
            const double social = rules_.c2 * random.uniform() * (bestPosition_[d] - x);
            const double v = std::clamp(inertia * particle.now.velocity[d] + own + social, -rules_.maxSpeed,
                                        rules_.maxSpeed);
            const double free = x + settings_.epsilon * v;
            // The walls of [0, 1] reflect.
            const bool inside = free >= 0 && free <= 1;
            trial_.position[d] = inside ? free : std::clamp(free < 0 ? -free : 2 - free, 0.0, 1.0);
            trial_.velocity[d] = inside ? v : -v;
        }
        particle.random = random;
    }

    void evaluate(Sample& sample) {
        sample.value = decoder_.value(sample.position);
        budget_.countEvaluation();
    }

    /// Elitism: a best is never given up for a worse one. It does follow an equal one, since many
    /// positions share a price. Then each particle's distance sets its inertia.
    void updateBests() {
        for (Particle& particle : particles_) {
            if (particle.now.value <= particle.bestValue) {
                particle.bestValue = particle.now.value;
                particle.bestPosition = particle.now.position;
            }
            if (particle.now.value <= bestValue_) {
                bestValue_ = particle.now.value;
                bestPosition_ = particle.now.position;
            }
        }
        for (std::size_t i = 0; i < particles_.size(); ++i) {
            const double distance = distanceFromBest(particles_[i].now.position);
            states_[i] = {particles_[i].now.value, distance, rules_.inertia(distance)};
        }
    }

    double distanceFromBest(const std::vector<double>& position) const {
        double squares = 0;
        for (std::size_t d = 0; d < position.size(); ++d) {
            squares += (position[d] - bestPosition_[d]) * (position[d] - bestPosition_[d]);
        }
        return std::sqrt(squares / decoder_.dimensions());
    }

    /// The unit of temperature, so that one setting suits parts of any price.
    double costDeviation() const {
        const auto count = static_cast<double>(particles_.size());
        double mean = 0;
        for (const Particle& particle : particles_) {
            mean += particle.now.value / count;
        }
        double squares = 0;
        for (const Particle& particle : particles_) {
            squares += (particle.now.value - mean) * (particle.now.value - mean);
        }
        return std::sqrt(squares / count);
    }

    void report(int iteration, bool more, const ProgressCallback& progress, const SwarmObserver& observer) {
        const bool improved = iteration == 0 || cheaper(bestValue_, solution_.value);
        if (improved) {
            solution_.route = decoder_.route(bestPosition_);
            solution_.value = problem_.value(solution_.route);
        }
        const HistoryPoint point{iteration, budget_.evaluations(), budget_.elapsed(), solution_.value};
        solution_.history.push_back(point);
        if (progress) {
            progress({point, std::nullopt, budget_.fraction(point), improved ? &solution_.route : nullptr});
        }
        if (observer) {
            observer({point, rules_.anneals() ? std::optional(temperature_) : std::nullopt,
                      draws_ > 0 ? static_cast<double>(acceptedDraws_) / draws_ : 1, states_, !more});
        }
        draws_ = acceptedDraws_ = 0;
    }

    Solution finish() {
        solution_.elapsed = budget_.elapsed();
        solution_.evaluations = budget_.evaluations();
        return std::move(solution_);
    }

    const Problem& problem_;
    const SwarmSettings& settings_;
    SwarmRules rules_;
    SwarmBudget budget_;
    Decoder decoder_;
    Solution solution_;

    std::vector<Particle> particles_;
    std::vector<ParticleState> states_;
    std::vector<double> bestPosition_;
    double bestValue_ = std::numeric_limits<double>::infinity();
    double temperature_ = 0;
    Sample trial_;
    Sample chosen_;
    int draws_ = 0;
    int acceptedDraws_ = 0;
};

void checkSwarmSize(const Problem& problem, const SwarmSettings& settings) {
    constexpr std::int64_t mostCoordinates = 10'000'000;
    const std::int64_t mostParticles = mostCoordinates / std::max(1, problem.operationCount());
    if (settings.particles > mostParticles) {
        throw InputError(Message::tr("The swarm has %1 particles, but a part of %2 operations allows %3.")
                             .arg(settings.particles)
                             .arg(problem.operationCount())
                             .arg(mostParticles));
    }
}

} // namespace

Solution runSwarm(const Problem& problem, Algorithm algorithm, const SolverSettings& settings,
                  const std::stop_token& stop, const ProgressCallback& progress,
                  const SwarmObserver& observer) {
    checkLimits(settings);
    checkSwarmSettings(settings.swarm);
    checkSwarmSize(problem, settings.swarm);
    return Swarm(problem, algorithm, settings, stop).run(progress, observer);
}

} // namespace rw
