#pragma once

#include "core/whatif/trade_off.h"
#include "ui/parts/plan/whatif/question.h"

class QLabel;

namespace rw {

class ChoicePlot;

/// The front of cost against time, on which a route can be chosen.
class FrontQuestion : public QuestionPanel {
    Q_OBJECT
public:
    explicit FrontQuestion(Shell& shell);

    void present() override;

protected:
    void forget() override;
    void ask() override;

private:
    void receive(const TradeOff& front);

    ChoicePlot* plot_;
    QLabel* verdict_;
    TradeOff front_;
};

} // namespace rw
