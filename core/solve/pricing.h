#pragma once

#include "core/solve/tariff.h"

namespace rw {

struct StepPrice {
    /// The changes that are counted at this step.
    bool machineChange = false;
    bool setupChange = false;
    bool toolChange = false;
    /// The parts of the step, and their sum. `preparation` is one part's share of the batch's: that of the
    /// method, and that of the clamping and the visit which the step begins.
    Charge cutting;
    Charge preparation;
    Charge move;
    Charge setup;
    Charge tool;
    Charge total;
    /// Also in the sum. The allowance is that on the cutting, the auxiliary time and both changes.
    Charge auxiliary;
    Charge allowance;
    /// The parts of `preparation`.
    Charge methodPreparation;
    Charge machinePreparation;
    Charge setupPreparation;
};

struct RoutePrice {
    std::vector<StepPrice> steps;
    Charge total;
};

/// Prices steps in any order, feasible or not: checkRoute() tells that.
/// Throws InputError if a step names an operation, method, machine or tool that the project lacks.
RoutePrice priceRoute(const Project& project, const Steps& steps);

} // namespace rw
